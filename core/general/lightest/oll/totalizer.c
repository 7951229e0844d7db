#include "core/general/lightest/oll/totalizer.h"

/* Node 0 is the root, and the children of node i are 2i + 1 and 2i + 2. */
static tm_counter *node_at(const tm_totalizers *store, size_t root, size_t index) {
    return &store->nodes.items[root - index];
}

size_t tm_totalizer_add(tm_totalizers *store, tm_encoding *encoding, tm_span literals) {
    size_t inner = literals.count - 1, root = store->nodes.count + 2 * inner;
    encoding->failed |= !TM_EXTEND(store->nodes, root + 1);
    for (size_t index = 2 * inner + 1; !encoding->failed && index--;) {
        bool is_leaf = index >= inner;
        uint32_t inputs = is_leaf ? 1
                                  : node_at(store, root, 2 * index + 1)->inputs +
                                        node_at(store, root, 2 * index + 2)->inputs;
        size_t start = store->outputs.count;
        *node_at(store, root, index) =
            (tm_counter){.inputs = inputs, .encoded = is_leaf, .start = start};
        encoding->failed = !TM_EXTEND(store->outputs, start + inputs);
        if (is_leaf && !encoding->failed)
            store->outputs.items[start] = tm_not(literals.items[index - inner]);
    }
    return root;
}

/* The literal that is false if the node counts `count` or more; none for 0. */
static tm_literal fewer_than(const tm_totalizers *store, const tm_counter *node, uint32_t count) {
    return count ? tm_not(store->outputs.items[node->start + count - 1]) : 0;
}

static void add_output(tm_totalizers *store, tm_encoding *encoding, size_t root, size_t index) {
    tm_counter *node = node_at(store, root, index);
    const tm_counter *left = node_at(store, root, 2 * index + 1);
    const tm_counter *right = node_at(store, root, 2 * index + 2);
    tm_literal output = tm_encoding_fresh(encoding);
    store->outputs.items[node->start + node->encoded++] = output;
    uint32_t count = node->encoded, least = count > right->inputs ? count - right->inputs : 0;
    for (uint32_t on_left = least; on_left <= count && on_left <= left->inputs; on_left++)
        TM_ENCODE(encoding, fewer_than(store, left, on_left),
                  fewer_than(store, right, count - on_left), output);
}

tm_literal tm_totalizer_at_most(tm_totalizers *store, tm_encoding *encoding, size_t root,
                                uint32_t bound) {
    if (encoding->failed || bound >= node_at(store, root, 0)->inputs)
        return 0;
    for (size_t index = node_at(store, root, 0)->inputs - 1; index--;) {
        const tm_counter *node = node_at(store, root, index);
        while (node->encoded <= bound && node->encoded < node->inputs)
            add_output(store, encoding, root, index);
    }
    return fewer_than(store, node_at(store, root, 0), bound + 1);
}
