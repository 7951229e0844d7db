/* Each operation splits its arguments on their top element, into the sets without it (A0, B0) and
 * those with it (A1, B1), and is then a short recipe of further operations. An interpreter with its
 * own stack runs the recipes, so nothing recurses, and it can stop between any two steps. */
#include "core/general/diagram/operations.h"

enum { A0, A1, B0, B1, LOW, HIGH, SPARE };
enum {
    EITHER = TM_ZDD_EITHER,
    BOTH = TM_ZDD_BOTH,
    ALIKE = TM_ZDD_BOTH_ALIKE,
    WITHOUT = TM_ZDD_WITHOUT_SUPERSETS,
    DIFFERENCE = TM_ZDD_DIFFERENCE,
    HITTING = TM_ZDD_HITTING_SETS,
    END /* the result is the node of its two arguments */
};
#define UNKNOWN UINT32_MAX

/* result = operation(a, b), on registers. */
typedef struct tm_zdd_step {
    uint8_t result, operation, a, b;
} step;

#define NODE(low, high) \
    { 0, END, low, high }

/* clang-format off */
/* Only `a` has the top element, so B0 is all of `b`. */
static const step *const lopsided[] = {
    [EITHER] = (const step[]){
        {LOW, EITHER, A0, B0},
        {HIGH, WITHOUT, A1, B0},
        NODE(LOW, HIGH)},
    [BOTH] = (const step[]){
        {LOW, BOTH, A0, B0},
        {HIGH, BOTH, A1, B0}, {HIGH, WITHOUT, HIGH, LOW},
        NODE(LOW, HIGH)},
    [WITHOUT] = (const step[]){
        {LOW, WITHOUT, A0, B0},
        {HIGH, WITHOUT, A1, B0},
        NODE(LOW, HIGH)},
    [DIFFERENCE] = (const step[]){
        {LOW, DIFFERENCE, A0, B0},
        NODE(LOW, A1)},
    [HITTING] = (const step[]){ /* after Knuth */
        {LOW, EITHER, A0, A1}, {LOW, HITTING, LOW, B0},
        {HIGH, HITTING, A0, B0}, {HIGH, WITHOUT, HIGH, LOW},
        NODE(LOW, HIGH)},
};

static const step *const level[] = {
    [EITHER] = (const step[]){
        {LOW, EITHER, A0, B0},
        {HIGH, EITHER, A1, B1}, {HIGH, WITHOUT, HIGH, LOW},
        NODE(LOW, HIGH)},
    [BOTH] = (const step[]){
        {LOW, BOTH, A0, B0},
        {A1, EITHER, A0, A1}, {B1, EITHER, B0, B1}, {HIGH, BOTH, A1, B1}, {HIGH, WITHOUT, HIGH, LOW},
        NODE(LOW, HIGH)},
    [WITHOUT] = (const step[]){
        {LOW, WITHOUT, A0, B0},
        {HIGH, WITHOUT, A1, B1}, {HIGH, WITHOUT, HIGH, B0},
        NODE(LOW, HIGH)},
    [DIFFERENCE] = (const step[]){
        {LOW, DIFFERENCE, A0, B0},
        {HIGH, DIFFERENCE, A1, B1},
        NODE(LOW, HIGH)},
};

/* Nothing is split. A set that meets the other family needs no partner, so only the rest, in A1
 * and B1, are multiplied. SPARE stays TM_NO_SET. */
static const step alike[] = {
    {A1, WITHOUT, A0, B0}, {B1, WITHOUT, B0, A0},
    {A0, DIFFERENCE, A0, A1}, {B0, DIFFERENCE, B0, B1}, {LOW, EITHER, A0, B0},
    {HIGH, BOTH, A1, B1}, {LOW, EITHER, LOW, HIGH},
    NODE(LOW, SPARE)};
/* clang-format on */

/* For an operation that takes sets away from `a`. Those of `b` with an element above it are idle.
 */
static tm_zdd settle_removal(const tm_zdd_store *store, unsigned operation, tm_zdd a, tm_zdd *b) {
    const tm_node *nodes = store->nodes.items;
    if (a == TM_NO_SET || a == *b || (*b == TM_EMPTY_SET && operation == WITHOUT))
        return TM_NO_SET;
    if (a == TM_EMPTY_SET || *b == TM_EMPTY_SET)
        return a;
    uint64_t skipped = 0;
    for (uint32_t top = nodes[a].level; nodes[*b].level > top; skipped++)
        *b = nodes[*b].low;
    tm_charge(store->context, skipped / 2);
    return *b == TM_NO_SET ? a : *b == a ? TM_NO_SET : UNKNOWN;
}

/* The result if it is plain, or else UNKNOWN, with the top element in `a`. */
static tm_zdd settle(const tm_zdd_store *store, unsigned operation, tm_zdd *a, tm_zdd *b) {
    if (operation == WITHOUT || operation == DIFFERENCE)
        return settle_removal(store, operation, *a, b);
    if (operation == HITTING)
        return *a < TM_FIRST_NODE ? TM_EMPTY_SET - *a : UNKNOWN;
    tm_zdd older = *a < *b ? *a : *b, newer = *a < *b ? *b : *a;
    if (older < TM_FIRST_NODE || older == newer)
        return older == (operation == EITHER ? TM_NO_SET : TM_EMPTY_SET) ? newer : older;
    bool swaps = store->nodes.items[newer].level < store->nodes.items[older].level;
    *a = swaps ? older : newer;
    *b = swaps ? newer : older;
    return UNKNOWN;
}

static void split(tm_zdd_frame *frame, const tm_node *nodes) {
    tm_node a = nodes[frame->a], b = nodes[frame->b];
    bool is_level = a.level == b.level && frame->operation != TM_ZDD_HITTING_SETS;
    frame->level = a.level;
    frame->next = (is_level ? level : lopsided)[frame->operation];
    frame->registers[A0] = a.low;
    frame->registers[A1] = a.high;
    frame->registers[B0] = is_level ? b.low : frame->b;
    frame->registers[B1] = b.high;
}

/* The result if it is plain or cached. Otherwise UNKNOWN, and a frame is pushed for it. */
static inline tm_zdd call(tm_zdd_machine *machine, tm_zdd_operation operation, tm_zdd a, tm_zdd b) {
    tm_zdd_store *store = &machine->store;
    tm_zdd result = settle(store, operation, &a, &b);
    if (result != UNKNOWN)
        return result;
    const tm_zdd_memo *memo = tm_zdd_memo_for(store, operation, a, b);
    if (memo->a == a && memo->b == b && memo->operation == operation)
        return memo->result;
    if (!TM_RESERVE(machine->frames, machine->frames.count + 1)) {
        store->health = TM_NO_MEMORY;
        return TM_NO_SET;
    }
    tm_zdd_frame *frame = &machine->frames.items[machine->frames.count++];
    frame->operation = operation;
    frame->a = a;
    frame->b = b;
    if (operation == TM_ZDD_BOTH_ALIKE) {
        frame->level = 0;
        frame->next = alike;
        frame->registers[A0] = a;
        frame->registers[B0] = b;
        frame->registers[SPARE] = TM_NO_SET;
    } else {
        split(frame, store->nodes.items);
    }
    return UNKNOWN;
}

static tm_zdd finish(tm_zdd_machine *machine, tm_zdd low, tm_zdd high) {
    const tm_zdd_frame *frame = &machine->frames.items[--machine->frames.count];
    const tm_node *a = &machine->store.nodes.items[frame->a];
    bool is_unchanged = a->low == low && a->high == high;
    tm_zdd result = is_unchanged ? frame->a : tm_zdd_node(&machine->store, frame->level, low, high);
    tm_zdd_remember(&machine->store, (tm_zdd_memo){.operation = frame->operation,
                                                   .a = frame->a,
                                                   .b = frame->b,
                                                   .result = result});
    return result;
}

/* Its two probes take far longer once the tables have outgrown the processor's cache. */
static uint64_t steps_for_frame(const tm_zdd_store *store) {
    enum { CACHED = 1 << 17 };
    return store->chains.count <= CACHED ? 3 : 7;
}

tm_outcome tm_zdd_apply(tm_zdd_machine *machine, tm_zdd_operation operation, tm_zdd a, tm_zdd b,
                        tm_zdd *result) {
    tm_meter *meter = machine->store.context->meter;
    tm_zdd value = machine->frames.count ? UNKNOWN : call(machine, operation, a, b);
    while (machine->frames.count && machine->store.health == TM_DONE) {
        tm_zdd_frame *frame = &machine->frames.items[machine->frames.count - 1];
        if (value != UNKNOWN)
            frame->registers[frame->next++->result] = value;
        step next = *frame->next;
        if (next.operation != END)
            value =
                call(machine, next.operation, frame->registers[next.a], frame->registers[next.b]);
        else if (tm_meter_tick(meter, steps_for_frame(&machine->store)))
            return TM_STOPPED;
        else
            value = finish(machine, frame->registers[next.a], frame->registers[next.b]);
    }
    if (machine->store.health == TM_DONE)
        *result = value;
    return machine->store.health;
}

bool tm_zdd_machine_open(tm_zdd_machine *machine, tm_context *context) {
    machine->frames.count = 0;
    return tm_zdd_store_open(&machine->store, context);
}

void tm_zdd_machine_release(tm_zdd_machine *machine) {
    tm_zdd_store_release(&machine->store);
    TM_RELEASE(machine->frames);
}
