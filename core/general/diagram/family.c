#include "core/general/diagram/family.h"

#include <string.h>

bool tm_family_copy(tm_family *family, const tm_nodes *nodes, tm_zdd root) {
    size_t count = root < TM_FIRST_NODE ? TM_FIRST_NODE : (size_t)root + 1;
    if (!TM_RESERVE(family->nodes, count))
        return false;
    memcpy(family->nodes.items, nodes->items, count * sizeof(tm_node));
    family->nodes.count = count;
    family->root = root;
    tm_nodes_compact(&family->nodes, &family->root, 1);
    return true;
}

void tm_family_translate(tm_family *family, const tm_part *part) {
    for (size_t level = 1; level < family->id_of.count; level++)
        family->id_of.items[level] = part->source_constraint.items[family->id_of.items[level]];
}

/* Each node gets a twin for its sets with the id, and `link` leads there. */
bool tm_family_require(tm_family *family, uint32_t id) {
    size_t count = family->nodes.count;
    if (!TM_RESERVE(family->nodes, 2 * count))
        return false;
    tm_node *nodes = family->nodes.items;
    nodes[TM_NO_SET].link = nodes[TM_EMPTY_SET].link = TM_NO_SET;
    for (size_t i = TM_FIRST_NODE; i < count; i++) {
        tm_node twin = nodes[i];
        twin.low = nodes[twin.low].link;
        if (family->id_of.items[twin.level] != id)
            twin.high = nodes[twin.high].link;
        nodes[i].link = twin.high == TM_NO_SET ? twin.low : (tm_zdd)family->nodes.count;
        if (twin.high != TM_NO_SET)
            nodes[family->nodes.count++] = twin;
    }
    family->root = nodes[family->root].link;
    tm_nodes_compact(&family->nodes, &family->root, 1);
    return true;
}

static bool append_levels(tm_family *family, tm_span ids) {
    bool fits = true;
    for (size_t i = 0; fits && i < ids.count; i++)
        fits = TM_PUSH(family->id_of, ids.items[i]);
    return fits;
}

/* Makes a node for each of these levels, and gives the top one; TM_NO_SET when memory runs out. */
static tm_zdd append_chain(tm_family *family, uint32_t from, uint32_t to, tm_zdd low, tm_zdd high) {
    for (uint32_t level = from; level < to; level++) {
        tm_node node = {.level = level, .low = level + 1 == to ? low : TM_NO_SET, .high = high};
        if (family->nodes.count == UINT32_MAX || !TM_PUSH(family->nodes, node))
            return TM_NO_SET;
        high = (tm_zdd)family->nodes.count - 1;
    }
    return high;
}

/* `first` is by old level, and each old node's link leads to its new one. */
static bool expand_into(tm_family *larger, uint32_t *first, tm_family *family,
                        const tm_sets *members, tm_span always) {
    size_t levels = family->id_of.count;
    bool fits = TM_ZERO(larger->nodes, TM_FIRST_NODE) && TM_ZERO(larger->id_of, 1);
    for (size_t level = 1; fits && level <= levels; level++) {
        first[level] = (uint32_t)larger->id_of.count;
        fits = level == levels ||
               append_levels(larger, tm_sets_at(members, family->id_of.items[level]));
    }
    for (size_t i = 0; fits && i < always.count; i++)
        fits = append_levels(larger, tm_sets_at(members, always.items[i]));

    tm_node *old = family->nodes.items;
    old[TM_NO_SET].link = TM_NO_SET;
    old[TM_EMPTY_SET].link = TM_EMPTY_SET;
    for (tm_node *node = old + TM_FIRST_NODE; fits && node < old + family->nodes.count; node++) {
        node->link = append_chain(larger, first[node->level], first[node->level + 1],
                                  old[node->low].link, old[node->high].link);
        fits = node->link != TM_NO_SET;
    }
    if (!fits || family->root == TM_NO_SET)
        return fits;
    larger->root = append_chain(larger, first[levels], (uint32_t)larger->id_of.count, TM_NO_SET,
                                old[family->root].link);
    return larger->root != TM_NO_SET;
}

bool tm_family_expand(tm_family *family, const tm_sets *members, tm_span always) {
    tm_family larger = {0};
    uint32_t *first = calloc(family->id_of.count + 1, sizeof *first);
    bool fits = first && expand_into(&larger, first, family, members, always);
    free(first);
    tm_family_release(fits ? family : &larger);
    if (fits)
        *family = larger;
    return fits;
}

void tm_family_release(tm_family *family) {
    free(family->nodes.items);
    free(family->id_of.items);
    *family = (tm_family){0};
}
