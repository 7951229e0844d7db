/* The first unique implication point, recursive minimisation (Sörensson and Biere), and variables
 * that move to the front of the queue (Ryan). */
#include "core/general/sat/cdcl/analyse.h"

#include "core/general/sat/cdcl/support.h"

/* Gives the number of new literals on the current level; the others join the lemma. */
static uint32_t resolve(tm_cdcl *cdcl, tm_ref ref, tm_meter *meter) {
    const tm_stored *clause = tm_cdcl_clause(cdcl, ref);
    uint32_t opened = 0;
    tm_cdcl_gather_clause(cdcl, clause);
    cdcl->lemmas.items[clause->lemma].used = true;
    for (uint32_t i = 0; i < clause->length; i++) {
        tm_literal literal = clause->literals[i];
        const tm_cdcl_variable *variable = tm_cdcl_about(cdcl, literal);
        if (variable->mark)
            continue;
        tm_cdcl_mark(cdcl, literal, TM_SEEN);
        if (variable->level == tm_cdcl_level(cdcl))
            opened++;
        else if (variable->level)
            cdcl->learned.items[cdcl->learned.count++] = literal;
    }
    meter->steps += 2 + clause->length;
    return opened;
}

static void find_first_uip(tm_cdcl *cdcl, tm_ref conflict, tm_meter *meter) {
    const tm_literal *top = cdcl->trail.items + cdcl->trail.count;
    cdcl->learned.count = 1;
    for (uint32_t open = resolve(cdcl, conflict, meter);;) {
        while (!tm_cdcl_about(cdcl, *--top)->mark)
            ;
        if (!--open)
            break;
        open += resolve(cdcl, tm_cdcl_about(cdcl, *top)->reason, meter);
    }
    cdcl->learned.items[0] = tm_not(*top);
}

/* Shell's sort: these lists are short, and qsort's calls would dominate. */
static void sort_keys(uint64_t *keys, size_t count) {
    size_t gap = 1;
    while (gap < count / 3)
        gap = 3 * gap + 1;
    for (; gap; gap /= 3) {
        for (size_t i = gap; i < count; i++) {
            uint64_t key = keys[i];
            size_t at = i;
            for (; at >= gap && keys[at - gap] > key; at -= gap)
                keys[at] = keys[at - gap];
            keys[at] = key;
        }
    }
}

static void restamp(tm_cdcl *cdcl) {
    uint32_t stamp = cdcl->last_stamp = cdcl->variable_count;
    for (uint32_t at = cdcl->newest; at; at = cdcl->variables.items[at].older)
        cdcl->variables.items[at].stamp = stamp--;
}

static void move_to_front(tm_cdcl *cdcl, uint32_t moved) {
    tm_cdcl_variable *variables = cdcl->variables.items, *variable = &variables[moved];
    if (moved == cdcl->newest)
        return;
    variables[variable->older].newer = variable->newer;
    variables[variable->newer].older = variable->older;
    variable->older = cdcl->newest;
    variable->stamp = ++cdcl->last_stamp;
    variables[cdcl->newest].newer = moved;
    cdcl->newest = moved;
}

static void bump_marked(tm_cdcl *cdcl, tm_meter *meter) {
    uint64_t *keys = cdcl->keys.items;
    size_t count = 0;
    if (cdcl->last_stamp > INT32_MAX)
        restamp(cdcl);
    for (size_t i = 0; i < cdcl->marked.count; i++) {
        tm_literal literal = cdcl->marked.items[i];
        const tm_cdcl_variable *variable = tm_cdcl_about(cdcl, literal);
        if (variable->level)
            keys[count++] = (uint64_t)variable->stamp << 32 | tm_variable(literal);
    }
    sort_keys(keys, count);
    for (size_t i = 0; i < count; i++)
        move_to_front(cdcl, (uint32_t)keys[i]);
    meter->steps += 4 * count;
}

/* Stamps the lemma's levels, and counts them. */
static uint32_t mark_levels(tm_cdcl *cdcl, uint32_t stamp) {
    uint32_t levels = 0;
    for (size_t i = 0; i < cdcl->learned.count; i++) {
        uint32_t level = tm_cdcl_about(cdcl, cdcl->learned.items[i])->level;
        levels += cdcl->level_marks.items[level] != stamp;
        cdcl->level_marks.items[level] = stamp;
    }
    return levels;
}

/* The first literal of the reason whose standing is open, or 0. */
static tm_literal next_in_doubt(const tm_cdcl *cdcl, tm_literal literal) {
    const tm_stored *reason = tm_cdcl_clause(cdcl, tm_cdcl_about(cdcl, literal)->reason);
    for (uint32_t i = 0; i < reason->length; i++) {
        const tm_cdcl_variable *other = tm_cdcl_about(cdcl, reason->literals[i]);
        if (other->level && !(other->mark & (TM_SEEN | TM_IMPLIED)) &&
            reason->literals[i] != tm_not(literal))
            return reason->literals[i];
    }
    return 0;
}

/* Do the lemma's other literals imply this one? */
static bool is_implied(tm_cdcl *cdcl, tm_literal literal, tm_meter *meter) {
    tm_literal *stack = cdcl->stack.items;
    size_t depth = 0;
    if (!tm_cdcl_about(cdcl, literal)->reason)
        return false;
    for (stack[depth++] = literal; depth; meter->steps += 2) {
        tm_literal next = next_in_doubt(cdcl, stack[depth - 1]);
        const tm_cdcl_variable *variable = tm_cdcl_about(cdcl, next);
        if (!next) {
            tm_cdcl_mark(cdcl, stack[--depth], TM_IMPLIED);
        } else if (variable->reason && !(variable->mark & TM_NOT_IMPLIED) &&
                   cdcl->level_marks.items[variable->level]) {
            stack[depth++] = next;
        } else {
            while (depth > 1)
                tm_cdcl_mark(cdcl, stack[--depth], TM_NOT_IMPLIED);
            return false;
        }
    }
    return true;
}

/* A literal that left the lemma brings the reasons that implied it into the support. */
static void gather_reasons(tm_cdcl *cdcl, tm_literal literal) {
    tm_literal *stack = cdcl->stack.items;
    size_t depth = 0;
    for (stack[depth++] = literal; depth;) {
        const tm_stored *reason = tm_cdcl_clause(cdcl, tm_cdcl_about(cdcl, stack[--depth])->reason);
        tm_cdcl_gather_clause(cdcl, reason);
        for (uint32_t i = 0; i < reason->length; i++) {
            const tm_cdcl_variable *other = tm_cdcl_about(cdcl, reason->literals[i]);
            if (other->mark & (TM_SEEN | TM_GATHERED))
                continue;
            tm_cdcl_mark(cdcl, reason->literals[i], TM_GATHERED);
            if (other->level)
                stack[depth++] = reason->literals[i];
        }
    }
}

static void minimise(tm_cdcl *cdcl, tm_meter *meter) {
    tm_literal *literals = cdcl->learned.items;
    size_t kept = 1, count = cdcl->learned.count;
    for (size_t i = 1; i < count; i++) {
        tm_literal literal = literals[i];
        if (!is_implied(cdcl, literal, meter)) {
            literals[i] = literals[kept];
            literals[kept++] = literal;
        } else if (cdcl->role.count > 1) {
            gather_reasons(cdcl, literal);
        }
    }
    mark_levels(cdcl, 0);
    cdcl->learned.count = kept;
}

static void put_newest_second(tm_cdcl *cdcl) {
    tm_literal *literals = cdcl->learned.items;
    for (size_t i = 2; i < cdcl->learned.count; i++) {
        tm_literal literal = literals[i];
        if (tm_cdcl_about(cdcl, literal)->level > tm_cdcl_about(cdcl, literals[1])->level) {
            literals[i] = literals[1];
            literals[1] = literal;
        }
    }
}

uint32_t tm_cdcl_analyse(tm_cdcl *cdcl, tm_ref conflict, tm_meter *meter) {
    if (!TM_EXTEND(cdcl->level_marks, (size_t)tm_cdcl_level(cdcl) + 1))
        return 0;
    tm_cdcl_gather_nothing(cdcl);
    find_first_uip(cdcl, conflict, meter);
    bump_marked(cdcl, meter);
    uint32_t glue = mark_levels(cdcl, 1);
    minimise(cdcl, meter);
    put_newest_second(cdcl);
    for (size_t i = 0; glue && i < cdcl->marked.count; i++) {
        tm_literal literal = cdcl->marked.items[i];
        if (!tm_cdcl_about(cdcl, literal)->level && !tm_cdcl_gather_root(cdcl, literal, meter))
            glue = 0;
    }
    meter->steps += cdcl->marked.count * (1 + cdcl->constraint_of.count / 2048);
    tm_cdcl_clear_marks(cdcl);
    return glue;
}
