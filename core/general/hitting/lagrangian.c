#include "core/general/hitting/lagrangian.h"

#include <float.h>

/* The least whole number that is not below the bound. */
static uint64_t round_up(double bound) {
    if (bound <= 0)
        return 0;
    if (bound >= 0x1p63)
        return (uint64_t)1 << 63;
    uint64_t whole = (uint64_t)bound;
    return whole + ((double)whole < bound);
}

/* Works out the reduced costs and the bound afresh, so that errors do not build up. */
static void evaluate(tm_lagrangian *lagrangian, const tm_subproblem *subproblem) {
    double bound = 0, magnitude = 0;
    for (uint32_t place = 0; place < subproblem->open_count; place++)
        bound += lagrangian->multiplier[subproblem->open[place]];
    for (uint32_t i = 0; i < subproblem->element_count; i++) {
        uint32_t element = subproblem->elements[i];
        tm_span places = tm_subproblem_places(subproblem, element);
        double weight = (double)tm_weight(subproblem->weights, element), paid = 0;
        for (size_t j = 0; j < places.count; j++)
            paid += lagrangian->multiplier[subproblem->open[places.items[j]]];
        lagrangian->reduced_cost[element] = weight - paid;
        bound += weight < paid ? weight - paid : 0;
        magnitude += weight + paid;
    }
    double operations = 8 + (double)subproblem->open_count + subproblem->element_count;
    lagrangian->bound = bound - 4 * DBL_EPSILON * operations * magnitude;
}

/* Any multiplier between the two least reduced costs without it is best. The middle leaves the
 * other sets most room to improve. Gives the gain. */
static double adjust(tm_lagrangian *lagrangian, tm_span members, double *multiplier) {
    double least = DBL_MAX, second = DBL_MAX, gain = 0;
    for (size_t i = 0; i < members.count; i++) {
        double reduced_cost = lagrangian->reduced_cost[members.items[i]],
               above = reduced_cost > least ? reduced_cost : least;
        second = above < second ? above : second;
        least = reduced_cost < least ? reduced_cost : least;
    }
    least = least + *multiplier > 0 ? least + *multiplier : 0;
    second = second + *multiplier > 0 ? second + *multiplier : 0;
    if (*multiplier < least || *multiplier > second)
        gain = *multiplier < least ? least - *multiplier : *multiplier - second;
    double change = (least + second) / 2 - *multiplier;
    *multiplier = (least + second) / 2;
    for (size_t i = 0; i < members.count; i++)
        lagrangian->reduced_cost[members.items[i]] -= change;
    return gain;
}

uint64_t tm_lagrangian_settle(tm_lagrangian *lagrangian, const tm_subproblem *subproblem,
                              uint32_t sweeps, uint64_t enough) {
    enum { LEAST_SWEEPS = 3, PATIENCE = 64, PRECISION = 4096 };
    size_t size = subproblem->member_start[subproblem->open_count];
    evaluate(lagrangian, subproblem);
    double bound = lagrangian->bound;
    for (uint32_t sweep = 1; sweep <= sweeps && (!enough || round_up(bound) < enough); sweep++) {
        double gain = 0;
        for (uint32_t place = 0; place < subproblem->open_count; place++)
            gain += adjust(lagrangian, tm_subproblem_members(subproblem, place),
                           &lagrangian->multiplier[subproblem->open[place]]);
        bound += gain;
        double worthwhile = enough ? ((double)(enough - 1) - bound) / PATIENCE : bound / PRECISION;
        if (tm_meter_tick(subproblem->meter, size) || (sweep >= LEAST_SWEEPS && gain <= worthwhile))
            break;
    }
    evaluate(lagrangian, subproblem);
    return round_up(lagrangian->bound);
}

bool tm_lagrangian_fix(const tm_lagrangian *lagrangian, tm_subproblem *subproblem,
                       uint64_t enough) {
    uint32_t before = subproblem->trail_count;
    for (uint32_t i = 0; i < subproblem->element_count; i++) {
        double reduced_cost = lagrangian->reduced_cost[subproblem->elements[i]];
        if (round_up(lagrangian->bound + (reduced_cost < 0 ? -reduced_cost : reduced_cost)) >=
            enough)
            tm_subproblem_fix(subproblem, subproblem->elements[i],
                              reduced_cost < 0 ? TM_TAKEN : TM_REFUSED);
    }
    return subproblem->trail_count > before;
}

static uint32_t best_member(const tm_lagrangian *lagrangian, const tm_subproblem *subproblem,
                            uint32_t place) {
    tm_span members = tm_subproblem_members(subproblem, place);
    uint32_t best = members.items[0];
    for (size_t i = 1; i < members.count; i++)
        if (lagrangian->reduced_cost[members.items[i]] < lagrangian->reduced_cost[best])
            best = members.items[i];
    return best;
}

static int compare_offers(const void *left, const void *right) {
    const struct tm_ranked_element *a = left, *b = right;
    if (a->reduced_cost != b->reduced_cost)
        return a->reduced_cost > b->reduced_cost ? -1 : 1;
    return a->element < b->element ? -1 : 1;
}

static void count_hits(tm_lagrangian *lagrangian, tm_span places, uint32_t change) {
    for (size_t i = 0; i < places.count; i++)
        lagrangian->hits[places.items[i]] += change;
}

static bool is_needed(const tm_lagrangian *lagrangian, tm_span places) {
    for (size_t i = 0; i < places.count; i++)
        if (lagrangian->hits[places.items[i]] == 1)
            return true;
    return false;
}

/* Takes the best member of each set that is not hit, then drops the needless, the worst first. */
uint64_t tm_lagrangian_guess(tm_lagrangian *lagrangian, const tm_subproblem *subproblem,
                             bool *chosen) {
    size_t count = 0;
    for (uint32_t place = 0; place < subproblem->open_count; place++)
        lagrangian->hits[place] = 0;
    for (uint32_t place = 0; place < subproblem->open_count; place++) {
        if (lagrangian->hits[place])
            continue;
        uint32_t best = best_member(lagrangian, subproblem, place);
        lagrangian->offers[count++] =
            (struct tm_ranked_element){lagrangian->reduced_cost[best], best};
        count_hits(lagrangian, tm_subproblem_places(subproblem, best), 1);
    }
    qsort(lagrangian->offers, count, sizeof *lagrangian->offers, compare_offers);
    uint64_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t element = lagrangian->offers[i].element;
        chosen[element] = is_needed(lagrangian, tm_subproblem_places(subproblem, element));
        if (chosen[element])
            weight += tm_weight(subproblem->weights, element);
        else
            count_hits(lagrangian, tm_subproblem_places(subproblem, element), UINT32_MAX);
    }
    return weight;
}
