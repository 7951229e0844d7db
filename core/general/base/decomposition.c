#include "core/general/base/decomposition.h"

#include "util/union_find.h"

/* The forest has the constraints first, so that a component's root is its first constraint. */
typedef struct splitter {
    const tm_part *part;
    int8_t *value;
    tm_literal *trail;
    size_t trail_count;
    uint32_t *false_count; /* by hard clause */
    uint32_t *parent;      /* by node: a constraint, or a variable after those */
    uint32_t *component;   /* by root, from 1; 0 if it has no clause left */
    uint32_t *node;        /* by clause: one of its nodes, or 0 if it is satisfied */
} splitter;

/* The clause has one literal at most that is not known to be false. False if it has none. */
static bool assert_last_literal(splitter *work, tm_span clause) {
    for (size_t i = 0; i < clause.count; i++) {
        tm_literal literal = clause.items[i];
        if (!work->value[literal]) {
            work->value[literal] = 1;
            work->value[tm_not(literal)] = -1;
            work->trail[work->trail_count++] = literal;
        }
        if (work->value[literal] > 0)
            return true;
    }
    return false;
}

/* False on a conflict. */
static bool propagate(splitter *work) {
    const tm_part *part = work->part;
    uint32_t hard_count = tm_part_size(part, 0);
    for (uint32_t clause = 0; clause < hard_count; clause++) {
        tm_span literals = tm_part_clause(part, clause);
        if (literals.count <= 1 && !assert_last_literal(work, literals))
            return false;
    }
    for (size_t next = 0; next < work->trail_count; next++) {
        tm_span clauses = tm_part_occurrences(part, tm_not(work->trail[next]));
        for (size_t i = 0; i < clauses.count && clauses.items[i] < hard_count; i++) {
            tm_span literals = tm_part_clause(part, clauses.items[i]);
            if (++work->false_count[clauses.items[i]] + 1 == literals.count &&
                !assert_last_literal(work, literals))
                return false;
        }
    }
    return true;
}

static bool is_satisfied(const int8_t *value, tm_span clause) {
    for (size_t i = 0; i < clause.count; i++)
        if (value[clause.items[i]] > 0)
            return true;
    return false;
}

/* False if stopped. */
static bool connect(splitter *work, tm_meter *meter) {
    const tm_part *part = work->part;
    for (uint32_t clause = 0; clause < part->clause_count; clause++) {
        tm_span literals = tm_part_clause(part, clause);
        if (tm_meter_tick(meter, 1 + literals.count))
            return false;
        if (is_satisfied(work->value, literals))
            continue;
        uint32_t root = part->owner.items[clause];
        for (size_t i = 0; i < literals.count; i++) {
            uint32_t node = part->constraint_count + tm_variable(literals.items[i]);
            if (!work->value[literals.items[i]])
                root = root ? tm_unite(work->parent, root, node) : node;
        }
        work->node[clause] = root;
    }
    return true;
}

/* Gives the number of components. */
static uint32_t number_components(splitter *work) {
    uint32_t count = 0, hard_count = tm_part_size(work->part, 0), total = work->part->clause_count;
    for (uint32_t i = 0; i < total; i++) {
        uint32_t *node = &work->node[(i + (size_t)hard_count) % total];
        if (!*node)
            continue;
        *node = tm_find_root(work->parent, *node);
        if (!work->component[*node])
            work->component[*node] = ++count;
    }
    return count;
}

static bool collect(tm_decomposition *decomposition, splitter *work, uint32_t *key) {
    const tm_part *part = work->part;
    uint32_t count = number_components(work), hard_count = tm_part_size(part, 0);
    for (uint32_t clause = hard_count; clause < part->clause_count; clause++)
        if (work->node[clause])
            key[part->owner.items[clause]] = work->component[work->node[clause]];
    for (uint32_t clause = 0; clause < hard_count; clause++)
        work->node[clause] = work->component[work->node[clause]];
    return tm_sets_partition(&decomposition->constraints,
                             (tm_span){key, (size_t)part->constraint_count + 1}, count) &&
           tm_sets_partition(&decomposition->hard_clauses, (tm_span){work->node, hard_count},
                             count);
}

tm_outcome tm_decompose(tm_decomposition *decomposition, tm_part *part, tm_meter *meter) {
    size_t nodes = (size_t)part->constraint_count + part->variable_count + 1;
    tm_sets_clear(&decomposition->constraints);
    tm_sets_clear(&decomposition->hard_clauses);
    if (!tm_part_index(part) || !TM_ZERO(decomposition->value, tm_part_literal_slots(part)) ||
        !TM_RESERVE(decomposition->clause, (size_t)part->variable_count + 1))
        return TM_NO_MEMORY;

    tm_pool pool = {0};
    splitter work = {.part = part, .value = decomposition->value.items};
    uint32_t *key = TM_TAKE(&pool, key, (size_t)part->constraint_count + 1);
    TM_TAKE(&pool, work.trail, part->variable_count);
    TM_TAKE(&pool, work.false_count, tm_part_size(part, 0));
    TM_TAKE(&pool, work.parent, nodes);
    TM_TAKE(&pool, work.component, nodes);
    TM_TAKE(&pool, work.node, part->clause_count);
    tm_outcome outcome = pool.failed ? TM_NO_MEMORY : TM_DONE;
    decomposition->is_refuted = outcome == TM_DONE && !propagate(&work);
    if (outcome == TM_DONE && !decomposition->is_refuted) {
        if (!connect(&work, meter))
            outcome = TM_STOPPED;
        else if (!collect(decomposition, &work, key))
            outcome = TM_NO_MEMORY;
    }
    tm_pool_release(&pool);
    return outcome;
}

static void copy_clause(tm_decomposition *decomposition, const tm_part *source, uint32_t clause,
                        tm_part *component) {
    tm_span literals = tm_part_clause(source, clause);
    tm_ids *open = &decomposition->clause;
    if (is_satisfied(decomposition->value.items, literals))
        return;
    open->count = 0;
    for (size_t i = 0; i < literals.count; i++)
        if (!decomposition->value.items[literals.items[i]])
            open->items[open->count++] = literals.items[i];
    tm_part_add_clause(component, TM_SPAN(*open), clause);
}

bool tm_component_copy(tm_decomposition *decomposition, size_t index, const tm_part *source,
                       tm_part *component) {
    tm_span hard = tm_sets_at(&decomposition->hard_clauses, index);
    tm_span constraints = tm_sets_at(&decomposition->constraints, index);
    tm_part_begin(component, source->variable_count);
    for (size_t i = 0; i < hard.count; i++)
        copy_clause(decomposition, source, hard.items[i], component);
    for (size_t i = 0; i < constraints.count; i++) {
        uint32_t id = constraints.items[i], end = tm_part_first(source, id + 1);
        tm_part_add_constraint(component, id);
        for (uint32_t clause = tm_part_first(source, id); clause < end; clause++)
            copy_clause(decomposition, source, clause, component);
    }
    return tm_part_end(component);
}

void tm_decomposition_release(tm_decomposition *decomposition) {
    tm_sets_release(&decomposition->constraints);
    tm_sets_release(&decomposition->hard_clauses);
    free(decomposition->value.items);
    free(decomposition->clause.items);
    *decomposition = (tm_decomposition){0};
}
