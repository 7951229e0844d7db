#include "tests/support/allocator.h"

#include <stdbool.h>

allocator_state allocator;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

static bool grant(size_t bytes, bool new_block) {
    if (++allocator.calls == allocator.failing_call)
        return false;
    allocator.bytes_asked += bytes;
    allocator.live_blocks += new_block;
    return true;
}

void *__wrap_calloc(size_t count, size_t size) {
    return grant(count * size, true) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
    return grant(size, !block) ? __real_realloc(block, size) : NULL;
}

void *__wrap_malloc(size_t size) { return __wrap_realloc(NULL, size); }

void __wrap_free(void *block) {
    allocator.live_blocks -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */
