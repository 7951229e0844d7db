#include "core/general/list/completion.h"

static bool begin(tm_completion *completion, const tm_reported *reported, tm_span some_mus) {
    const tm_part *formula = reported->formula;
    tm_ids all = {0};
    bool fits = TM_RESERVE(all, formula->constraint_count);
    for (uint32_t id = 1; fits && id <= formula->constraint_count; id++)
        if (tm_part_size(formula, id))
            all.items[all.count++] = id;
    fits = fits && tm_mcs_collection_begin(&completion->mcses, formula, TM_SPAN(all), some_mus,
                                           reported->context);
    free(all.items);
    return fits;
}

tm_outcome tm_completion_next(tm_completion *completion, const tm_reported *reported,
                              tm_span some_mus, tm_span *mus) {
    if (completion->stage == TM_UNTRIED && !begin(completion, reported, some_mus))
        return TM_NO_MEMORY;
    if (completion->stage < TM_COLLECTED) {
        tm_outcome outcome = tm_mcs_collection_run(&completion->mcses, SIZE_MAX);
        completion->stage = outcome == TM_DONE ? TM_COLLECTED : TM_COLLECTING;
        return outcome == TM_DONE ? TM_NONE : outcome;
    }
    if (!completion->dualisation.mcses &&
        !tm_dualisation_begin(&completion->dualisation, &completion->mcses, reported))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_dualisation_next(&completion->dualisation, mus);
    if (outcome == TM_NONE)
        completion->stage = TM_COMPLETE;
    return outcome;
}

void tm_completion_release(tm_completion *completion) {
    tm_dualisation_release(&completion->dualisation);
    tm_mcs_collection_release(&completion->mcses);
}
