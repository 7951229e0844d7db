/* A clause is the nearer, the fewer of its variables are unknown; each clause taken makes its own
 * known. Clauses without an unknown variable are always taken. */
#include "core/general/list/neighbours.h"

enum { RANKS = 3 };

typedef struct frontier {
    const tm_part *formula;
    uint8_t *is_known;   /* by variable */
    uint8_t *is_chosen;  /* by constraint */
    uint8_t *is_visited; /* by clause */
    uint32_t *known;     /* by clause: how many of its variables */
    uint32_t *queue[RANKS];
    size_t head[RANKS], tail[RANKS];
    uint64_t steps;
} frontier;

static void meet(frontier *search, tm_literal literal) {
    tm_span clauses = tm_part_occurrences(search->formula, literal);
    for (size_t i = 0; i < clauses.count; i++) {
        uint32_t clause = clauses.items[i];
        size_t unknown = tm_part_clause(search->formula, clause).count - ++search->known[clause];
        if (unknown < RANKS - 1 || search->known[clause] == 1) {
            size_t rank = unknown < RANKS - 1 ? unknown : RANKS - 1;
            search->queue[rank][search->tail[rank]++] = clause;
        }
    }
    search->steps += 2 * clauses.count;
}

static void visit_clause(frontier *search, uint32_t clause) {
    tm_span literals = tm_part_clause(search->formula, clause);
    search->is_visited[clause] = 1;
    for (size_t i = 0; i < literals.count; i++) {
        if (search->is_known[tm_variable(literals.items[i])])
            continue;
        search->is_known[tm_variable(literals.items[i])] = 1;
        meet(search, literals.items[i]);
        meet(search, tm_not(literals.items[i]));
    }
}

static void visit_constraint(frontier *search, uint32_t id) {
    search->is_chosen[id] = 1;
    uint32_t end = tm_part_first(search->formula, id + 1);
    for (uint32_t clause = tm_part_first(search->formula, id); clause < end; clause++)
        visit_clause(search, clause);
}

/* Hard clauses come with every selection, but the search has to pass through them. */
static void spread(frontier *search, tm_ids *chosen, size_t wanted) {
    for (size_t rank = 0, end = chosen->count + wanted;
         rank < (chosen->count < end ? RANKS : 1U);) {
        if (search->head[rank] == search->tail[rank]) {
            rank++;
            continue;
        }
        uint32_t clause = search->queue[rank][search->head[rank]++];
        uint32_t id = search->formula->owner.items[clause];
        if (!id && !search->is_visited[clause]) {
            visit_clause(search, clause);
        } else if (id && !search->is_chosen[id]) {
            chosen->items[chosen->count++] = id;
            visit_constraint(search, id);
        }
        rank = 0;
    }
}

bool tm_add_neighbours(tm_ids *chosen, const tm_part *formula, size_t wanted, tm_context *context) {
    tm_pool pool = {0};
    frontier search = {.formula = formula};
    TM_TAKE(&pool, search.is_known, (size_t)formula->variable_count + 1);
    TM_TAKE(&pool, search.is_chosen, (size_t)formula->constraint_count + 1);
    TM_TAKE(&pool, search.is_visited, formula->clause_count);
    TM_TAKE(&pool, search.known, formula->clause_count);
    for (size_t rank = 0; rank < RANKS; rank++)
        TM_TAKE(&pool, search.queue[rank], formula->clause_count);
    bool fits = !pool.failed && TM_RESERVE(*chosen, formula->constraint_count);
    for (size_t i = 0; fits && i < chosen->count; i++)
        visit_constraint(&search, chosen->items[i]);
    if (fits)
        spread(&search, chosen, wanted);
    tm_charge(context, search.steps + formula->clause_count / 2);
    tm_pool_release(&pool);
    return fits;
}
