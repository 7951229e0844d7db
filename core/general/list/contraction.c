#include "core/general/list/contraction.h"

enum { LONGEST_RESOLVENT = 64 }; /* keeps the work linear */

typedef struct link {
    uint32_t start, length; /* in `literals` */
    uint32_t owner;
    bool gone;
} link;

typedef struct member {
    uint32_t size; /* clauses that are left */
    uint32_t next,
        last; /* the other constraints of its class; `last` is 0 unless it is the first */
} member;

/* With one occurrence, the sum of the clauses is that clause. */
typedef struct tally {
    uint32_t count, sum;
} tally;

typedef struct contractor {
    tm_part part; /* its `literals` grow by the resolvents */
    link *clauses;
    member *constraints;
    tally *tallies;
    uint32_t *pending; /* variables */
    size_t pending_count;
    uint8_t *is_pending, *in_resolvent;
} contractor;

static void count_clause(contractor *work, uint32_t clause, uint32_t change) {
    const link *record = &work->clauses[clause];
    for (uint32_t i = 0; i < record->length; i++) {
        tm_literal literal = work->part.literals.items[record->start + i];
        work->tallies[literal].count += change;
        work->tallies[literal].sum += change * clause;
        if (!work->is_pending[tm_variable(literal)])
            work->pending[work->pending_count++] = tm_variable(literal);
        work->is_pending[tm_variable(literal)] = 1;
    }
}

/* The resolvent belongs to `kept`. That is right if `lost` is there whenever `kept` is, or if
 * neither constraint has anything else to give. */
static bool may_absorb(const contractor *work, uint32_t kept, uint32_t lost) {
    return !lost || kept == lost ||
           (kept && work->constraints[kept].size == 1 && work->constraints[lost].size == 1);
}

/* Writes it behind the literals, and gives its length; UINT32_MAX for a tautology. */
static uint32_t write_resolvent(contractor *work, const link *pair[2], uint32_t variable) {
    tm_literal *literals = work->part.literals.items, *out = literals + work->part.literals.count;
    uint32_t length = 0;
    bool is_tautology = false;
    for (size_t side = 0; side < 2; side++) {
        for (uint32_t i = 0; i < pair[side]->length; i++) {
            tm_literal literal = literals[pair[side]->start + i];
            if (tm_variable(literal) == variable || work->in_resolvent[literal])
                continue;
            is_tautology = is_tautology || work->in_resolvent[tm_not(literal)];
            work->in_resolvent[out[length++] = literal] = 1;
        }
    }
    for (uint32_t i = 0; i < length; i++)
        work->in_resolvent[out[i]] = 0;
    return is_tautology ? UINT32_MAX : length;
}

static void join_classes(contractor *work, uint32_t kept, uint32_t lost) {
    member *all = work->constraints;
    all[lost].size--;
    if (!lost || kept == lost)
        return;
    all[all[kept].last].next = lost;
    all[kept].last = all[lost].last;
    all[lost].last = 0;
}

/* False when memory runs out. */
static bool resolve_if_singular(contractor *work, uint32_t variable) {
    const tally *sides = &work->tallies[tm_positive(variable)];
    if (sides[0].count != 1 || sides[1].count != 1)
        return true;
    bool second_stays = !work->clauses[sides[0].sum].owner;
    uint32_t stays = sides[second_stays].sum, goes = sides[!second_stays].sum;
    link *kept = &work->clauses[stays], *lost = &work->clauses[goes];
    tm_ids *literals = &work->part.literals;
    size_t most = (size_t)kept->length + lost->length;
    if (most > LONGEST_RESOLVENT || literals->count + most > UINT32_MAX ||
        !may_absorb(work, kept->owner, lost->owner))
        return true;
    if (!TM_RESERVE(*literals, literals->count + most))
        return false;
    uint32_t length = write_resolvent(work, (const link *[]){kept, lost}, variable);
    if (length == UINT32_MAX)
        return true;
    count_clause(work, stays, UINT32_MAX);
    count_clause(work, goes, UINT32_MAX);
    kept->start = (uint32_t)literals->count;
    literals->count += kept->length = length;
    count_clause(work, stays, 1);
    lost->gone = true;
    join_classes(work, kept->owner, lost->owner);
    return true;
}

static bool set_up(contractor *work, tm_pool *pool) {
    const tm_part *part = &work->part;
    TM_TAKE(pool, work->clauses, part->clause_count);
    TM_TAKE(pool, work->constraints, (size_t)part->constraint_count + 1);
    TM_TAKE(pool, work->tallies, tm_part_literal_slots(part));
    TM_TAKE(pool, work->in_resolvent, tm_part_literal_slots(part));
    TM_TAKE(pool, work->pending, part->variable_count);
    TM_TAKE(pool, work->is_pending, (size_t)part->variable_count + 1);
    if (pool->failed)
        return false;
    for (uint32_t id = 0; id <= part->constraint_count; id++)
        work->constraints[id] = (member){.size = tm_part_size(part, id), .last = id};
    for (uint32_t clause = 0; clause < part->clause_count; clause++) {
        work->clauses[clause] = (link){.start = part->clause_start.items[clause],
                                       .length = (uint32_t)tm_part_clause(part, clause).count,
                                       .owner = part->owner.items[clause]};
        count_clause(work, clause, 1);
    }
    return true;
}

static void copy_clauses(const contractor *work, uint32_t id, tm_part *contracted) {
    const tm_part *part = &work->part;
    for (uint32_t clause = tm_part_first(part, id); clause < tm_part_first(part, id + 1);
         clause++) {
        const link *record = &work->clauses[clause];
        if (!record->gone)
            tm_part_add_clause(contracted,
                               (tm_span){part->literals.items + record->start, record->length}, 0);
    }
}

static bool write_classes(const contractor *work, tm_contraction *contraction,
                          tm_part *contracted) {
    uint32_t count = work->part.constraint_count;
    tm_sets *members = &contraction->members;
    tm_sets_clear(members);
    if (!TM_ZERO(contraction->class_of, (size_t)count + 1) ||
        !TM_RESERVE(members->ids, (size_t)count + 1) ||
        !TM_RESERVE(members->ends, (size_t)count + 1))
        return false;
    members->ends.items[members->ends.count++] = 0;
    tm_part_begin(contracted, work->part.variable_count);
    copy_clauses(work, 0, contracted);
    for (uint32_t id = 1; id <= count; id++) {
        if (!work->constraints[id].last)
            continue;
        tm_part_add_constraint(contracted, id);
        copy_clauses(work, id, contracted);
        for (uint32_t at = id; at; at = work->constraints[at].next) {
            members->ids.items[members->ids.count++] = at - 1;
            contraction->class_of.items[at - 1] = (uint32_t)members->ends.count;
        }
        members->ends.items[members->ends.count++] = members->ids.count;
    }
    return tm_part_end(contracted);
}

bool tm_contract_chains(tm_contraction *contraction, tm_part *contracted, const tm_part *source,
                        tm_span constraints, tm_context *context) {
    tm_pool pool = {0};
    contractor work = {0};
    bool fits = tm_part_select(&work.part, source, constraints) && set_up(&work, &pool);
    while (fits && work.pending_count) {
        uint32_t variable = work.pending[--work.pending_count];
        work.is_pending[variable] = 0;
        fits = resolve_if_singular(&work, variable);
    }
    fits = fits && write_classes(&work, contraction, contracted);
    tm_charge(context, 8 * work.part.literals.count + source->variable_count / 16);
    tm_part_release(&work.part);
    tm_pool_release(&pool);
    return fits;
}

void tm_contraction_release(tm_contraction *contraction) {
    tm_sets_release(&contraction->members);
    TM_RELEASE(contraction->class_of);
}
