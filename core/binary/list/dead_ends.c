#include "core/binary/list/dead_ends.h"

/* A question about the first `length` steps of the path. */
typedef struct probe {
    tm_ring_walk *walk;
    uint32_t length;
    tm_literal goal;               /* of a regular path's last arc */
    uint32_t stem_begin, stem_end; /* the steps that the way back may clash with */
    uint32_t open_loop;            /* the way back may use the loop's steps before this one */
    bool closed;
} probe;

static bool is_free(void *context, tm_literal literal) {
    const probe *question = context;
    const tm_ring_walk *walk = question->walk;
    return walk->components.of[literal] == walk->component &&
           !tm_path_has_variable(&walk->path, literal, question->length);
}

static bool leads_to_goal(void *context, tm_literal last) {
    const probe *question = context;
    const tm_path *path = &question->walk->path;
    uint32_t base = path->place[tm_not(question->goal)] - 1;
    if (last == tm_not(question->goal) || !tm_digraph_clause(path->graph, last, question->goal))
        return false;
    return base + 1 == question->length || tm_path_precedes_sibling(path, base, last);
}

/* Exact: can the prefix go on to a regular loop that ends in `goal`? */
static bool loop_can_close(probe *question, tm_literal goal) {
    tm_ring_walk *walk = question->walk;
    const tm_literal *tip = &walk->path.steps[question->length - 1].literal;
    question->goal = goal;
    tm_regular_goal search = {.sources = tip,
                              .source_count = 1,
                              .may_enter = is_free,
                              .is_target = leads_to_goal,
                              .context = question,
                              .longest = TM_UNBOUNDED};
    return tm_regular_find(&walk->regular, &search) != TM_NONE;
}

static bool continues_way_back(void *context, tm_literal from, tm_literal to) {
    probe *question = context;
    const tm_path *path = &question->walk->path;
    if (question->closed || to == tm_not(from))
        return false;
    uint32_t clash = path->place[tm_not(to)] - 1;
    question->closed = to == path->steps[0].literal ||
                       (clash >= question->stem_begin && clash < question->stem_end);
    return is_free(question, to) || path->place[to] - 1 < question->open_loop;
}

/* A relaxation: the walk that it looks for need not be a ring's. */
static bool way_back_can_close(probe *question, tm_literal from) {
    return !tm_reach_run(&question->walk->reach, from, TM_UNBOUNDED, continues_way_back,
                         question) ||
           question->closed;
}

/* True unless the prefix is certain to lead nowhere; so also when stopped. */
static bool may_be_completed(tm_ring_walk *walk, uint32_t length) {
    tm_literal y = walk->path.steps[0].literal, tip = walk->path.steps[length - 1].literal;
    tm_ring_state state = walk->states[length - 1];
    probe question = {.walk = walk, .length = length};
    if (walk->families & TM_FAMILY_HIGHER)
        question.open_loop = state.part == TM_ON_LOOP  ? length
                             : state.part == TM_ON_RUN ? state.limit
                                                       : state.landing;
    if (state.part == TM_ON_LOOP)
        return loop_can_close(&question, tm_not(y)) && way_back_can_close(&question, tm_not(y));
    if ((walk->families & TM_RINGS) == TM_FAMILY_III)
        return loop_can_close(&question, y);
    question.stem_begin = walk->loop_end;
    question.stem_end = state.part == TM_ON_STEM ? length : walk->stem_end + 1;
    return way_back_can_close(&question, tip);
}

/* The length of a short prefix that leads nowhere, or 0. */
static uint32_t dead_prefix(tm_ring_walk *walk) {
    uint32_t alive = 1, dead = walk->path.length;
    if (!walk->components.clauses[walk->component] || !may_be_completed(walk, alive))
        return alive;
    if (may_be_completed(walk, dead))
        return 0;
    while (dead - alive > 1) {
        uint32_t middle = alive + (dead - alive) / 2;
        *(may_be_completed(walk, middle) ? &alive : &dead) = middle;
    }
    return dead;
}

void tm_dead_ends_cut(tm_ring_walk *walk, uint64_t now) {
    uint64_t before = walk->meter->steps;
    uint32_t dead = dead_prefix(walk);
    if (walk->meter->stopped)
        return;
    walk->root_is_dead = dead == 1;
    walk->dead = dead;
    tm_dead_ends_postpone(walk, now + 2 * (walk->meter->steps - before));
}
