"""Formulas as lists of (constraint, literals), and two judges that owe nothing to twomus."""

import gzip
import itertools

from support.common import run


def parse(path):
    """For tidy files only."""
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    lines = content.decode("latin-1").split("\n%")[0].splitlines()
    formula, literals, group = [], [], None
    for word in " ".join(line for line in lines if line[:1] not in "cp").split():
        if word.startswith("{"):
            group = int(word[1:-1])
        elif word != "0":
            literals.append(int(word))
        else:
            formula.append((len(formula) + 1 if group is None else group, literals))
            literals = []
    return formula


def plain(clauses):
    return list(enumerate(clauses, 1))


def dimacs(formula, grouped=False):
    variables = max((abs(x) for _, clause in formula for x in clause), default=0)
    header = f"p cnf {variables} {len(formula)}"
    if grouped:
        header = f"p gcnf {variables} {len(formula)} {max(owner for owner, _ in formula)}"
    lines = [[f"{{{owner}}}"] * grouped + [*map(str, clause), "0"] for owner, clause in formula]
    return "\n".join([header, *map(" ".join, lines), ""])


def random_formula(dice, grouped=False, longest=3, most=10):
    variables = dice.randint(2, 4)
    lengths = [1, 1, 2, 2, 2, longest, longest]
    clauses = [[dice.choice([-1, 1]) * dice.randint(1, variables)
                for _ in range(dice.choice(lengths) * (dice.random() > 0.005))]
               for _ in range(dice.randint(3, most))]
    return [(dice.randint(0, 6), clause) for clause in clauses] if grouped else plain(clauses)


def all_muses(formula):
    """By truth table."""
    variables = sorted({abs(x) for _, clause in formula for x in clause})
    ids = sorted({owner for owner, _ in formula} - {0})
    satisfiable = []
    for model in itertools.product(*([v, -v] for v in variables)):
        violated = {owner for owner, clause in formula if set(clause).isdisjoint(model)}
        if 0 not in violated:
            satisfiable.append(set(ids) - violated)
    muses = []
    for size in range(len(ids) + 1):
        for subset in map(set, itertools.combinations(ids, size)):
            if not any(subset <= s for s in satisfiable) and not any(m <= subset for m in muses):
                muses.append(subset)
    return sorted(tuple(sorted(mus)) for mus in muses)


def is_mus(formula, ids):
    """By the cadical command."""
    wanted = {0, *ids}
    kept = [(owner, clause) for owner, clause in formula if owner in wanted]

    def decide(left_out):
        rest = [(owner, clause) for owner, clause in kept if owner != left_out]
        return run("cadical", "-q", "-n", stdin=dimacs(rest)).returncode

    return decide(None) == 20 and all(decide(owner) == 10 for owner in ids)
