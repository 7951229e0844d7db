#include "core/binary/search/regular_search.h"

#include "core/binary/graph/regular.h"

typedef struct hunt {
    tm_best *best;
    tm_regular regular;
    tm_literal x; /* the unit-clause that paths start from */
} hunt;

static void search_ia(tm_best *best) {
    const tm_digraph *graph = best->graph;
    for (size_t rank = 0; rank < graph->literal_slots - 2 && tm_best_ceiling(best) >= 2; rank++) {
        tm_literal x = graph->order[rank];
        if (tm_best_starts_at(best, x) && tm_filter_ends_at(best->filter, graph, x, tm_not(x))) {
            tm_best_add(best, graph->unit[x]);
            tm_best_add(best, graph->unit[tm_not(x)]);
            tm_best_adopt(best);
        }
    }
}

/* The clause that follows a path from x to `last`: a unit-clause, or the arc back to -x. */
typedef uint32_t closing_clause(const hunt *search, tm_literal last);

static uint32_t closing_unit(const hunt *search, tm_literal last) {
    return search->best->graph->unit[tm_not(last)];
}

static uint32_t closing_arc(const hunt *search, tm_literal last) {
    return tm_digraph_clause(search->best->graph, last, tm_not(search->x));
}

static bool ends_in_unit(void *context, tm_literal last) {
    const hunt *search = context;
    const tm_literal *with = search->best->filter->with;
    return last != search->x && closing_unit(search, last) &&
           (!with[1] || tm_not(last) == with[0] || tm_not(last) == with[1]);
}

static bool ends_in_arc(void *context, tm_literal last) {
    const hunt *search = context;
    return last != search->x && closing_arc(search, last);
}

static void improve(hunt *search, tm_regular_goal goal, closing_clause *closing) {
    uint32_t ceiling = tm_best_ceiling(search->best);
    if (ceiling < 3)
        return;
    goal.context = search;
    goal.longest = ceiling - 2;
    if (tm_regular_find(&search->regular, &goal) != TM_FOUND)
        return;
    tm_best_add(search->best, search->best->graph->unit[search->regular.first]);
    tm_best_add(search->best, closing(search, search->regular.last));
    for (uint32_t i = 0; i < search->regular.length; i++)
        tm_best_add(search->best, search->regular.clauses[i]);
    tm_best_adopt(search->best);
}

static void improve_from(hunt *search, tm_literal x, tm_literal_test *is_target,
                         closing_clause *closing) {
    search->x = x;
    improve(search, (tm_regular_goal){.sources = &x, .source_count = 1, .is_target = is_target},
            closing);
}

/* One search covers all pairs, except that it cannot have both x and -x among its sources. */
static void search_ib(hunt *search, tm_literal *sources) {
    const tm_digraph *graph = search->best->graph;
    size_t count = 0;
    for (size_t rank = 0; rank < graph->literal_slots - 2 && tm_best_ceiling(search->best);
         rank++) {
        tm_literal x = graph->order[rank];
        if (!tm_best_starts_at(search->best, x))
            continue;
        if (search->best->filter->with[0] || graph->unit[tm_not(x)])
            improve_from(search, x, ends_in_unit, closing_unit);
        else
            sources[count++] = x;
    }
    improve(search, (tm_regular_goal){.sources = sources, .source_count = count}, closing_unit);
}

bool tm_search_regular(tm_best *best) {
    const tm_digraph *graph = best->graph;
    unsigned families = best->filter->families;
    search_ia(best);
    if (!(families & (TM_FAMILY_IB | TM_FAMILY_IIA)) || tm_best_ceiling(best) < 3)
        return true;

    hunt search = {.best = best};
    tm_literal *sources;
    tm_regular_take(&search.regular, best->pool, graph, &best->engine->meter);
    TM_TAKE(best->pool, sources, graph->literal_slots / 2);
    if (best->pool->failed)
        return false;
    if (families & TM_FAMILY_IB)
        search_ib(&search, sources);
    size_t ranks = families & TM_FAMILY_IIA ? graph->literal_slots - 2 : 0;
    for (size_t rank = 0; rank < ranks && tm_best_ceiling(best); rank++)
        if (tm_best_starts_at(best, graph->order[rank]))
            improve_from(&search, graph->order[rank], ends_in_arc, closing_arc);
    return true;
}
