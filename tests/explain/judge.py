"""Replays an explanation from its JSON, and compares its picture with that."""

import itertools
import re


def pigeons(holes):
    rows = [range(1 + holes * pigeon, 1 + holes * (pigeon + 1)) for pigeon in range(holes + 1)]
    return [*map(list, rows), *([-a, -b] for hole in zip(*rows)
                                for a, b in itertools.combinations(hole, 2))]


def argument_of(story):
    return story.get("argument", story["steps"])


def judge_steps(case, formula, story):
    """Each step must follow from what holds by then. Gives the arcs of the picture, as (step, step,
    source), with each step named by its index."""
    known, lemmas, blocks, arcs, clashes = {}, {}, [], set(), False
    for index, step in enumerate(argument_of(story)):
        case.assertEqual(clashes, "conclude" in step or "proved" in step)
        clashes = "gap" in step
        if "suppose" in step or "claim" in step:
            blocks.append((step, known))
            known = dict.fromkeys(step.get("from") or [step["suppose"]], index) | known
        elif "conclude" in step:
            opening, known = blocks.pop()
            case.assertEqual(opening, {"suppose": -step["conclude"]})
            known[step["conclude"]] = index
            arcs.add((index - 1, index, "so"))
        elif "proved" in step:
            opening, known = blocks.pop()
            case.assertEqual(opening["claim"], step["proved"])
            lemmas[step["proved"]] = [-x for x in opening["from"]]
        elif not clashes:
            if "lemma" in step:
                source, clause = f"lemma {step['lemma']}", lemmas[step["lemma"]]
            else:
                source, (owner, clause) = f"clause {step['clause']}", formula[step["clause"] - 1]
                case.assertIn(owner, [0, *story["mus"]])
                case.assertEqual(owner, step["constraint"])
            case.assertEqual({-x for x in step["from"]} | {step["to"]} - {None}, set(clause))
            arcs |= {(known[x], index, source) for x in step["from"]}
            clashes = not clause or -step["to"] in known
            if clause and clashes:
                arcs.add((known[-step["to"]], index, "clash"))
            known.setdefault(step["to"], index)
    case.assertTrue(clashes and not blocks)
    if "argument" not in story:
        case.assertEqual(story["clash"], step["to"] and abs(step["to"]))
    return arcs


def judge_picture(case, graph, story, arcs):
    """For a picture made with --all, of a formula without names."""
    labels = dict(re.findall(r'^  ([sc]\d+) \[label="([^"]*)"', graph, re.M))
    drawn = set()
    for tail, kind, head, label in re.findall(r'^  s(\d+) -> (.)(\d+) \[(?:label=")?(.*)', graph,
                                              re.M):
        source = labels[f"c{head}"] if kind == "c" else label
        drawn.add((int(tail), int(head), re.match(r" ?(\w+(?: \d+)?)", source)[1]))
    case.assertEqual(drawn, arcs)
    steps = argument_of(story)
    for index, step in enumerate(steps):
        if literal := step.get("to") or step.get("suppose") or step.get("conclude"):
            name = "Suppose " * ("suppose" in step) + "not " * (literal < 0) + f"x{abs(literal)}"
            case.assertEqual(labels[f"s{index}"].split("\\n")[0], name)
    case.assertEqual(re.findall(r"subgraph cluster(\d+)", graph),
                     [str(i) for i, step in enumerate(steps) if step.keys() & {"suppose", "claim"}])
