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

/* Works out the margins and the bound afresh, so that errors do not build up. */
static void evaluate(tm_prices *prices, const tm_residue *residue) {
    double bound = 0, magnitude = 0;
    for (uint32_t place = 0; place < residue->open_count; place++)
        bound += prices->price[residue->open[place]];
    for (uint32_t i = 0; i < residue->element_count; i++) {
        uint32_t element = residue->elements[i];
        tm_span places = tm_residue_places(residue, element);
        double weight = (double)tm_weight(residue->weights, element), paid = 0;
        for (size_t j = 0; j < places.count; j++)
            paid += prices->price[residue->open[places.items[j]]];
        prices->margin[element] = weight - paid;
        bound += weight < paid ? weight - paid : 0;
        magnitude += weight + paid;
    }
    double operations = 8 + (double)residue->open_count + residue->element_count;
    prices->bound = bound - 4 * DBL_EPSILON * operations * magnitude;
}

/* Any price between the two least margins without it is best. The middle leaves the other sets most
 * room to improve. Gives the gain. */
static double adjust(tm_prices *prices, tm_span members, double *price) {
    double least = DBL_MAX, second = DBL_MAX, gain = 0;
    for (size_t i = 0; i < members.count; i++) {
        double margin = prices->margin[members.items[i]], above = margin > least ? margin : least;
        second = above < second ? above : second;
        least = margin < least ? margin : least;
    }
    least = least + *price > 0 ? least + *price : 0;
    second = second + *price > 0 ? second + *price : 0;
    if (*price < least || *price > second)
        gain = *price < least ? least - *price : *price - second;
    double change = (least + second) / 2 - *price;
    *price = (least + second) / 2;
    for (size_t i = 0; i < members.count; i++)
        prices->margin[members.items[i]] -= change;
    return gain;
}

uint64_t tm_prices_settle(tm_prices *prices, const tm_residue *residue, uint32_t sweeps,
                          uint64_t enough) {
    enum { LEAST_SWEEPS = 3, PATIENCE = 64, PRECISION = 4096 };
    size_t size = residue->member_start[residue->open_count];
    evaluate(prices, residue);
    double bound = prices->bound;
    for (uint32_t sweep = 1; sweep <= sweeps && (!enough || round_up(bound) < enough); sweep++) {
        double gain = 0;
        for (uint32_t place = 0; place < residue->open_count; place++)
            gain += adjust(prices, tm_residue_members(residue, place),
                           &prices->price[residue->open[place]]);
        bound += gain;
        double worthwhile = enough ? ((double)(enough - 1) - bound) / PATIENCE : bound / PRECISION;
        if (tm_meter_tick(residue->meter, size) || (sweep >= LEAST_SWEEPS && gain <= worthwhile))
            break;
    }
    evaluate(prices, residue);
    return round_up(prices->bound);
}

bool tm_prices_fix(const tm_prices *prices, tm_residue *residue, uint64_t enough) {
    uint32_t before = residue->trail_count;
    for (uint32_t i = 0; i < residue->element_count; i++) {
        double margin = prices->margin[residue->elements[i]];
        if (round_up(prices->bound + (margin < 0 ? -margin : margin)) >= enough)
            tm_residue_fix(residue, residue->elements[i], margin < 0 ? TM_TAKEN : TM_REFUSED);
    }
    return residue->trail_count > before;
}

static uint32_t best_member(const tm_prices *prices, const tm_residue *residue, uint32_t place) {
    tm_span members = tm_residue_members(residue, place);
    uint32_t best = members.items[0];
    for (size_t i = 1; i < members.count; i++)
        if (prices->margin[members.items[i]] < prices->margin[best])
            best = members.items[i];
    return best;
}

static int compare_offers(const void *left, const void *right) {
    const struct tm_offer *a = left, *b = right;
    if (a->margin != b->margin)
        return a->margin > b->margin ? -1 : 1;
    return a->element < b->element ? -1 : 1;
}

static void count_hits(tm_prices *prices, tm_span places, uint32_t change) {
    for (size_t i = 0; i < places.count; i++)
        prices->hits[places.items[i]] += change;
}

static bool is_needed(const tm_prices *prices, tm_span places) {
    for (size_t i = 0; i < places.count; i++)
        if (prices->hits[places.items[i]] == 1)
            return true;
    return false;
}

/* Takes the best member of each set that is not hit, then drops the needless, the worst first. */
uint64_t tm_prices_guess(tm_prices *prices, const tm_residue *residue, bool *chosen) {
    size_t count = 0;
    for (uint32_t place = 0; place < residue->open_count; place++)
        prices->hits[place] = 0;
    for (uint32_t place = 0; place < residue->open_count; place++) {
        if (prices->hits[place])
            continue;
        uint32_t best = best_member(prices, residue, place);
        prices->offers[count++] = (struct tm_offer){prices->margin[best], best};
        count_hits(prices, tm_residue_places(residue, best), 1);
    }
    qsort(prices->offers, count, sizeof *prices->offers, compare_offers);
    uint64_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t element = prices->offers[i].element;
        chosen[element] = is_needed(prices, tm_residue_places(residue, element));
        if (chosen[element])
            weight += tm_weight(residue->weights, element);
        else
            count_hits(prices, tm_residue_places(residue, element), UINT32_MAX);
    }
    return weight;
}
