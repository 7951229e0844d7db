#include "plugin/python/glue/pickle.h"

#include "plugin/formats/problem/copy.h"

#include <string.h>

/* One list of the members serves both ways: to `out` if there is one, and else from `at`. */
typedef struct transfer {
    sink *out;
    const char *at, *end;
    int status;
} transfer;

static bool require(transfer *way, bool holds, int error) {
    if (!holds && way->status == TWOMUS_OK)
        way->status = error;
    return way->status == TWOMUS_OK;
}

static bool has_left(transfer *way, size_t count, size_t size) {
    return require(way, count <= (size_t)(way->end - way->at) / size, TWOMUS_ERROR_MISUSE);
}

static void move_bytes(transfer *way, void *bytes, size_t count) {
    if (way->out) {
        sink_bytes(way->out, bytes, count);
    } else if (count && has_left(way, count, 1)) {
        memcpy(bytes, way->at, count);
        way->at += count;
    }
}

#define MOVE(way, value) move_bytes(way, &(value), sizeof(value))

/* Gives the length of a vector that is on its way. */
static size_t move_count(transfer *way, size_t count, size_t item_size) {
    MOVE(way, count);
    return way->out || has_left(way, count, item_size) ? count : 0;
}

#define MOVE_VECTOR(way, vector) \
    do { \
        size_t length = move_count(way, (vector).count, sizeof *(vector).items); \
        if (require(way, (way)->out || TM_EXTEND(vector, length), TWOMUS_ERROR_MEMORY)) \
            move_bytes(way, (vector).items, length * sizeof *(vector).items); \
    } while (0)

/* The handle's clauses, each as its constraint, its literals and a 0; and what else it holds. */
typedef struct content {
    int_vector clauses;
    TM_VECTOR(uint64_t) weights;
    TM_VECTOR(uint32_t) groups;
} content;

static void move_problem(transfer *way, problem *input, content *held) {
    char ours[32] = "", theirs[sizeof ours];
    size_t order_of_bytes = 1;
    strncpy(ours, twomus_signature(), sizeof ours - 1);
    memcpy(theirs, ours, sizeof ours);
    MOVE(way, theirs);
    MOVE(way, order_of_bytes);
    require(way, !memcmp(ours, theirs, sizeof ours) && order_of_bytes == 1, TWOMUS_ERROR_MISUSE);
    MOVE(way, input->format);
    MOVE(way, input->is_model);
    MOVE(way, input->has_groups);
    MOVE(way, input->has_h_lines);
    MOVE(way, input->variables);
    MOVE(way, input->file_clauses);
    MOVE(way, input->last_id);
    MOVE(way, input->hard_ids);
    MOVE(way, input->groups.kept);
    MOVE(way, input->origins.last_clause);
    MOVE_VECTOR(way, input->origins.lines);
    MOVE_VECTOR(way, input->origins.labels);
    MOVE_VECTOR(way, input->origins.text);
    MOVE_VECTOR(way, input->names.shown.entries);
    MOVE_VECTOR(way, input->names.aliases.entries);
    MOVE_VECTOR(way, input->names.text);
    MOVE_VECTOR(way, held->clauses);
    MOVE_VECTOR(way, held->weights);
    MOVE_VECTOR(way, held->groups);
}

static void content_release(content *held) {
    free(held->clauses.items);
    free(held->weights.items);
    free(held->groups.items);
}

static bool gather(content *held, const problem *input) {
    twomus_counters counters = counters_of(input->solver);
    bool fits = COPY_VECTOR(held->groups, input->groups.hashed);
    for (uint64_t clause = 1; fits && clause <= counters.clauses; clause++) {
        twomus_list literals;
        int32_t constraint = twomus_get_clause(input->solver, (int32_t)clause, &literals);
        fits = constraint >= 0 && TM_PUSH(held->clauses, constraint);
        for (size_t i = 0; fits && i <= literals.count; i++)
            fits = TM_PUSH(held->clauses, i < literals.count ? literals.items[i] : 0);
    }
    for (uint64_t id = 1; fits && input->format != FORMAT_CNF && id <= counters.constraints; id++)
        fits = TM_PUSH(held->weights, problem_weight(input, (int32_t)id));
    return fits;
}

int glue_problem_pack(const problem *input, glue_text *bytes) {
    sink out = {0};
    content held = {0};
    problem members = *input;
    if (sink_need(&out, gather(&held, input)))
        move_problem(&(transfer){.out = &out, .status = TWOMUS_OK}, &members, &held);
    content_release(&held);
    return glue_text_take(bytes, &out, TWOMUS_OK);
}

static int restore(problem *input, const content *held) {
    const int32_t *numbers = held->clauses.items;
    int status = TWOMUS_OK;
    for (size_t start = 0, end = 1; status >= 0 && end < held->clauses.count; end++) {
        if (end > start && !numbers[end]) {
            status =
                twomus_add(input->solver, numbers[start], numbers + start + 1, end - start - 1);
            start = end + 1;
        }
    }
    /* Zeros go first: until it is set, each weight counts 1 towards the limit on the sum. */
    for (int round = 0; round < 2; round++)
        for (size_t i = 0; status >= 0 && i < held->weights.count; i++)
            if (round ? held->weights.items[i] > 1 : !held->weights.items[i])
                status = twomus_set_weight(input->solver, (int32_t)i + 1, held->weights.items[i]);
    for (size_t i = 0; status >= 0 && i < held->groups.count; i++)
        if (!tm_numbering_add(&input->groups, tm_positive(held->groups.items[i])))
            status = TWOMUS_ERROR_MEMORY;
    return status < 0 ? status : names_finish(&input->names) ? TWOMUS_OK : TWOMUS_ERROR_MEMORY;
}

int glue_problem_unpack(problem *input, const char *bytes, size_t count) {
    transfer way = {.at = bytes, .end = bytes + count, .status = TWOMUS_OK};
    content held = {0};
    move_problem(&way, input, &held);
    int status = way.status == TWOMUS_OK ? restore(input, &held) : way.status;
    content_release(&held);
    return status;
}
