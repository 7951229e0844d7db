#include "plugin/formats/summary/report.h"

#include <string.h>

enum { EFFORT = 400000000 }; /* steps: a few seconds */

/* Under a model only the choices are soft, and they come last. */
static int find_clauses(report *made) {
    const problem *input = made->input;
    twomus_counters counters = counters_of(input->solver);
    if (!TM_EXTEND(made->clauses, counters.constraints + 1))
        return TWOMUS_ERROR_MEMORY;
    for (int32_t clause = (int32_t)counters.clauses;
         clause > (input->is_model ? input->file_clauses : 0); clause--) {
        int32_t owner =
            counters.plain ? clause : twomus_get_clause(input->solver, clause, &(twomus_list){0});
        if (owner < 0)
            return owner;
        made->clauses.items[owner].first = clause;
        made->clauses.items[owner].count++;
    }
    return TWOMUS_OK;
}

int report_of(report *made, const problem *input, const manner *style, bool is_unlimited) {
    *made = (report){.input = input, .style = *style};
    made->style.shows_weights = problem_weights_differ(input);
    uint64_t start = counters_of(input->solver).steps;
    int status = twomus_summarise(input->solver, NULL, is_unlimited ? 0 : EFFORT, &made->found);
    if (status == TWOMUS_ERROR_NOT_PLAIN) /* there is no solver */
        status = TWOMUS_UNKNOWN;
    if (status == TWOMUS_UNKNOWN) {
        made->wants_effort = !is_unlimited && !twomus_interrupted(input->solver) &&
                             counters_of(input->solver).steps - start >= EFFORT;
        made->why = made->wants_effort ? "the usual effort was not enough" : "it was stopped";
    }
    int finding = status < 0 ? status : find_clauses(made);
    return finding < 0 ? finding : status;
}

report report_of_nothing(const manner *style, const char *why) {
    static const twomus_summary nothing = {.count = "0"};
    return (report){.style = *style, .found = &nothing, .why = why};
}

void report_release(report *made) { free(made->clauses.items); }

typedef struct blame {
    const char *count;
    size_t digits;
    int32_t place;
} blame;

static int compare_blame(const void *left, const void *right) {
    const blame *a = left, *b = right;
    if (a->digits != b->digits)
        return a->digits > b->digits ? -1 : 1;
    int by_count = strcmp(b->count, a->count);
    return by_count ? by_count : a->place - b->place;
}

bool rank_by_blame(const twomus_problem *each, int_vector *places) {
    size_t count = each->members.count;
    blame *all = calloc(count, sizeof *all);
    bool fits = all && TM_RESERVE(*places, count);
    places->count = fits ? count : 0;
    for (size_t i = 0; i < places->count; i++)
        all[i] = (blame){.count = each->member_counts[i],
                         .digits = strlen(each->member_counts[i]),
                         .place = (int32_t)i};
    if (fits)
        qsort(all, count, sizeof *all, compare_blame);
    for (size_t i = 0; i < places->count; i++)
        places->items[i] = all[i].place;
    free(all);
    return fits;
}

size_t count_tangled(const report *made) {
    size_t count = 0;
    while (count < made->found->problem_count &&
           strcmp(made->found->problems[count].count, "1") != 0)
        count++;
    return count;
}

size_t count_shared(const report *made) {
    size_t count = made->found->problem_count;
    while (count && made->found->problems[count - 1].members.count == 1)
        count--;
    return count;
}
