#include "core/general/sat/cdcl/support.h"

#include "util/bits.h"

#include <string.h>

void tm_cdcl_clear_marks(tm_cdcl *cdcl) {
    while (cdcl->marked.count)
        tm_cdcl_about(cdcl, cdcl->marked.items[--cdcl->marked.count])->mark = 0;
}

void tm_cdcl_switch(tm_cdcl *cdcl, uint32_t constraint, uint8_t role) {
    bool toggles = (cdcl->role.items[constraint] == TM_ABSENT) != (role == TM_ABSENT);
    uint32_t bit = cdcl->bit_of.items[constraint];
    cdcl->role.items[constraint] = role;
    if (toggles && bit)
        cdcl->off_bits.items[bit / 64] ^= tm_bit(bit);
    if (toggles)
        cdcl->stale = cdcl->changed = true;
}

static size_t width_in_use(const tm_cdcl *cdcl) { return cdcl->constraint_of.count / 64 + 1; }

void tm_cdcl_update_sleepers(tm_cdcl *cdcl, tm_meter *meter) {
    for (size_t word = 0; word < width_in_use(cdcl); word++) {
        uint64_t now = cdcl->off_bits.items[word], before = cdcl->seen_off_bits.items[word];
        if (now == before)
            continue;
        cdcl->seen_off_bits.items[word] = now;
        for (size_t i = 1; i < cdcl->lemmas.count; i++) {
            tm_lemma *lemma = &cdcl->lemmas.items[i];
            if (word >= lemma->support.width)
                continue;
            uint64_t support = cdcl->supports.items[lemma->support.start + word];
            lemma->sleeping += (uint32_t)((support & now) != 0) - ((support & before) != 0);
        }
        meter->steps += cdcl->lemmas.count / 2;
    }
}

static void unite(uint64_t *restrict into, const uint64_t *restrict words, size_t width) {
    for (size_t i = 0; i < width; i++)
        into[i] |= words[i];
}

static void add_support(tm_cdcl *cdcl, uint64_t *into, const tm_stored *clause) {
    if (clause->lemma) {
        tm_support support = cdcl->lemmas.items[clause->lemma].support;
        unite(into, cdcl->supports.items + support.start, support.width);
    } else if (cdcl->role.items[clause->constraint] != TM_CRITICAL) {
        uint32_t *bit = &cdcl->bit_of.items[clause->constraint];
        if (!*bit) {
            *bit = (uint32_t)cdcl->constraint_of.count;
            cdcl->constraint_of.items[cdcl->constraint_of.count++] = clause->constraint;
        }
        into[*bit / 64] |= tm_bit(*bit);
    }
}

void tm_cdcl_gather_nothing(tm_cdcl *cdcl) {
    memset(cdcl->gathered.items, 0, width_in_use(cdcl) * sizeof(uint64_t));
}

void tm_cdcl_gather_clause(tm_cdcl *cdcl, const tm_stored *clause) {
    add_support(cdcl, cdcl->gathered.items, clause);
}

/* Walks the reasons at level 0, down to literals whose support is known. It borrows the upper half
 * of `stack`. */
static void trace_root(tm_cdcl *cdcl, tm_literal root, uint64_t *into, tm_meter *meter) {
    tm_literal *queue = cdcl->stack.items + cdcl->variable_count + 1;
    size_t count = 0;
    queue[count++] = root;
    tm_cdcl_about(cdcl, root)->mark |= TM_ROOT_SEEN;
    for (size_t next = 0; next < count; next++) {
        tm_support known = cdcl->root_support.items[tm_variable(queue[next])];
        if (known.start) {
            unite(into, cdcl->root_supports.items + known.start, known.width);
            continue;
        }
        const tm_stored *reason = tm_cdcl_clause(cdcl, tm_cdcl_about(cdcl, queue[next])->reason);
        add_support(cdcl, into, reason);
        for (uint32_t i = 0; i < reason->length; i++) {
            uint8_t *mark = &tm_cdcl_about(cdcl, reason->literals[i])->mark;
            if (!(*mark & TM_ROOT_SEEN))
                queue[count++] = reason->literals[i];
            *mark |= TM_ROOT_SEEN;
        }
    }
    meter->steps += 3 * count;
    while (count)
        tm_cdcl_about(cdcl, queue[--count])->mark &= (uint8_t)~TM_ROOT_SEEN;
}

static bool learn_root_support(tm_cdcl *cdcl, tm_literal literal, tm_meter *meter) {
    uint64_t *scratch = cdcl->gathered.items + cdcl->gathered.count / 2;
    trace_root(cdcl, literal, scratch, meter);
    size_t start = cdcl->root_supports.count, width = width_in_use(cdcl);
    while (width && !scratch[width - 1])
        width--;
    bool fits = start + width <= UINT32_MAX && TM_RESERVE(cdcl->root_supports, start + width);
    if (fits) {
        memcpy(cdcl->root_supports.items + start, scratch, width * sizeof *scratch);
        cdcl->root_supports.count += width;
        cdcl->root_support.items[tm_variable(literal)] =
            (tm_support){(uint32_t)start, (uint32_t)width};
    }
    memset(scratch, 0, width * sizeof *scratch);
    return fits;
}

bool tm_cdcl_gather_root(tm_cdcl *cdcl, tm_literal literal, tm_meter *meter) {
    enum { MOST_WORDS = 1 << 23 };
    if (cdcl->role.count == 1)
        return true;
    if (cdcl->root_supports.count > MOST_WORDS)
        tm_cdcl_forget_roots(cdcl);
    if (!TM_EXTEND(cdcl->root_support, (size_t)cdcl->variable_count + 1))
        return false;
    const tm_support *known = &cdcl->root_support.items[tm_variable(literal)];
    if (!known->start && !learn_root_support(cdcl, literal, meter))
        return false;
    unite(cdcl->gathered.items, cdcl->root_supports.items + known->start, known->width);
    return true;
}

static void add_to_core(tm_cdcl *cdcl, uint32_t constraint) {
    if (cdcl->role.items[constraint] != TM_CRITICAL && !cdcl->in_core.items[constraint]) {
        cdcl->in_core.items[constraint] = 1;
        cdcl->core.items[cdcl->core.count++] = constraint;
    }
}

/* Constraints met directly get no bit, which keeps supports narrow. */
static void trace_clause(tm_cdcl *cdcl, tm_ref ref) {
    const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
    if (clause->lemma)
        tm_cdcl_gather_clause(cdcl, clause);
    else
        add_to_core(cdcl, clause->constraint);
    for (uint32_t i = 0; i < clause->length; i++)
        tm_cdcl_mark(cdcl, clause->literals[i], TM_SEEN);
}

void tm_cdcl_trace(tm_cdcl *cdcl, tm_ref conflict, tm_literal assumption, tm_meter *meter) {
    cdcl->core.count = cdcl->failed.count = 0;
    tm_cdcl_gather_nothing(cdcl);
    if (conflict) {
        trace_clause(cdcl, conflict);
    } else {
        tm_cdcl_mark(cdcl, assumption, TM_SEEN);
        cdcl->failed.items[cdcl->failed.count++] = assumption;
    }
    for (size_t next = 0; next < cdcl->marked.count; next++) {
        tm_literal literal = cdcl->marked.items[next]; /* it is false */
        tm_ref reason = tm_cdcl_about(cdcl, literal)->reason;
        if (reason)
            trace_clause(cdcl, reason);
        else
            cdcl->failed.items[cdcl->failed.count++] = tm_not(literal);
    }
    for (uint32_t word = 0; word < width_in_use(cdcl); word++)
        for (uint64_t rest = cdcl->gathered.items[word]; rest; rest &= rest - 1)
            add_to_core(cdcl, cdcl->constraint_of.items[64 * word + tm_lowest_bit(rest)]);
    for (size_t i = 0; i < cdcl->core.count; i++)
        cdcl->in_core.items[cdcl->core.items[i]] = 0;
    meter->steps += 3 * cdcl->marked.count + cdcl->core.count;
    tm_cdcl_clear_marks(cdcl);
}
