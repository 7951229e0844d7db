#include "core/general/base/scheduler.h"

bool tm_turn_begin(tm_scheduler *scheduler, uint64_t steps) {
    tm_account *all = scheduler->accounts, *end = all + TM_MOST_METHODS, *next = NULL;
    for (tm_account *account = all; account != end; account++)
        if (account->share && (!next || account->debt < next->debt))
            next = account;
    if (!next)
        return false;
    for (tm_account *account = all; account != end; account++) /* idleness earns nothing */
        if (account->debt < next->debt)
            account->debt = next->debt;
    scheduler->method = (size_t)(next - all);
    scheduler->allowance = (tm_allowance){steps};
    scheduler->results = 0;
    return scheduler->is_running = true;
}

static uint64_t yield_of(const tm_account *account) {
    return account->share ? (account->results << 24) / (account->steps + 1) : 0;
}

static uint32_t share_of(const tm_scheduler *scheduler, const tm_account *account) {
    uint32_t rest = account->results ? TM_ALL_SHARES : 0;
    for (size_t i = 0; i < TM_MOST_METHODS; i++) {
        const tm_account *other = &scheduler->accounts[i];
        bool takes_all = other->share > rest || yield_of(other) > yield_of(account);
        rest = takes_all ? 0 : rest - other->share;
    }
    return account->share + rest;
}

/* The first turn may be a long one, and is free. */
void tm_turn_end(tm_scheduler *scheduler) {
    enum { MEMORY = 64, SCALE = 256 }; /* in turns; results are scaled so that they can fade */
    tm_account *account = &scheduler->accounts[scheduler->method];
    uint64_t steps = scheduler->allowance.used;
    account->steps += steps - account->steps / MEMORY;
    account->results += SCALE * scheduler->results - (account->results + MEMORY - 1) / MEMORY;
    if (scheduler->taken++)
        account->debt += 1 + steps * TM_ALL_SHARES / share_of(scheduler, account);
    scheduler->is_running = false;
}
