#include "core/general/base/part.h"

static void clear(tm_part *part) {
    part->variable_count = part->clause_count = part->constraint_count = 0;
    part->literals.count = part->owner.count = part->source_clause.count = 0;
    part->indexed = false;
    part->failed = !(TM_ZERO(part->clause_start, 1) && TM_ZERO(part->constraint_start, 1) &&
                     TM_ZERO(part->source_variable, 1) && TM_ZERO(part->source_constraint, 1) &&
                     TM_RESERVE(part->literals, 1));
}

void tm_part_begin(tm_part *part, uint32_t source_variables) {
    clear(part);
    part->failed = part->failed || !TM_EXTEND(part->renamed, (size_t)source_variables + 1);
}

void tm_part_add_constraint(tm_part *part, uint32_t source_constraint) {
    part->failed = part->failed || !TM_PUSH(part->constraint_start, part->clause_count) ||
                   !TM_PUSH(part->source_constraint, source_constraint);
    part->constraint_count++;
}

tm_literal tm_part_rename(tm_part *part, tm_literal literal) {
    if (part->failed)
        return 0;
    uint32_t *renamed = &part->renamed.items[tm_variable(literal)];
    if (!*renamed) {
        part->failed = !TM_PUSH(part->source_variable, tm_variable(literal));
        *renamed = part->failed ? 0 : ++part->variable_count;
    }
    return tm_signed_like(*renamed, literal);
}

void tm_part_add_clause(tm_part *part, tm_span literals, uint32_t source_clause) {
    size_t end = part->literals.count + literals.count;
    part->failed = part->failed || end > UINT32_MAX || !TM_RESERVE(part->literals, end) ||
                   !TM_PUSH(part->clause_start, (uint32_t)end) ||
                   !TM_PUSH(part->owner, part->constraint_count) ||
                   !TM_PUSH(part->source_clause, source_clause);
    for (size_t i = 0; i < literals.count && !part->failed; i++)
        part->literals.items[part->literals.count++] = tm_part_rename(part, literals.items[i]);
    part->clause_count++;
}

void tm_part_add_clauses_of(tm_part *part, const tm_part *source, uint32_t constraint) {
    uint32_t end = tm_part_first(source, constraint + 1);
    for (uint32_t clause = tm_part_first(source, constraint); clause < end; clause++)
        tm_part_add_clause(part, tm_part_clause(source, clause), clause);
}

bool tm_part_end(tm_part *part) {
    for (uint32_t variable = 1; variable <= part->variable_count; variable++)
        part->renamed.items[part->source_variable.items[variable]] = 0;
    return !part->failed && TM_PUSH(part->constraint_start, part->clause_count);
}

bool tm_part_select(tm_part *part, const tm_part *source, tm_span constraints) {
    tm_part_begin(part, source->variable_count);
    tm_part_add_clauses_of(part, source, 0);
    for (size_t i = 0; i < constraints.count; i++) {
        tm_part_add_constraint(part, constraints.items[i]);
        tm_part_add_clauses_of(part, source, constraints.items[i]);
    }
    return tm_part_end(part);
}

static bool fill_with_identity(tm_ids *ids, uint32_t highest) {
    if (!TM_RESERVE(*ids, (size_t)highest + 1))
        return false;
    for (ids->count = 0; ids->count <= highest; ids->count++)
        ids->items[ids->count] = (uint32_t)ids->count;
    return true;
}

static bool is_tautology(const tm_formula *formula, uint32_t clause) {
    const tm_clause *record = &formula->clauses.items[clause];
    return record->literal[0] && !tm_clause_has_arcs(record);
}

/* A counting sort of the clauses by constraint, into `source_clause`. */
static void sort_by_owner(tm_part *part, const tm_formula *formula) {
    uint32_t *start = part->constraint_start.items;
    for (uint32_t clause = 1; clause <= formula->clause_count; clause++)
        start[tm_formula_owner(formula, clause)] += !is_tautology(formula, clause);
    for (size_t i = 1; i < part->constraint_start.count; i++)
        start[i] += start[i - 1];
    for (uint32_t clause = formula->clause_count; clause; clause--)
        if (!is_tautology(formula, clause))
            part->source_clause.items[--start[tm_formula_owner(formula, clause)]] = clause;
    part->clause_count = start[formula->constraint_count + 1];
}

tm_outcome tm_part_copy(tm_part *part, const tm_formula *formula, tm_meter *meter) {
    size_t slots = (size_t)formula->clause_count + 1;
    size_t most_literals = 2 * (slots - formula->long_count) + formula->long_literals.count;
    clear(part);
    if (part->failed || most_literals > UINT32_MAX || !TM_RESERVE(part->literals, most_literals) ||
        !TM_RESERVE(part->clause_start, slots) || !TM_RESERVE(part->owner, slots) ||
        !TM_RESERVE(part->source_clause, slots) ||
        !TM_ZERO(part->constraint_start, (size_t)formula->constraint_count + 2) ||
        !fill_with_identity(&part->source_variable, formula->variable_count) ||
        !fill_with_identity(&part->source_constraint, formula->constraint_count))
        return TM_NO_MEMORY;
    part->variable_count = formula->variable_count;
    part->constraint_count = formula->constraint_count;
    sort_by_owner(part, formula);
    for (uint32_t clause = 0; clause < part->clause_count; clause++) {
        if (tm_meter_tick(meter, 1))
            return TM_STOPPED;
        uint32_t source = part->source_clause.items[part->source_clause.count++], length;
        const tm_literal *literals = tm_formula_literals(formula, source, &length);
        for (uint32_t i = 0; i < length; i++)
            part->literals.items[part->literals.count++] = literals[i];
        part->clause_start.items[part->clause_start.count++] = (uint32_t)part->literals.count;
        part->owner.items[part->owner.count++] = tm_formula_owner(formula, source);
    }
    return TM_DONE;
}

void tm_part_remove(tm_part *part, const uint8_t *is_gone) {
    uint32_t kept = 0, clause = 0, end = 0;
    for (uint32_t id = 0; id <= part->constraint_count; id++) {
        for (part->constraint_start.items[id] = kept; clause < tm_part_first(part, id + 1);
             clause++) {
            if (is_gone[clause])
                continue;
            tm_span literals = tm_part_clause(part, clause);
            part->clause_start.items[kept] = end;
            for (size_t i = 0; i < literals.count; i++)
                part->literals.items[end++] = literals.items[i];
            part->source_clause.items[kept] = part->source_clause.items[clause];
            part->owner.items[kept++] = id;
        }
    }
    part->literals.count = part->clause_start.items[kept] = end;
    part->clause_count = part->constraint_start.items[part->constraint_count + 1] = kept;
    part->indexed = false;
}

void tm_part_negate(const tm_part *part, uint32_t constraint, tm_ids *literals) {
    if (tm_part_size(part, constraint) != 1)
        return;
    tm_span clause = tm_part_clause(part, tm_part_first(part, constraint));
    for (size_t i = 0; i < clause.count; i++)
        literals->items[literals->count++] = tm_not(clause.items[i]);
}

bool tm_part_index(tm_part *part) {
    if (part->indexed)
        return true;
    if (!TM_ZERO(part->occurrence_start, tm_part_literal_slots(part) + 1) ||
        !TM_RESERVE(part->occurrences, part->literals.count + 1))
        return false;
    uint32_t *start = part->occurrence_start.items;
    for (size_t i = 0; i < part->literals.count; i++)
        start[part->literals.items[i]]++;
    for (size_t i = 1; i < part->occurrence_start.count; i++)
        start[i] += start[i - 1];
    for (uint32_t clause = part->clause_count; clause--;) {
        tm_span literals = tm_part_clause(part, clause);
        for (size_t i = 0; i < literals.count; i++)
            part->occurrences.items[--start[literals.items[i]]] = clause;
    }
    part->indexed = true;
    return true;
}

void tm_part_release(tm_part *part) {
    tm_ids *arrays[] = {&part->literals,         &part->clause_start,      &part->owner,
                        &part->constraint_start, &part->source_variable,   &part->source_clause,
                        &part->occurrences,      &part->source_constraint, &part->occurrence_start,
                        &part->renamed};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]->items);
    *part = (tm_part){0};
}
