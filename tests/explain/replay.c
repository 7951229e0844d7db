#include "tests/explain/replay.h"

typedef struct block {
    twomus_move opening;
    size_t facts, lemmas; /* how many there were before it */
} block;

typedef struct referee {
    const cnf *formula;
    twomus_list subset;
    twomus_argument argument;
    replayed seen;
    TM_VECTOR(block) open;
    TM_VECTOR(int32_t) lemmas;
} referee;

static bool knows(const referee *judge, int32_t literal) {
    return list_has((twomus_list){judge->seen.facts.items, judge->seen.facts.count}, literal);
}

static void learn(referee *judge, int32_t literal) { REQUIRE(TM_PUSH(judge->seen.facts, literal)); }

static twomus_list lemma_of(const referee *judge, twomus_move move) {
    REQUIRE(move.source > 0 && (size_t)move.source <= judge->argument.lemma_count);
    return judge->argument.lemmas[move.source - 1];
}

static void infer(referee *judge, twomus_move move) {
    twomus_list clause;
    if (move.kind == TWOMUS_APPLY) {
        REQUIRE(list_has((twomus_list){judge->lemmas.items, judge->lemmas.count}, move.source));
        clause = lemma_of(judge, move);
        judge->seen.applications++;
    } else {
        int32_t owner = cnf_owner(judge->formula, move.source);
        REQUIRE(!owner || list_has(judge->subset, owner));
        clause = cnf_clause(judge->formula, move.source);
    }
    for (size_t i = 0; i < clause.count; i++)
        REQUIRE(clause.items[i] == move.literal || knows(judge, -clause.items[i]));
    judge->seen.clashes = !clause.count || knows(judge, -move.literal);
    learn(judge, move.literal);
}

static void open_block(referee *judge, twomus_move move) {
    REQUIRE(TM_PUSH(judge->open, ((block){.opening = move,
                                          .facts = judge->seen.facts.count,
                                          .lemmas = judge->lemmas.count})));
    if (judge->open.count > judge->seen.deepest)
        judge->seen.deepest = judge->open.count;
    if (move.kind == TWOMUS_SUPPOSE)
        learn(judge, move.literal);
    for (size_t i = 0; move.kind == TWOMUS_CLAIM && i < lemma_of(judge, move).count; i++)
        learn(judge, -lemma_of(judge, move).items[i]);
}

static void close_block(referee *judge, twomus_move move) {
    REQUIRE(judge->open.count);
    block closed = judge->open.items[--judge->open.count];
    REQUIRE(closed.opening.kind == (move.kind == TWOMUS_PROVED ? TWOMUS_CLAIM : TWOMUS_SUPPOSE));
    REQUIRE(move.literal == -closed.opening.literal && move.source == closed.opening.source);
    judge->seen.facts.count = closed.facts;
    judge->lemmas.count = closed.lemmas;
    if (move.kind == TWOMUS_PROVED)
        REQUIRE(TM_PUSH(judge->lemmas, move.source));
    else
        learn(judge, move.literal);
}

replayed replay(const cnf *formula, twomus_list subset, twomus_argument argument) {
    referee judge = {.formula = formula, .subset = subset, .argument = argument};
    for (const twomus_move *move = argument.moves; move < argument.moves + argument.count; move++) {
        bool closes = move->kind == TWOMUS_CONCLUDE || move->kind == TWOMUS_PROVED;
        REQUIRE(closes == judge.seen.clashes);
        judge.seen.clashes = move->kind == TWOMUS_GAP;
        judge.seen.gaps += move->kind == TWOMUS_GAP;
        if (closes)
            close_block(&judge, *move);
        else if (move->kind == TWOMUS_SUPPOSE || move->kind == TWOMUS_CLAIM)
            open_block(&judge, *move);
        else if (move->kind != TWOMUS_GAP)
            infer(&judge, *move);
    }
    REQUIRE(!judge.open.count);
    free(judge.open.items);
    free(judge.lemmas.items);
    return judge.seen;
}

void add_pigeons(cnf *formula, int32_t holes) {
    int32_t before = formula->variables, row[16] = {0};
    for (int32_t pigeon = 0; pigeon <= holes; pigeon++) {
        for (int32_t hole = 0; hole < holes; hole++) {
            row[hole] = before + pigeon * holes + hole + 1;
            for (int32_t other = row[hole] - holes; other > before; other -= holes)
                CNF_ADD(formula, -other, -row[hole]);
        }
        cnf_add_to(formula, TWOMUS_NEXT, row, (size_t)holes);
    }
}
