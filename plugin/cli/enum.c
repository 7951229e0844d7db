/* twomus enum. */
#include "plugin/cli/commands.h"
#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/cli/watch.h"
#include "plugin/formats/write/ids.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct listing {
    job *run;
    const char *noun;
    const char *opening, *closing; /* of each line */
    id_printer printer;
    bool shows_choices;
    uint64_t count;
} listing;

static listing listing_for(job *run) {
    bool repairs = run->options.repairs;
    const char *noun = repairs ? "repairs" : "MUSes";
    if (run->options.format == AS_JSON)
        return (listing){.run = run,
                         .noun = noun,
                         .opening = repairs ? "{\"repair\":[" : "{\"mus\":[",
                         .closing = "]}\n",
                         .printer = {','}};
    return (listing){.run = run,
                     .noun = noun,
                     .opening = repairs ? "C " : "U ",
                     .closing = "\n",
                     .printer = {' '},
                     .shows_choices = job_shows_choices(run)};
}

/* False when the limit is reached. */
static bool print_one(listing *list, twomus_list constraints) {
    const options *chosen = &list->run->options;
    if (!chosen->count_only) {
        sink *out = output();
        if (constraints.count || chosen->format == AS_JSON)
            sink_put(out, list->opening);
        else
            sink_bytes(out, list->opening, 1);
        sink_ids(out, &list->printer, job_ids(list->run, constraints));
        sink_put(out, list->closing);
        if (list->shows_choices)
            put_choices(list->run, constraints);
    }
    return ++list->count < chosen->limit;
}

/* These give TWOMUS_NONE for a complete list, TWOMUS_FOUND at the limit, or TWOMUS_UNKNOWN. */

/* Without a solver, groups get one MUS at most. */
static int list_one(listing *list) {
    twomus *solver = list->run->input.solver;
    const twomus_query *query = &list->run->options.query;
    twomus_list mus;
    int status = checked(solver, twomus_shrink(solver, NULL, NULL, &mus));
    if (status != TWOMUS_UNSAT)
        return status;
    bool is_filtered = query->shard > 1 || query->with[0] || query->flags;
    bool wants_more = is_filtered || print_one(list, mus);
    return !mus.count ? TWOMUS_NONE : wants_more ? TWOMUS_UNKNOWN : TWOMUS_FOUND;
}

static int list_all(listing *list) {
    twomus *solver = list->run->input.solver;
    const options *chosen = &list->run->options;
    twomus_iterator *iterator;
    int status = chosen->repairs ? twomus_repairs_open(solver, NULL, &chosen->query, &iterator)
                                 : twomus_iterator_open(solver, NULL, &chosen->query, &iterator);
    if (status == TWOMUS_ERROR_NOT_PLAIN && !list->run->has_solver)
        return chosen->repairs ? TWOMUS_UNKNOWN : list_one(list);
    for (bool wanted = status == TWOMUS_OK; wanted;) {
        twomus_list found;
        status = watch_reason() ? TWOMUS_UNKNOWN : twomus_iterator_next(iterator, &found);
        wanted = status == TWOMUS_FOUND && print_one(list, found);
    }
    if (status < 0) /* what was found before the error is good */
        flush_output();
    checked(solver, status);
    twomus_iterator_close(iterator);
    return status;
}

/* The outcomes are those of a list, and `digits` becomes the count. */
static int count_all(listing *list, const char **digits) {
    twomus *solver = list->run->input.solver;
    const options *chosen = &list->run->options;
    const char *count;
    int status = (chosen->repairs ? twomus_count_repairs : twomus_count)(solver, NULL,
                                                                         &chosen->query, &count);
    if (status == TWOMUS_ERROR_NOT_PLAIN && !list->run->has_solver)
        return list_all(list);
    *digits = count;
    return checked(solver, status) == TWOMUS_OK ? TWOMUS_NONE : TWOMUS_UNKNOWN;
}

int run_enum(job *run) {
    listing list = listing_for(run);
    bool counts = run->options.count_only && run->options.limit == UINT64_MAX;
    char listed[sizeof "18446744073709551615"];
    const char *count = listed;
    watch_activity(counts ? "counting" : "listing");
    watch_listed(run->loaded ? run->input.solver : NULL, list.noun);
    int status = TWOMUS_UNKNOWN;
    if (run->loaded)
        status = counts               ? count_all(&list, &count)
                 : run->options.limit ? list_all(&list)
                                      : TWOMUS_FOUND;
    watch_listed(NULL, NULL);
    snprintf(listed, sizeof listed, "%" PRIu64, list.count);
    id_printer_release(&list.printer);
    const char *why = status == TWOMUS_NONE    ? NULL
                      : status == TWOMUS_FOUND ? "limit reached"
                                               : job_why_undecided(run);
    if (run->options.format == AS_JSON) {
        put_format("{\"complete\":%s,\"count\":%s", why ? "false" : "true", count);
        put_job_members(run);
        put_format(why ? ",\"why\":\"%s\"}\n" : "}\n", why);
    } else if (why) {
        put_format("c stopped: %s %s (%s)\n", count, list.noun, why);
    } else {
        put_format("c complete: %s %s\n", count, list.noun);
    }
    return 0;
}
