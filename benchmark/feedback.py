"""The baseline for ranking: igraph's exact minimum feedback arc set.

Usage: python3 feedback.py ROW...  with each row a word of 0s and 1s.
Prints the best of three times in ms, and the number of arcs.
"""
import sys
import timeit

import igraph

graph = igraph.Graph.Adjacency([[int(cell) for cell in row] for row in sys.argv[1:]])
found = []
runs = timeit.repeat(lambda: found.append(graph.feedback_arc_set(method="ip")), number=1, repeat=3)
print(1000 * min(runs), len(found[0]))
