/* The reasons for programs. */
#include "plugin/formats/explain/causes.h"
#include "plugin/formats/write/ids.h"
#include "plugin/formats/write/words.h"
#include "util/order.h"

static int put_reason(sink *out, const problem *input, int32_t literal, int_vector *space) {
    twomus_list reason;
    int status = twomus_reason(input->solver, literal, &reason);
    if (status != TWOMUS_FOUND)
        return status;
    if (!problem_ids(input, &reason, space))
        return TWOMUS_ERROR_MEMORY;
    const char *name = names_of(&input->names, literal);
    sink_format(out, "{\"literal\":%d,\"name\":", literal);
    if (name)
        sink_json_string(out, name);
    else
        sink_put(out, "null");
    sink_put(out, ",\"reason\":[");
    sink_list(out, reason, ',');
    sink_put(out, "]");
    return TWOMUS_OK;
}

int write_causes_json(sink *out, const causes *found, const char *members) {
    size_t count = found->facts.count;
    int32_t *literals = calloc(count + 1, sizeof *literals);
    if (!literals)
        return TWOMUS_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++)
        literals[i] = found->facts.items[i].literal;
    qsort(literals, count, sizeof *literals, tm_compare_variables);
    int_vector space = {0};
    int status = TWOMUS_OK;
    for (size_t i = 0; i < count && status == TWOMUS_OK && !out->error; i++) {
        status = put_reason(out, found->input, literals[i], &space);
        if (status == TWOMUS_OK)
            sink_format(out, "%s}\n", i ? "" : members);
    }
    free(space.items);
    free(literals);
    return status;
}
