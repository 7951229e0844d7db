/* Watches and fails allocations. The program is linked with --wrap for malloc and its kin. */
#ifndef ALLOCATOR_H
#define ALLOCATOR_H

#include <stddef.h>

typedef struct allocator_state {
    long calls, failing_call; /* the call of this number, from 1, fails */
    long live_blocks;
    size_t bytes_asked;
} allocator_state;

extern allocator_state allocator;

#endif
