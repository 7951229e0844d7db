"""The answers in order, by truth table, for formulas as lists of (constraint, literals)."""

import itertools


def violated(formula, model):
    return {owner for owner, clause in formula if set(clause).isdisjoint(model)}


def in_order(formula):
    """The MUS and the repair; None for one that does not exist."""
    variables = sorted({abs(x) for _, clause in formula for x in clause})
    rows = [violated(formula, model) for model in itertools.product(*([v, -v] for v in variables))]
    ids = sorted({owner for owner, _ in formula} - {0})

    def holds(subset):
        return any(row.isdisjoint([0, *subset]) for row in rows)

    mus, kept = set(ids), set()
    for each in reversed(ids):
        mus -= set() if holds(mus - {each}) else {each}
    for each in ids:
        kept |= {each} if holds(kept | {each}) else set()
    return None if holds(ids) else sorted(mus), sorted(set(ids) - kept) if holds([]) else None


def with_scattered_groups(dice, formula):
    """Ids too high to be kept as they are, which do not come in their order."""
    ids = [0, *dice.sample(range(10**6, 10**9), 6)]
    return [(ids[owner], clause) for owner, clause in formula]
