#include "plugin/formats/explain/causes.h"

#include "plugin/formats/explain/grouping.h"
#include "util/order.h"

enum { STEPS_FOR_CASES = 2000000 }; /* for each literal */

/* A fact hangs beneath the last that it needs. The background is in nearly every argument and
 * explains nothing, so that only more background hangs beneath it. */
static void find_parent(const causes *found, fact *new) {
    const script *played = &found->argument;
    const step *last = &played->steps.items[new->last_step];
    size_t latest[2] = {0}; /* plus 1: of the others, and of the background */
    for (const step *taken = &played->steps.items[new->first_step]; taken <= last; taken++) {
        for (size_t i = 0; i <= taken->premise_count; i++) {
            size_t giver = i ? premises_of(played, taken)[i - 1].giver : taken->partner;
            if (giver >= new->first_step)
                continue;
            size_t earlier = found->fact_of[giver];
            size_t *best = &latest[found->facts.items[earlier].is_background];
            *best = earlier >= *best ? earlier + 1 : *best;
        }
    }
    new->is_background = !latest[0] && new->literal > 0 && last->kind == TWOMUS_DERIVE &&
                         !step_is_assumed(played, last);
    size_t parent = latest[new->is_background];
    new->parent = parent ? parent - 1 : NO_FACT;
}

/* If one clause excludes the fact outright, then what makes its premises true counts as well. */
static bool list_rules(causes *found, fact *new) {
    const script *played = &found->argument;
    const step *last = &played->steps.items[new->last_step];
    int_vector *rules = &found->rules;
    bool fits = true;
    new->first_rule = rules->count;
    for (const step *taken = &played->steps.items[new->first_step]; taken <= last; taken++)
        fits = fits && (taken->kind != TWOMUS_DERIVE || TM_PUSH(*rules, taken->source));
    for (size_t i = 0; new->parent == NO_FACT &&i < last->premise_count; i++) {
        const step *giver = &played->steps.items[premises_of(played, last)[i].giver];
        fits = fits && (!giver->premise_count || TM_PUSH(*rules, giver->source));
    }
    qsort(rules->items + new->first_rule, rules->count - new->first_rule, sizeof *rules->items,
          tm_compare_u32);
    new->end_rule = new->first_rule;
    for (size_t i = new->first_rule; i < rules->count; i++)
        if (i == new->first_rule || rules->items[i] != rules->items[i - 1])
            rules->items[new->end_rule++] = rules->items[i];
    rules->count = new->end_rule;
    return fits;
}

static bool list_facts(causes *found) {
    const script *played = &found->argument;
    for (size_t index = 0, first = 0; index < played->steps.count; index++) {
        const step *taken = &played->steps.items[index];
        found->fact_of[index] = found->facts.count;
        if (taken->depth || step_opens(taken))
            continue;
        fact new = {.literal = taken->literal,
                    .first_step = first,
                    .last_step = index,
                    .size = 1,
                    .cause = NO_FACT};
        find_parent(found, &new);
        if (!list_rules(found, &new) || !TM_PUSH(found->facts, new))
            return false;
        first = index + 1;
    }
    fact *facts = found->facts.items;
    for (size_t i = found->facts.count; i--;)
        if (facts[i].parent != NO_FACT)
            facts[facts[i].parent].size += facts[i].size;
    return true;
}

typedef struct ranked {
    size_t size, cost, index;
} ranked;

/* The largest first, and of those the simplest. */
static int compare_ranked(const void *left, const void *right) {
    const ranked *a = left, *b = right;
    if (a->size != b->size)
        return a->size < b->size ? 1 : -1;
    return a->cost != b->cost ? (a->cost > b->cost) - (a->cost < b->cost)
                              : (a->index > b->index) - (a->index < b->index);
}

/* Gives each cause its stretch of the order, and `place` the new number of each. */
static void sort_causes(causes *found, ranked *ranks, size_t *place, cause *copy) {
    size_t count = found->list.count;
    for (size_t i = 0; i < count; i++) {
        copy[i] = found->list.items[i];
        ranks[i] = (ranked){.size = copy[i].end, .index = i};
    }
    qsort(ranks, count, sizeof *ranks, compare_ranked);
    for (size_t i = 0, first = 0; i < count; first += ranks[i++].size) {
        place[ranks[i].index] = i;
        found->list.items[i] = copy[ranks[i].index];
        found->list.items[i].first = found->list.items[i].end = first;
    }
    for (fact *head = found->facts.items; head < found->facts.items + found->facts.count; head++)
        if (head->parent == NO_FACT)
            head->cause = place[head->cause];
}

/* A parent is larger than its children, so it has its place before they look for theirs. */
static void sort_facts(causes *found, ranked *ranks, size_t *next_place) {
    fact *facts = found->facts.items;
    for (size_t i = 0; i < found->facts.count; i++)
        ranks[i] = (ranked){
            .size = facts[i].size, .cost = facts[i].last_step - facts[i].first_step, .index = i};
    qsort(ranks, found->facts.count, sizeof *ranks, compare_ranked);
    for (size_t i = 0; i < found->facts.count; i++) {
        fact *each = &facts[ranks[i].index];
        if (each->parent != NO_FACT) {
            each->cause = facts[each->parent].cause;
            each->depth = facts[each->parent].depth + 1;
        }
        cause *group = &found->list.items[each->cause];
        size_t *place = each->parent == NO_FACT ? &group->end : &next_place[each->parent];
        found->order[*place] = ranks[i].index;
        next_place[ranks[i].index] = *place + 1;
        *place += each->size;
        group->trues += each->literal > 0;
    }
}

static bool arrange(causes *found) {
    size_t steps = found->argument.steps.count + 1;
    found->fact_of = calloc(steps, sizeof *found->fact_of);
    found->order = calloc(steps, sizeof *found->order);
    if (!found->fact_of || !found->order || !TM_RESERVE(found->rules, 1) ||
        !TM_RESERVE(found->facts, 1) || !list_facts(found) || !group_heads(found))
        return false;
    tm_pool pool = {0};
    ranked *ranks;
    size_t *places;
    cause *copy;
    TM_TAKE(&pool, ranks, found->facts.count);
    TM_TAKE(&pool, places, found->facts.count);
    TM_TAKE(&pool, copy, found->list.count);
    bool fits = !pool.failed;
    if (fits) {
        sort_causes(found, ranks, places, copy);
        sort_facts(found, ranks, places);
    }
    tm_pool_release(&pool);
    return fits;
}

int causes_of(causes *found, const problem *input, const manner *style) {
    *found = (causes){.input = input, .style = *style};
    found->style.shows_weights = problem_weights_differ(input);
    twomus_argument argument;
    int status = twomus_causes(input->solver, NULL, style->all ? 0 : STEPS_FOR_CASES, &argument);
    if (status != TWOMUS_SAT)
        return status;
    status = script_of(&found->argument, input, &argument);
    if (status < 0)
        return status;
    return arrange(found) ? TWOMUS_SAT : TWOMUS_ERROR_MEMORY;
}

void causes_release(causes *found) {
    script_release(&found->argument);
    free(found->facts.items);
    free(found->list.items);
    free(found->rules.items);
    free(found->order);
    free(found->fact_of);
    *found = (causes){0};
}
