/* The worked example in the appendix of Kullmann and Clewer (arXiv:2603.10944). */
#include "core/binary/list/reference.h"
#include "tests/support/harness.h"

#include <string.h>

static const char *const published[] = {
    "call 1 with R 2 -2",    "call 1 2 with R -1 -2 3 -3",
    "call 1 2 -1",           "clash 1 2 -1",
    "output 1 2 -1",         "call 1 2 -2",
    "clash 1 2 -2",          "output 1 2 -2",
    "call 1 2 3 with R -2",  "call 1 2 3 -2",
    "clash 1 2 3 -2",        "output 1 2 3 -2",
    "call 1 2 -3 with R -2", "call 1 2 -3 -2",
    "clash 1 2 -3 -2",       "silent 1 2 -3 -2",
    "call 1 -2 with R -1",   "call 1 -2 -1",
    "clash 1 -2 -1",         "silent 1 -2 -1",
};
static size_t steps_seen;

static void compare_step(const tm_reference *walk, tm_trace_event event, tm_literal clash) {
    static const char *const names[] = {"call", "clash", "output", "silent"};
    char line[100];
    char *end = line + sprintf(line, "%s", names[event]);
    for (uint32_t i = 0; i < walk->path.length; i++)
        end += sprintf(end, " %d", tm_to_dimacs(walk->path.steps[i].literal));
    end += clash ? sprintf(end, " %d", tm_to_dimacs(clash)) : sprintf(end, " with R");
    struct tm_arc_range range = walk->path.graph->out[tm_path_tip(&walk->path)];
    for (uint32_t i = range.begin; !clash && i < range.end; i++)
        if (walk->in_r[i])
            end += sprintf(end, " %d", tm_to_dimacs(walk->path.graph->arcs[i].to));
    ck_assert_uint_lt(steps_seen, COUNT(published));
    ck_assert_str_eq(line, published[steps_seen++]);
}

START_TEST(all_twenty_steps) {
    static const int32_t clauses[][2] = {{1, 1}, {-1, 2}, {-2, -2}, {-1, -2}, {-2, 3}, {-2, -3}};
    static const tm_literal order[] = {2, 3, 4, 5, 6, 7};
    tm_engine engine = {0};
    REQUIRE(tm_formula_reserve(&engine.formula, COUNT(clauses), 0, false));
    for (uint32_t i = 0; i < COUNT(clauses); i++)
        tm_formula_add(&engine.formula, i + 1, clauses[i], 2);
    REQUIRE(tm_engine_prepare(&engine, 3) == TM_DONE);
    tm_engine_set_all_roles(&engine, TM_PRESENT);

    tm_pool pool = {0};
    tm_digraph graph;
    tm_reference walk;
    tm_filter filter = {.families = TM_ALL_FAMILIES, .with = {tm_from_dimacs(1)}, .shards = 1};
    REQUIRE(tm_digraph_build(&graph, &pool, &engine, order) == TM_DONE);
    tm_reference_take(&walk, &pool, &graph, &filter, &engine.meter);
    walk.trace = compare_step;
    size_t printed = 0;
    while (tm_reference_next(&walk) == TM_FOUND)
        printed++;
    ck_assert(printed == 3 && steps_seen == COUNT(published));
    tm_pool_release(&pool);
    tm_engine_release(&engine);
}
END_TEST

SUITE(all_twenty_steps)
