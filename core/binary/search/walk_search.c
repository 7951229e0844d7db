#include "core/binary/search/walk_search.h"

#include <string.h>

enum { SMALLEST_WALKED = 2 };

tm_outcome tm_walk_search_open(tm_enumerator *list, tm_best *best, unsigned families) {
    tm_filter filter = *best->filter;
    filter.families &= families;
    filter.distinct = true;
    if (!filter.families || tm_best_ceiling(best) < SMALLEST_WALKED)
        return TM_NONE;
    return tm_enumerator_open(list, best->pool, best->graph, &filter, &best->engine->meter);
}

bool tm_walk_search_run(tm_enumerator *list, tm_best *best) {
    while (tm_best_ceiling(best) >= SMALLEST_WALKED) {
        tm_deepening_lower_ceiling(&list->rings.sizes, tm_best_ceiling(best));
        tm_outcome outcome = tm_enumerator_next(list);
        if (outcome != TM_FOUND)
            return outcome == TM_NONE;
        best->engine->result_count = list->result_count;
        memcpy(best->engine->result, list->result, list->result_count * sizeof *list->result);
    }
    return !best->engine->meter.stopped;
}
