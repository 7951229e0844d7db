#include "core/general/diagram/residual.h"

#include "util/union_find.h"

bool tm_residual_open(tm_residual *residual, const tm_part *part, const uint32_t *place) {
    size_t variables = (size_t)part->variable_count + 1, clauses = part->clause_count;
    residual->part = part;
    residual->place = place;
    residual->trail.count = residual->labels.count = residual->components.count = 0;
    if (!TM_ZERO(residual->value, 2 * variables) ||
        !TM_ZERO(residual->occurrences, 2 * variables) || !TM_ZERO(residual->parent, variables) ||
        !TM_ZERO(residual->first_of, variables) || !TM_ZERO(residual->is_open, clauses) ||
        !TM_ZERO(residual->clauses, clauses) || !TM_RESERVE(residual->next_of, clauses) ||
        !TM_RESERVE(residual->open, clauses) || !TM_RESERVE(residual->trail, variables) ||
        !TM_RESERVE(residual->variables, variables))
        return false;
    for (uint32_t clause = 0; clause < clauses; clause++)
        residual->clauses.items[clause] = clause;
    return true;
}

static void assign(tm_residual *residual, tm_literal literal) {
    residual->value.items[literal] = 1;
    residual->value.items[tm_not(literal)] = -1;
    residual->trail.items[residual->trail.count++] = literal;
}

enum { SATISFIED = -1 };

/* The number of open literals, and the last of them; or SATISFIED. */
static int64_t count_open(const tm_residual *residual, uint32_t clause, tm_literal *last) {
    tm_span literals = tm_part_clause(residual->part, clause);
    int64_t count = 0;
    for (size_t i = 0; i < literals.count; i++) {
        int8_t value = residual->value.items[literals.items[i]];
        if (value > 0)
            return SATISFIED;
        count += !value;
        *last = value ? *last : literals.items[i];
    }
    return count;
}

bool tm_residual_decide(tm_residual *residual, tm_literal literal) {
    uint32_t hard_count = tm_part_size(residual->part, 0);
    size_t next = residual->trail.count;
    for (assign(residual, literal); next < residual->trail.count; next++) {
        tm_span clauses = tm_part_occurrences(residual->part, tm_not(residual->trail.items[next]));
        for (size_t i = 0; i < clauses.count && clauses.items[i] < hard_count; i++) {
            tm_literal last = 0;
            int64_t open = count_open(residual, clauses.items[i], &last);
            residual->steps += 1 + tm_part_clause(residual->part, clauses.items[i]).count / 4;
            if (!open)
                return false;
            if (open == 1)
                assign(residual, last);
        }
    }
    return true;
}

void tm_residual_backtrack(tm_residual *residual, size_t trail_count) {
    while (residual->trail.count > trail_count) {
        tm_literal literal = residual->trail.items[--residual->trail.count];
        residual->value.items[literal] = residual->value.items[tm_not(literal)] = 0;
    }
}

static void sort_out(tm_residual *residual, uint32_t clause) {
    tm_span literals = tm_part_clause(residual->part, clause);
    uint32_t *occurrences = residual->occurrences.items;
    tm_literal last = 0;
    int64_t open = count_open(residual, clause, &last);
    residual->steps += 1 + literals.count / 4;
    if (!open)
        residual->labels.items[residual->labels.count++] =
            residual->part->source_clause.items[clause];
    if (open <= 0)
        return;
    residual->is_open.items[residual->open.items[residual->open.count++] = clause] = 1;
    for (size_t i = 0; i < literals.count; i++) {
        tm_literal literal = literals.items[i];
        if (!residual->value.items[literal] && !occurrences[literal]++ &&
            !occurrences[tm_not(literal)])
            residual->variables.items[residual->variables.count++] = tm_variable(literal);
    }
}

static void assign_if_pure(tm_residual *residual, tm_literal literal) {
    if (!residual->value.items[literal] && !residual->occurrences.items[tm_not(literal)])
        assign(residual, literal);
}

static void close_clause(tm_residual *residual, uint32_t clause) {
    tm_span literals = tm_part_clause(residual->part, clause);
    residual->is_open.items[clause] = 0;
    for (size_t i = 0; i < literals.count; i++)
        if (!residual->value.items[literals.items[i]] &&
            !--residual->occurrences.items[literals.items[i]])
            assign_if_pure(residual, tm_not(literals.items[i]));
}

static void assign_pure_literals(tm_residual *residual) {
    size_t next = residual->trail.count;
    for (size_t i = 0; i < residual->variables.count; i++) {
        assign_if_pure(residual, tm_positive(residual->variables.items[i]));
        assign_if_pure(residual, tm_not(tm_positive(residual->variables.items[i])));
    }
    for (; next < residual->trail.count; next++) {
        tm_span clauses = tm_part_occurrences(residual->part, residual->trail.items[next]);
        residual->steps += 1 + clauses.count / 2;
        for (size_t i = 0; i < clauses.count; i++)
            if (residual->is_open.items[clauses.items[i]])
                close_clause(residual, clauses.items[i]);
    }
}

/* Threads the open clauses into a list for each component. */
static void connect(tm_residual *residual) {
    uint32_t *parent = residual->parent.items, *next_of = residual->next_of.items;
    for (size_t i = 0; i < residual->open.count; i++) {
        uint32_t clause = residual->open.items[i], root = 0;
        tm_span literals = tm_part_clause(residual->part, clause);
        for (size_t j = 0; residual->is_open.items[clause] && j < literals.count; j++) {
            uint32_t variable = tm_variable(literals.items[j]);
            if (!residual->value.items[literals.items[j]])
                root = root ? tm_unite(parent, root, variable) : variable;
        }
        next_of[clause] = root;
        residual->steps += 1 + literals.count;
    }
    for (size_t i = residual->open.count; i--;) {
        uint32_t clause = residual->open.items[i];
        if (!residual->is_open.items[clause])
            continue;
        uint32_t *first = &residual->first_of.items[tm_find_root(parent, next_of[clause])];
        next_of[clause] = *first;
        *first = clause + 1;
        residual->is_open.items[clause] = 0;
    }
}

/* A hard clause of two literals is there whenever its variables are, so it needs no hash. */
static tm_open_component push_clauses(tm_residual *residual, uint32_t first) {
    const tm_part *part = residual->part;
    tm_open_component component = {.begin = residual->clauses.count};
    for (uint32_t at = first; at; at = residual->next_of.items[at - 1]) {
        residual->clauses.items[residual->clauses.count++] = at - 1;
        if (part->owner.items[at - 1] || tm_part_clause(part, at - 1).count > 2)
            tm_fingerprint_toggle(&component.key, tm_fingerprint_of_one((uint64_t)at << 32));
    }
    component.end = residual->clauses.count;
    return component;
}

static uint64_t merit_of(const tm_residual *residual, tm_literal literal) {
    const uint32_t *occurrences = residual->occurrences.items;
    return residual->place ? residual->place[tm_variable(literal)]
                           : (uint64_t)occurrences[literal] * occurrences[tm_not(literal)];
}

/* Meanwhile, `first_of` has the place of each root's component. */
static void push_components(tm_residual *residual) {
    tm_span variables = TM_SPAN(residual->variables);
    uint32_t *first_of = residual->first_of.items;
    for (size_t i = 0; i < variables.count; i++) {
        uint32_t *first = &first_of[variables.items[i]];
        if (*first) {
            residual->components.items[residual->components.count] = push_clauses(residual, *first);
            *first = (uint32_t)residual->components.count++;
        }
    }
    for (size_t i = 0; i < variables.count; i++) {
        tm_literal literal = tm_positive(variables.items[i]);
        if (residual->value.items[literal])
            continue;
        uint32_t root = tm_find_root(residual->parent.items, variables.items[i]);
        tm_open_component *component = &residual->components.items[first_of[root]];
        tm_fingerprint_toggle(&component->key, tm_fingerprint_of_one(variables.items[i]));
        literal += residual->occurrences.items[literal] < residual->occurrences.items[literal + 1];
        if (!component->decision ||
            merit_of(residual, literal) > merit_of(residual, component->decision))
            component->decision = literal;
    }
}

bool tm_residual_split(tm_residual *residual, size_t begin, size_t end) {
    size_t count = end - begin;
    if (!TM_RESERVE(residual->clauses, residual->clauses.count + count) ||
        !TM_RESERVE(residual->labels, residual->labels.count + count + 1) ||
        !TM_RESERVE(residual->components, residual->components.count + count))
        return false;
    residual->open.count = residual->variables.count = 0;
    for (size_t i = begin; i < end; i++)
        sort_out(residual, residual->clauses.items[i]);
    assign_pure_literals(residual);
    connect(residual);
    push_components(residual);
    for (size_t i = 0; i < residual->variables.count; i++) {
        uint32_t variable = residual->variables.items[i];
        residual->parent.items[variable] = residual->first_of.items[variable] = 0;
        residual->occurrences.items[tm_positive(variable)] = 0;
        residual->occurrences.items[tm_not(tm_positive(variable))] = 0;
    }
    residual->steps += 3 * residual->variables.count;
    return true;
}

void tm_residual_release(tm_residual *residual) {
    void *arrays[] = {
        residual->value.items,   residual->trail.items,      residual->clauses.items,
        residual->labels.items,  residual->components.items, residual->occurrences.items,
        residual->parent.items,  residual->first_of.items,   residual->is_open.items,
        residual->next_of.items, residual->open.items,       residual->variables.items};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]);
    *residual = (tm_residual){0};
}
