#define _DEFAULT_SOURCE /* madvise, MAP_ANONYMOUS */
#include "util/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20 };

union tm_block {
    struct {
        union tm_block *older;
        size_t mapped; /* its bytes, if it is a mapping of its own */
    };
    max_align_t alignment;
};

/* Graph searches jump about in large arrays, where small pages cost a fault and a TLB miss each.
 * The advice covers whole pages: a split mapping could not be grown in place. */
static void prefer_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (bytes >= HUGE_PAGE) {
        size_t offset = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        (void)madvise((char *)block - offset, bytes + offset, MADV_HUGEPAGE);
    }
#else
    (void)block;
    (void)bytes;
#endif
}

bool tm_enlarge(void *items_address, size_t *capacity, size_t needed, size_t item_size) {
    if (needed > SIZE_MAX / 4 / item_size)
        return false;
    size_t doubled = *capacity ? 2 * *capacity : 8;
    size_t enough = doubled > needed ? doubled : needed;
    void *items;
    memcpy(&items, items_address, sizeof items);
    items = realloc(items, enough * item_size);
    if (!items)
        return false;
    prefer_huge_pages(items, enough * item_size);
    memcpy(items_address, &items, sizeof items);
    *capacity = enough;
    return true;
}

bool tm_zero_tail(void *items, size_t *count, size_t wanted, size_t item_size) {
    if (*count < wanted) {
        memset((char *)items + *count * item_size, 0, (wanted - *count) * item_size);
        *count = wanted;
    }
    return true;
}

/* calloc may clear a large block at once, with no chance to stop. A mapping is cleared as used. */
static union tm_block *zeroed_block(size_t bytes) {
    if (bytes < HUGE_PAGE)
        return calloc(1, bytes);
    union tm_block *block =
        mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED) /* NOLINT(performance-no-int-to-ptr) */
        return NULL;
    block->mapped = bytes;
    prefer_huge_pages(block, bytes);
    return block;
}

void *tm_pool_take(tm_pool *pool, size_t count, size_t item_size) {
    size_t bytes = sizeof(union tm_block) + count * item_size;
    bool possible = !pool->failed && count <= SIZE_MAX / 2 / item_size;
    union tm_block *block = possible ? zeroed_block(bytes) : NULL;
    if (!block) {
        pool->failed = true;
        return NULL;
    }
    block->older = pool->newest;
    pool->newest = block;
    return block + 1;
}

void tm_pool_release(tm_pool *pool) {
    while (pool->newest) {
        union tm_block *block = pool->newest;
        pool->newest = block->older;
        if (block->mapped)
            munmap(block, block->mapped);
        else
            free(block);
    }
    pool->failed = false;
}
