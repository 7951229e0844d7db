#include "core/general/base/scheduler.h"

bool tm_turn_begin(tm_turns *turns, uint64_t steps) {
    tm_account *all = turns->accounts, *end = all + TM_MOST_METHODS, *next = NULL;
    for (tm_account *account = all; account != end; account++)
        if (account->share && (!next || account->debt < next->debt))
            next = account;
    if (!next)
        return false;
    for (tm_account *account = all; account != end; account++) /* idleness earns nothing */
        if (account->debt < next->debt)
            account->debt = next->debt;
    turns->method = (size_t)(next - all);
    turns->allowance = (tm_allowance){steps};
    turns->results = 0;
    return turns->is_running = true;
}

static uint64_t yield_of(const tm_account *account) {
    return account->share ? (account->results << 24) / (account->steps + 1) : 0;
}

static uint32_t share_of(const tm_turns *turns, const tm_account *account) {
    uint32_t rest = account->results ? TM_ALL_SHARES : 0;
    for (size_t i = 0; i < TM_MOST_METHODS; i++) {
        const tm_account *other = &turns->accounts[i];
        bool takes_all = other->share > rest || yield_of(other) > yield_of(account);
        rest = takes_all ? 0 : rest - other->share;
    }
    return account->share + rest;
}

/* The first turn may be a long one, and is free. */
void tm_turn_end(tm_turns *turns) {
    enum { MEMORY = 64, SCALE = 256 }; /* in turns; results are scaled so that they can fade */
    tm_account *account = &turns->accounts[turns->method];
    uint64_t steps = turns->allowance.used;
    account->steps += steps - account->steps / MEMORY;
    account->results += SCALE * turns->results - (account->results + MEMORY - 1) / MEMORY;
    if (turns->taken++)
        account->debt += 1 + steps * TM_ALL_SHARES / share_of(turns, account);
    turns->is_running = false;
}
