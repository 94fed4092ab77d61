"""Runs the rules that python_test.go makes up in real Python.

It differs from plain Python only where the manual says so: a value past 64 bits
fails, a / b is exact, and the random numbers are those of the engine.
"""
import ast
import json
import math
import sys
from fractions import Fraction

MASK, GAMMA = 2**64 - 1, 0x9E3779B97F4A7C15


def mix(z):
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & MASK
    z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
    return z ^ z >> 31


class Random:
    """The draws of step t in stream 0. It serves as both the module and its function random."""

    def __init__(self, t):
        self.state = mix((t + 1) * GAMMA & MASK)

    def bits(self):
        self.state = self.state + GAMMA & MASK
        return mix(self.state)

    def __call__(self):
        return ((self.bits() >> 12) + 0.5) / 2**52

    def randint(self, low, high):
        count = high - low + 1
        if count < 1:
            raise ValueError
        width = 32 if count <= 2**30 else 64
        while True:
            value, rest = divmod((self.bits() >> 64 - width) * count, 2**width)
            if rest >= 2**width % count:
                return low + value


def fitting(value):
    if isinstance(value, int) and not -(2**63) <= value < 2**63:
        raise OverflowError
    return value


def call(name, *arguments):
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


class Checked(ast.NodeTransformer):
    def visit_BinOp(self, node):
        self.generic_visit(node)
        return call("Fraction", node.left, node.right) if isinstance(node.op, ast.Div) else call("fitting", node)

    def visit_Call(self, node):
        return call("fitting", self.generic_visit(node))

    visit_UnaryOp = visit_Call

    def visit_AugAssign(self, node):
        return [self.generic_visit(node), ast.Expr(call("fitting", ast.Name(node.target.id, ast.Load())))]


def step(code, meeting):
    n, random = meeting["N"], Random(meeting["T"])
    scope = dict(
        n=n, t=meeting["T"], r=(2 * meeting["Sum"] + n) // (2 * n), random=random, randint=random.randint,
        math=math, floor=math.floor, ceil=math.ceil, Fraction=Fraction, fitting=fitting,
    )
    exec(code, scope)
    count = scope["meet"].__code__.co_argcount
    scope["nodes"] = meeting["Nodes"][:count]
    try:
        result = scope["meet"](*meeting["Loads"][:count])
    except (ArithmeticError, UnboundLocalError, IndexError, ValueError):
        return None
    loads = result if isinstance(result, (tuple, list)) else [result]
    return [int(load) for load in loads] if len(loads) == count else None


answers = []
for job in json.load(sys.stdin):
    code = compile(ast.fix_missing_locations(Checked().visit(ast.parse(job["Text"]))), "rule", "exec")
    answers.append([step(code, meeting) for meeting in job["Meetings"]])
json.dump(answers, sys.stdout)
