#include "core/general/list/completion.h"

static bool begin(tm_closing *closing, const tm_ledger *ledger, tm_span some_mus) {
    const tm_part *formula = ledger->formula;
    tm_ids all = {0};
    bool fits = TM_RESERVE(all, formula->constraint_count);
    for (uint32_t id = 1; fits && id <= formula->constraint_count; id++)
        if (tm_part_size(formula, id))
            all.items[all.count++] = id;
    fits =
        fits && tm_cover_begin(&closing->cover, formula, TM_SPAN(all), some_mus, ledger->context);
    free(all.items);
    return fits;
}

tm_outcome tm_closing_next(tm_closing *closing, const tm_ledger *ledger, tm_span some_mus,
                           tm_span *mus) {
    if (closing->stage == TM_UNTRIED && !begin(closing, ledger, some_mus))
        return TM_NO_MEMORY;
    if (closing->stage < TM_COVERED) {
        tm_outcome outcome = tm_cover_run(&closing->cover, SIZE_MAX);
        closing->stage = outcome == TM_DONE ? TM_COVERED : TM_COVERING;
        return outcome == TM_DONE ? TM_NONE : outcome;
    }
    if (!closing->harvest.cover && !tm_harvest_begin(&closing->harvest, &closing->cover, ledger))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_harvest_next(&closing->harvest, mus);
    if (outcome == TM_NONE)
        closing->stage = TM_CLOSED;
    return outcome;
}

void tm_closing_release(tm_closing *closing) {
    tm_harvest_release(&closing->harvest);
    tm_cover_release(&closing->cover);
}
