/* libFuzzer: any bytes as a sequence of calls, good and bad. A truth table judges the answers. */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <twomus-explain.h>
#include <twomus-ipasir.h>

enum { VARIABLES = 6, MOST_IDS = 40, ITERATORS = 2, LONGEST_LIST = 16 };

/* A bit for each assignment of the six variables. */
typedef uint64_t models;

static const models columns[VARIABLES] = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC,
                                          0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00,
                                          0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

typedef struct script {
    const uint8_t *at, *end;
    twomus *solver;
    void *ipasir; /* gets every clause as a hard one */
    struct listing {
        twomus_iterator *iterator;
        models of[MOST_IDS + 1]; /* all models for what lies outside its subset */
        bool gives_repairs;
    } listings[ITERATORS];
    models of[MOST_IDS + 1]; /* by constraint */
    int32_t constraints;
    unsigned polls_left;
    bool is_complete;
} script;

static void expect(bool condition) {
    if (!condition)
        abort();
}

static unsigned next(script *run) { return run->at < run->end ? *run->at++ : 0; }

static int32_t next_literal(script *run, models *satisfying) {
    static const int32_t names[VARIABLES] = {1, 2, 3, 4, 70000, INT32_MAX};
    unsigned byte = next(run), variable = byte / 2 % VARIABLES;
    *satisfying = byte % 2 ? ~columns[variable] : columns[variable];
    return byte % 2 ? -names[variable] : names[variable];
}

static models models_of(const models *of, const twomus_list *ids, int32_t left_out) {
    models common = of[0];
    for (size_t i = 0; i < (ids ? ids->count : MOST_IDS); i++) {
        int32_t id = ids ? ids->items[i] : (int32_t)i + 1;
        common &= id == left_out ? common : of[id];
    }
    return common;
}

static void expect_mus(const models *of, twomus_list mus) {
    expect(!models_of(of, &mus, 0));
    for (size_t i = 0; i < mus.count; i++)
        expect(models_of(of, &mus, mus.items[i]));
}

static void expect_repair(const models *of, twomus_list repair) {
    models rest[MOST_IDS + 1];
    memcpy(rest, of, sizeof rest);
    for (size_t i = 0; i < repair.count; i++)
        rest[repair.items[i]] = UINT64_MAX;
    models left = models_of(rest, NULL, 0);
    expect(left);
    for (size_t i = 0; i < repair.count; i++)
        expect(!(left & of[repair.items[i]]));
}

static void restrict_to(const script *run, const twomus_list *subset, models *of) {
    for (size_t id = 0; id <= MOST_IDS; id++)
        of[id] = subset && id ? UINT64_MAX : run->of[id];
    for (size_t i = 0; subset && i < subset->count; i++)
        of[subset->items[i]] = run->of[subset->items[i]];
}

static void expect_answer(const script *run, int answer) {
    expect(answer || !run->is_complete || twomus_interrupted(run->solver));
}

static void add(script *run) {
    int32_t literals[4];
    unsigned shape = next(run), count = shape % 8 < 5 ? shape % 8 : 2;
    models clause = 0, one;
    for (unsigned i = 0; i < count; i++) {
        literals[i] = next_literal(run, &one);
        clause |= one;
    }
    if (run->constraints == MOST_IDS)
        return;
    int32_t id = twomus_add(run->solver, shape < 224 ? TWOMUS_NEXT : (int32_t)next(run) % 10 - 2,
                            literals, count);
    if (id < 0)
        return;
    run->of[id] &= clause;
    run->constraints = id > run->constraints ? id : run->constraints;
    for (unsigned i = 0; i <= count; i++)
        ipasir_add(run->ipasir, i < count ? literals[i] : 0);
}

/* Null for all constraints. One id in a while does not exist. */
static const twomus_list *next_subset(script *run, twomus_list *list, int32_t *room) {
    unsigned count = next(run);
    *list = (twomus_list){room, count % LONGEST_LIST};
    for (size_t i = 0; count >= 128 && i < list->count; i++)
        room[i] = 1 + (int32_t)next(run) % (run->constraints + 1);
    return count >= 128 ? list : NULL;
}

static twomus_query next_query(script *run) {
    twomus_query query = {.size = sizeof query};
    if (next(run) % 2)
        return query;
    query.families = next(run);
    unsigned shape = next(run);
    query.flags = shape % 8;
    for (size_t i = 0; i < 2; i++)
        query.with[i] = shape >> (3 + i) & 1 ? (int32_t)next(run) % MOST_IDS : 0;
    query.shards = shape >> 5;
    query.shard = query.shards ? next(run) % 8 : 0;
    return query;
}

static void ask_about_subset(script *run, unsigned which) {
    int32_t room[LONGEST_LIST];
    twomus_list list, result = {0};
    const twomus_list *subset = next_subset(run, &list, room);
    twomus_explanation explanation;
    int answer = which == 0   ? twomus_check(run->solver, subset, &result)
                 : which == 1 ? twomus_shrink(run->solver, subset, NULL, &result)
                 : which == 2 ? twomus_grow(run->solver, subset, &result)
                              : twomus_explain(run->solver, subset, &explanation);
    if (which < 3)
        expect_answer(run, answer);
    if (answer > 0)
        expect((answer == TWOMUS_SAT) == (models_of(run->of, subset, 0) != 0));
    if (answer == TWOMUS_UNSAT && which == 1)
        expect_mus(run->of, result);
    if (answer == (which == 2 ? TWOMUS_SAT : TWOMUS_UNSAT) && which < 3)
        expect((answer == TWOMUS_SAT) == (models_of(run->of, &result, 0) != 0));
    if (twomus_classify(run->solver, subset, NULL) == TWOMUS_FOUND)
        expect(answer != TWOMUS_SAT);
}

static void search_or_list(script *run, unsigned which) {
    struct listing *listing = &run->listings[next(run) % ITERATORS];
    twomus_list mus;
    if (which == 0) {
        for (int i = 0; i < 20 && twomus_iterator_next(listing->iterator, &mus) == TWOMUS_FOUND;
             i++)
            (listing->gives_repairs ? expect_repair : expect_mus)(listing->of, mus);
        return;
    }
    int32_t room[LONGEST_LIST];
    twomus_list list;
    const twomus_list *subset = next_subset(run, &list, room);
    twomus_query query = next_query(run);
    if (which == 1) {
        twomus_iterator_close(listing->iterator);
        listing->gives_repairs = next(run) % 2;
        query.flags &= listing->gives_repairs ? ~(unsigned)TWOMUS_DISTINCT : ~0U;
        if ((listing->gives_repairs ? twomus_repairs_open : twomus_iterator_open)(
                run->solver, subset, &query, &listing->iterator) == TWOMUS_OK)
            restrict_to(run, subset, listing->of);
    } else if (twomus_search(run->solver, subset, &query, &mus) >= 0 && mus.count) {
        expect_mus(run->of, mus);
    }
}

static void ask_for_repair(script *run) {
    int32_t room[LONGEST_LIST];
    twomus_list list, repair;
    const twomus_list *subset = next_subset(run, &list, room);
    twomus_set_weight(run->solver, (int32_t)next(run) % MOST_IDS, next(run) % 5);
    twomus_query query = {.size = sizeof query, .flags = next(run) % 2 ? TWOMUS_SHORTEST : 0};
    int answer = twomus_repair(run->solver, subset, &query, &repair);
    expect_answer(run, answer);
    if (answer > 0 && run->of[0]) {
        models of[MOST_IDS + 1];
        restrict_to(run, subset, of);
        expect_repair(of, repair);
    }
}

static void ask_for_summary(script *run) {
    int32_t room[LONGEST_LIST];
    twomus_list list;
    const twomus_list *subset = next_subset(run, &list, room);
    const twomus_summary *summary = NULL;
    if (twomus_summarise(run->solver, subset, 1 + 500 * next(run), &summary) < 0 || !summary)
        return;
    models of[MOST_IDS + 1];
    restrict_to(run, subset, of);
    for (size_t i = 0; i < summary->problem_count; i++)
        expect_mus(of, summary->problems[i].smallest);
    if (summary->has_repair)
        expect_repair(of, summary->repair);
    const char *count;
    if (summary->complete && twomus_count(run->solver, subset, NULL, &count) == TWOMUS_OK)
        expect(!strcmp(count, summary->count));
}

static void ask_in_order(script *run) {
    int32_t room[LONGEST_LIST];
    twomus_list list, result;
    const twomus_list *ranking = next_subset(run, &list, room);
    bool wants_mus = next(run) % 2;
    int answer = (wants_mus ? twomus_shrink_in_order : twomus_repair_in_order)(run->solver, ranking,
                                                                               &result);
    if (answer != TWOMUS_UNSAT || !run->of[0])
        return;
    models of[MOST_IDS + 1];
    restrict_to(run, ranking, of);
    (wants_mus ? expect_mus : expect_repair)(of, result);
}

static void ask_for_backbone(script *run) {
    twomus_list literals;
    int answer = twomus_backbone(run->solver, NULL, &literals);
    models all = models_of(run->of, NULL, 0);
    size_t forced = 0;
    for (size_t i = 0; i < VARIABLES; i++)
        forced += !(all & columns[i]) || !(all & ~columns[i]);
    expect_answer(run, answer);
    expect(answer <= 0 ||
           (all ? answer == TWOMUS_SAT && literals.count == forced : answer == TWOMUS_UNSAT));
}

/* Six variables never take enough conflicts for the solver to be started. */
static void *never_started(void) { abort(); }

static void attach_or_detach(script *run) {
    static const twomus_back_end table = {.size = sizeof table,
                                          .init = never_started,
                                          .release = ipasir_release,
                                          .add = ipasir_add,
                                          .assume = ipasir_assume,
                                          .solve = ipasir_solve,
                                          .val = ipasir_val,
                                          .failed = ipasir_failed};
    bool attaches = next(run) % 4;
    if (twomus_attach(run->solver, attaches ? &table : NULL) == TWOMUS_OK)
        run->is_complete = attaches;
}

static void solve_by_ipasir(script *run) {
    int32_t assumed[4];
    models each[4], formula = models_of(run->of, NULL, 0), all = formula, failed = formula;
    unsigned count = next(run) % 5;
    for (unsigned i = 0; i < count; i++) {
        ipasir_assume(run->ipasir, assumed[i] = next_literal(run, &each[i]));
        all &= each[i];
    }
    int answer = ipasir_solve(run->ipasir);
    for (unsigned i = 0; i < count; i++)
        failed &= ipasir_failed(run->ipasir, assumed[i]) ? each[i] : failed;
    expect(answer == TWOMUS_SAT ? all != 0 : answer ? !failed : *twomus_ipasir_error(run->ipasir));
}

static int stop_once(void *run) { return ((script *)run)->polls_left-- == 1; }

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    script run = {
        .at = bytes, .end = bytes + size, .solver = twomus_init(), .ipasir = ipasir_init()};
    for (size_t id = 0; id <= MOST_IDS; id++)
        run.of[id] = UINT64_MAX;
    twomus_set_terminate(run.solver, &run, stop_once);
    while (run.at < run.end) {
        unsigned call = next(&run) % 21;
        if (call < 7)
            add(&run);
        else if (call < 11)
            ask_about_subset(&run, call - 7);
        else if (call < 14)
            search_or_list(&run, call - 11);
        else if (call == 14)
            solve_by_ipasir(&run);
        else if (call == 15)
            attach_or_detach(&run);
        else if (call == 16)
            ask_for_repair(&run);
        else if (call == 17)
            ask_for_backbone(&run);
        else if (call == 18)
            ask_for_summary(&run);
        else if (call == 19)
            ask_in_order(&run);
        else
            run.polls_left = next(&run) % 4;
    }
    twomus_release(run.solver);
    ipasir_release(run.ipasir);
    return 0;
}
