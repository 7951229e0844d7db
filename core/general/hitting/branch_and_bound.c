/* The open sets fall into components that share no element. Each gets a bound and a guess, and
 * branch and bound runs only while the guesses together are too heavy. */
#include "core/general/hitting/branch_and_bound.h"

#include "core/general/hitting/lagrangian.h"

enum { ROOT_SWEEPS = 100, NODE_SWEEPS = 20 };

typedef struct component {
    tm_span sets;
    uint64_t lower, upper;
} component;

typedef struct fork {
    uint32_t trail_count, element; /* the element is taken now, and refused next */
} fork;

typedef struct search {
    tm_subproblem subproblem;
    tm_lagrangian lagrangian;
    component *components;
    uint32_t component_count;
    uint32_t *numbers; /* of sets, by component */
    bool *claimed, *chosen;
    fork *forks;
    uint64_t limit, lower, upper; /* of the whole */
    uint64_t *reported;
} search;

/* Gathers in `queue` the places that are connected with the root, and gives their number. */
static size_t claim(search *work, uint32_t root, uint32_t *queue) {
    tm_subproblem *subproblem = &work->subproblem;
    size_t count = 0;
    work->claimed[queue[count++] = root] = true;
    for (size_t head = 0; head < count; head++) {
        tm_span members = tm_subproblem_members(subproblem, queue[head]);
        for (size_t i = 0; i < members.count; i++) {
            tm_span places = tm_subproblem_places(subproblem, members.items[i]);
            subproblem->element[members.items[i]].degree = 0; /* so that it is followed once */
            for (size_t j = 0; j < places.count; j++)
                if (!work->claimed[places.items[j]])
                    work->claimed[queue[count++] = places.items[j]] = true;
        }
    }
    return count;
}

static int compare_components(const void *left, const void *right) {
    const component *a = left, *b = right;
    if (a->sets.count != b->sets.count)
        return a->sets.count < b->sets.count ? -1 : 1;
    return a->sets.items < b->sets.items ? -1 : 1;
}

/* A forbidden set can tie any of them together, so then there is one component. */
static void split(search *work) {
    const tm_subproblem *subproblem = &work->subproblem;
    bool is_tied = tm_sets_count(subproblem->forbidden);
    uint32_t *end = work->numbers;
    for (uint32_t root = 0; root < subproblem->open_count; root++) {
        if (work->claimed[root])
            continue;
        size_t count = claim(work, root, end);
        if (!is_tied || !work->component_count)
            work->components[work->component_count++] = (component){.sets = {end, 0}};
        work->components[work->component_count - 1].sets.count += count;
        for (; count; count--, end++)
            *end = subproblem->open[*end];
    }
    qsort(work->components, work->component_count, sizeof(component), compare_components);
}

static void raise_lower(search *work, component *part, uint64_t lower) {
    work->lower += lower - part->lower;
    part->lower = lower;
    uint64_t shown = work->lower < work->limit ? work->lower : work->limit;
    *work->reported = shown > *work->reported ? shown : *work->reported;
}

static tm_outcome estimate(search *work, component *part) {
    tm_subproblem *subproblem = &work->subproblem;
    tm_outcome outcome = tm_subproblem_reduce(subproblem, part->sets);
    if (outcome != TM_DONE)
        return outcome;
    uint64_t lower = tm_lagrangian_settle(&work->lagrangian, subproblem, ROOT_SWEEPS, 0);
    raise_lower(work, part, lower);
    part->upper = tm_sets_count(subproblem->forbidden)
                      ? work->limit
                      : tm_lagrangian_guess(&work->lagrangian, subproblem, work->chosen);
    work->upper += part->upper;
    return TM_DONE;
}

static void record(search *work, component *part, uint64_t weight) {
    for (size_t i = 0; i < part->sets.count; i++) {
        tm_span set = tm_sets_at(work->subproblem.sets, part->sets.items[i]);
        for (size_t j = 0; j < set.count; j++)
            work->chosen[set.items[j]] = work->subproblem.state[set.items[j]] == TM_TAKEN;
    }
    work->upper -= part->upper - weight;
    part->upper = weight;
}

/* TM_FOUND if all sets are hit, TM_NONE if they cost `cutoff` or more, TM_STOPPED or TM_DONE. */
static tm_outcome visit(search *work, const component *part, uint64_t cutoff) {
    tm_subproblem *subproblem = &work->subproblem;
    do {
        tm_outcome outcome = tm_subproblem_reduce(subproblem, part->sets);
        if (outcome != TM_DONE)
            return outcome;
        if (subproblem->weight >= cutoff)
            return TM_NONE;
        if (!subproblem->open_count)
            return TM_FOUND;
        uint64_t enough = cutoff - subproblem->weight;
        if (tm_lagrangian_settle(&work->lagrangian, subproblem, NODE_SWEEPS, enough) >= enough)
            return TM_NONE;
    } while (tm_lagrangian_fix(&work->lagrangian, subproblem, cutoff - subproblem->weight));
    return TM_DONE;
}

/* The element that hits most for the size of its sets: refusing it narrows them most. */
static uint32_t choose_element(const search *work) {
    const tm_subproblem *subproblem = &work->subproblem;
    uint32_t best = 0;
    double highest = -1;
    for (uint32_t i = 0; i < subproblem->element_count; i++) {
        tm_span places = tm_subproblem_places(subproblem, subproblem->elements[i]);
        double score = 0;
        for (size_t j = 0; j < places.count; j++)
            score += 1 / (double)tm_subproblem_members(subproblem, places.items[j]).count;
        if (score > highest) {
            highest = score;
            best = subproblem->elements[i];
        }
    }
    return best;
}

/* Until the component is solved, or the whole is light enough or cannot be. False if stopped. */
static bool branch_and_bound(search *work, component *part) {
    tm_subproblem *subproblem = &work->subproblem;
    uint32_t root = subproblem->trail_count, depth = 0;
    uint64_t base = subproblem->weight, room = work->limit - (work->lower - part->lower);
    while (work->upper >= work->limit) {
        uint64_t cutoff = part->upper < room ? part->upper : room;
        tm_outcome outcome = cutoff > part->lower ? visit(work, part, base + cutoff) : TM_NONE;
        if (outcome == TM_STOPPED)
            return false;
        if (outcome == TM_FOUND)
            record(work, part, cutoff = subproblem->weight - base);
        if (outcome == TM_DONE) {
            work->forks[depth] = (fork){subproblem->trail_count, choose_element(work)};
            tm_subproblem_fix(subproblem, work->forks[depth++].element, TM_TAKEN);
        } else if (depth) {
            tm_subproblem_undo(subproblem, work->forks[--depth].trail_count);
            tm_subproblem_fix(subproblem, work->forks[depth].element, TM_REFUSED);
        } else {
            raise_lower(work, part, cutoff);
            break;
        }
    }
    tm_subproblem_undo(subproblem, root);
    return true;
}

static tm_outcome solve(search *work) {
    tm_subproblem *subproblem = &work->subproblem;
    tm_span all = {work->numbers, tm_sets_count(subproblem->sets)};
    for (uint32_t i = 0; i < all.count; i++)
        work->numbers[i] = i;
    tm_outcome outcome = tm_subproblem_reduce(subproblem, all);
    if (outcome != TM_DONE)
        return outcome;
    work->upper = subproblem->weight;
    raise_lower(work, &(component){0}, subproblem->weight);
    split(work);
    for (uint32_t i = 0; outcome == TM_DONE && i < work->component_count; i++)
        outcome = estimate(work, &work->components[i]);
    if (outcome != TM_DONE)
        return outcome;
    for (uint32_t i = 0; i < work->component_count && work->lower < work->limit; i++)
        if (!branch_and_bound(work, &work->components[i]))
            return TM_STOPPED;
    return work->upper < work->limit ? TM_FOUND : TM_NONE;
}

tm_outcome tm_hitting_find(tm_hitting *hitting, uint64_t limit, uint64_t *lower) {
    size_t sets = tm_sets_count(&hitting->sets), slots = hitting->slots;
    if (!TM_EXTEND(hitting->multiplier, sets) || !TM_RESERVE(hitting->result, slots))
        return TM_NO_MEMORY;
    tm_pool pool = {0};
    search work = {
        .subproblem = {&hitting->sets, &hitting->forbidden, hitting->weights, hitting->meter},
        .lagrangian = {hitting->multiplier.items},
        .limit = limit,
        .reported = lower};
    tm_subproblem_take(&work.subproblem, &pool, slots);
    TM_TAKE(&pool, work.lagrangian.reduced_cost, slots);
    TM_TAKE(&pool, work.lagrangian.hits, sets);
    TM_TAKE(&pool, work.lagrangian.offers, slots);
    TM_TAKE(&pool, work.components, sets);
    TM_TAKE(&pool, work.numbers, sets);
    TM_TAKE(&pool, work.claimed, sets);
    TM_TAKE(&pool, work.chosen, slots);
    TM_TAKE(&pool, work.forks, slots);
    tm_outcome outcome = pool.failed ? TM_NO_MEMORY : solve(&work);
    hitting->result.count = 0;
    for (uint32_t element = 0; outcome == TM_FOUND && element < slots; element++)
        if (work.chosen[element] || work.subproblem.state[element] == TM_TAKEN)
            hitting->result.items[hitting->result.count++] = element;
    hitting->meter->steps += slots;
    tm_pool_release(&pool);
    return outcome;
}

void tm_hitting_release(tm_hitting *hitting) {
    tm_sets_release(&hitting->sets);
    tm_sets_release(&hitting->forbidden);
    TM_RELEASE(hitting->multiplier);
    TM_RELEASE(hitting->result);
}
