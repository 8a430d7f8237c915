"""The baseline for construction: igraph builds a digraph with a regular tournament's degrees.

Usage: python3 realize.py ORDER. Prints the best of three times in ms.
"""
import sys
import timeit

import igraph

order = int(sys.argv[1])
degrees = [(order - 1) // 2] * order
runs = timeit.repeat(lambda: igraph.Graph.Realize_Degree_Sequence(degrees, degrees), number=1, repeat=3)
print(1000 * min(runs))
