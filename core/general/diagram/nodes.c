#include "core/general/diagram/nodes.h"

void tm_nodes_compact(tm_nodes *nodes, tm_zdd *roots, size_t root_count) {
    tm_node *all = nodes->items;
    for (size_t i = 0; i < nodes->count; i++)
        all[i].link = 0;
    for (size_t i = 0; i < root_count; i++)
        all[roots[i]].link = 1;
    for (size_t i = nodes->count; i-- > TM_FIRST_NODE;)
        if (all[i].link)
            all[all[i].low].link = all[all[i].high].link = 1;

    /* Each link becomes the new place of the node that was there, and stays while nodes move. */
    all[TM_NO_SET].link = TM_NO_SET;
    all[TM_EMPTY_SET].link = TM_EMPTY_SET;
    tm_zdd kept = TM_FIRST_NODE;
    for (size_t i = TM_FIRST_NODE; i < nodes->count; i++) {
        if (!all[i].link)
            continue;
        all[kept].level = all[i].level;
        all[kept].low = all[all[i].low].link;
        all[kept].high = all[all[i].high].link;
        all[i].link = kept++;
    }
    for (size_t i = 0; i < root_count; i++)
        roots[i] = all[roots[i]].link;
    nodes->count = kept;
}
