"""The baseline for a rule from text: the same loop in CPython.

It takes n and a number of steps, and prints the steps a second. It looks for no milestone.
"""
import sys
import time
from random import random


def meet(u, v):
    return (u + v + 1) // 2, (u + v) // 2


def run(n, steps):
    loads = [10 * n] + [0] * (n - 1)
    for _ in range(steps):
        u = int(random() * n)
        v = int(random() * (n - 1))
        if v >= u:
            v += 1
        loads[u], loads[v] = meet(loads[u], loads[v])


n, steps = map(int, sys.argv[1:])
began = time.process_time()
run(n, steps)
print(steps / (time.process_time() - began))
