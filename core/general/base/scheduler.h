/* Methods that take turns at finding sets. Each has a least share of the steps, and the one with
 * the best recent yield gets the rest. All zero is a fresh start. */
#ifndef TM_SCHEDULER_H
#define TM_SCHEDULER_H

#include "core/general/base/allowance.h"

#include <stddef.h>

enum { TM_MOST_METHODS = 7, TM_ALL_SHARES = 64 };

typedef struct tm_account {
    uint32_t share;          /* the least, of TM_ALL_SHARES; 0 while the method has nothing to do */
    uint64_t debt;           /* its steps, each divided by the share that it then had */
    uint64_t steps, results; /* recent ones count most */
} tm_account;

typedef struct tm_scheduler {
    tm_account accounts[TM_MOST_METHODS];
    uint64_t taken;

    /* The turn at hand. */
    bool is_running;
    size_t method;
    tm_allowance allowance;
    uint64_t results;
} tm_scheduler;

/* Begins a turn of this many steps. False if no method has anything to do. */
bool tm_turn_begin(tm_scheduler *scheduler, uint64_t steps);
void tm_turn_end(tm_scheduler *scheduler);

#endif
