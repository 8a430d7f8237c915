"""The baseline for shortest paths: the packing of cycles as an integer programme, in SciPy's milp.

Usage: python3 packing.py PAIRS.json  with PAIRS a list of ["ordinary", from, to].
Prints a line for each pair: the ms, and the moves. Only cycles of up to LONGEST games are listed,
which favours this baseline: its packing is not proven best among all cycles.
"""
import json
import sys
import time

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix

LONGEST = 6


def cycles_from(walk, heads):
    """The cycles that continue this walk and have no player below its first."""
    for head in heads[walk[-1]]:
        if head == walk[0]:
            yield list(zip(walk, walk[1:] + [head]))
        elif head > walk[0] and head not in walk and len(walk) < LONGEST:
            yield from cycles_from(walk + [head], heads)


def distance(first, second):
    players = range(len(first))
    heads = [[v for v in players if first[u][v] > second[u][v]] for u in players]
    games = {arc: at for at, arc in enumerate((u, v) for u in players for v in heads[u])}
    cycles = [cycle for start in players for cycle in cycles_from([start], heads)]
    rows, columns = zip(*((games[arc], at) for at, cycle in enumerate(cycles) for arc in cycle))
    uses = coo_matrix((numpy.ones(len(rows)), (rows, columns)), shape=(len(games), len(cycles)))
    ones = numpy.ones(len(cycles))
    best = milp(-ones, constraints=LinearConstraint(uses, ub=1), integrality=ones, bounds=Bounds(0, 1))
    return len(games) - 2 * round(-best.fun)


with open(sys.argv[1], encoding="utf-8") as file:
    for _, a, b in json.load(file):
        start = time.perf_counter()
        moves = distance(a, b)
        print(1000 * (time.perf_counter() - start), moves)
