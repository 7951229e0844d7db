/* A summary for programs. */
#include "plugin/formats/summary/report.h"
#include "plugin/formats/write/ids.h"
#include "plugin/formats/write/words.h"

#include <inttypes.h>

static void put_ids(sink *out, const report *made, const char *name, twomus_list constraints,
                    int_vector *space) {
    sink_format(out, ",\"%s\":[", name);
    if (sink_need(out, problem_ids(made->input, &constraints, space)))
        sink_list(out, constraints, ',');
    sink_put(out, "]");
}

static void put_problem(sink *out, const report *made, const twomus_problem *each,
                        int_vector *space) {
    sink_format(out, "{\"count\":%s,\"members\":{", each->count);
    for (size_t i = 0; i < each->members.count; i++) {
        sink_put(out, i ? ",\"" : "\"");
        sink_number(out, problem_id(made->input, each->members.items[i]));
        sink_put(out, "\":");
        sink_put(out, each->member_counts[i]);
    }
    sink_put(out, "}");
    put_ids(out, made, "smallest", each->smallest, space);
    if (made->found->has_repair) {
        put_ids(out, made, "repair", each->repair, space);
        sink_format(out, ",\"weight\":%" PRIu64 "}", each->weight);
    } else {
        sink_put(out, ",\"repair\":null,\"weight\":null}");
    }
}

void write_report_json(sink *out, const report *made) {
    const twomus_summary *found = made->found;
    int_vector space = {0};
    sink_format(out, "{\"complete\":%s,\"count\":%s,\"problems\":[",
                found->complete ? "true" : "false", found->count);
    for (size_t i = 0; i < found->problem_count; i++) {
        sink_put(out, i ? "," : "");
        put_problem(out, made, &found->problems[i], &space);
    }
    sink_put(out, "]");
    if (found->has_repair) {
        put_ids(out, made, "repair", found->repair, &space);
        sink_format(out, ",\"weight\":%" PRIu64, found->weight);
    } else {
        sink_put(out, ",\"repair\":null,\"weight\":null");
    }
    sink_format(out, ",\"shortest\":%s", found->shortest ? "true" : "false");
    if (!found->shortest && !found->hard_conflict)
        sink_format(out, ",\"lower_bound\":%" PRIu64, found->lower_bound);
    if (found->hard_conflict || made->why) {
        sink_put(out, ",\"why\":");
        sink_json_string(out, found->hard_conflict ? "the hard clauses conflict by themselves"
                                                   : made->why);
    }
    free(space.items);
}
