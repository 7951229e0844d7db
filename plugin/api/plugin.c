/* The table that a dlopen host receives. New functions go at its end. */
#include <twomus.h>

static const twomus_api table = {
    .version = TWOMUS_API_VERSION,
    .signature = twomus_signature,
    .init = twomus_init,
    .release = twomus_release,
    .error = twomus_error,
    .set_terminate = twomus_set_terminate,
    .interrupted = twomus_interrupted,
    .get_counters = twomus_get_counters,
    .add = twomus_add,
    .add_cnf = twomus_add_cnf,
    .get_clause = twomus_get_clause,
    .check = twomus_check,
    .shrink = twomus_shrink,
    .grow = twomus_grow,
    .classify = twomus_classify,
    .explain = twomus_explain,
    .value = twomus_value,
    .search = twomus_search,
    .iterator_open = twomus_iterator_open,
    .iterator_next = twomus_iterator_next,
    .iterator_close = twomus_iterator_close,
    .attach = twomus_attach,
    .attach_library = twomus_attach_library,
    .set_weight = twomus_set_weight,
    .get_weight = twomus_get_weight,
    .repair = twomus_repair,
    .repairs_open = twomus_repairs_open,
    .get_bounds = twomus_get_bounds,
    .backbone = twomus_backbone,
    .shrink_in_order = twomus_shrink_in_order,
    .repair_in_order = twomus_repair_in_order,
    .model = twomus_model,
    .count = twomus_count,
    .count_repairs = twomus_count_repairs,
    .get_progress = twomus_get_progress,
};

const twomus_api *twomus_plugin(uint32_t version) {
    return version <= TWOMUS_API_VERSION ? &table : NULL;
}
