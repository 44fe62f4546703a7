"""Lists the small mechanical faults that can be made in the functions of a Python file."""

import ast
import copy
from dataclasses import dataclass

OPERATORS = {
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt, ast.GtE],
    ast.Gt: [ast.GtE, ast.Lt],
    ast.GtE: [ast.Gt, ast.LtE],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Div],
    ast.Div: [ast.Mult],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
}
OPPOSITES = [("min", "max"), ("any", "all"), ("partition", "rpartition"), ("split", "rsplit"), ("lstrip", "rstrip")]
OTHER_NAME = {a: b for pair in OPPOSITES for a, b in (pair, pair[::-1])}
DROPPED_FUNCTIONS = {"abs", "sorted", "reversed"}
DROPPED_METHODS = {"lower", "upper", "strip", "lstrip", "rstrip", "replace", "quantize", "normalize"}
# These only check the program itself, or build the wording of a message.
SKIPPED = (ast.Assert, ast.JoinedStr)


def changed(node, **fields):
    result = copy.copy(node)
    result.__dict__.update(fields)
    return result


def variants_of_call(call):
    callee = call.func
    if isinstance(callee, ast.Name):
        if callee.id in DROPPED_FUNCTIONS:
            yield call.args[0] if callee.id == "abs" else ast.Call(ast.Name("list", ast.Load()), call.args[:1], [])
        if callee.id in OTHER_NAME:
            yield changed(call, func=changed(callee, id=OTHER_NAME[callee.id]))
    elif isinstance(callee, ast.Attribute):
        if callee.attr in DROPPED_METHODS:
            yield callee.value
        if callee.attr in OTHER_NAME:
            yield changed(call, func=changed(callee, attr=OTHER_NAME[callee.attr]))


def variants_of(node):
    match node:
        case ast.Compare(ops=[op]):
            yield from (changed(node, ops=[other()]) for other in OPERATORS.get(type(op), []))
        case ast.BinOp(op=op) | ast.BoolOp(op=op) | ast.AugAssign(op=op):
            yield from (changed(node, op=other()) for other in OPERATORS.get(type(op), []))
        case ast.UnaryOp(op=ast.Not() | ast.USub()):
            yield node.operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield ast.Constant(value + 1)
        case ast.If() | ast.IfExp():
            yield from (changed(node, test=ast.Constant(value)) for value in (True, False))
        case ast.Call():
            yield from variants_of_call(node)
        case ast.Continue():
            yield from (ast.Break(), ast.Pass())
        case ast.Break() | ast.Raise() | ast.Expr(value=ast.Call()):
            yield ast.Pass()


def is_message(node):
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "format"


def places_in(parent, statement):
    """Each node below `parent`, with its parent and the statement that it is part of."""
    for node in ast.iter_child_nodes(parent):
        if isinstance(node, SKIPPED) or is_message(node):
            continue
        own = node if isinstance(node, ast.stmt) else statement
        yield parent, node, own
        yield from places_in(node, own)


def functions_in(scope):
    for node in scope.body:
        if isinstance(node, ast.FunctionDef) and "overload" not in map(ast.unparse, node.decorator_list):
            yield node
        elif isinstance(node, ast.ClassDef):
            yield from functions_in(node)


def keep_only(scope, line):
    """Drops all but the imports and the function at this line, which then compiles quickly."""
    scope.body = [n for n in scope.body if isinstance(n, ast.ImportFrom) or n.lineno <= line <= n.end_lineno]
    for node in scope.body:
        if isinstance(node, ast.ClassDef):
            keep_only(node, line)


def short(node):
    return ast.unparse(node).split("\n")[0][:100]


@dataclass
class Fault:
    path: str
    tree: ast.Module
    function: ast.FunctionDef
    statement: ast.stmt
    parent: ast.AST
    node: ast.AST
    variant: ast.AST

    def lines(self):
        """The lines of which one must run for the fault to matter."""
        body = getattr(self.statement, "body", None)
        last = max(self.statement.lineno, body[0].lineno - 1) if body else self.statement.end_lineno
        return list(range(self.statement.lineno, last + 1))

    def change(self):
        return f"{short(self.node)} → {short(self.variant)}"

    def compiled(self):
        """The code of a module that has only the faulty function. This spoils the tree, so do it in a forked process."""
        ast.copy_location(self.variant, self.node)
        for name, value in ast.iter_fields(self.parent):
            if value is self.node:
                setattr(self.parent, name, self.variant)
            elif isinstance(value, list):
                value[:] = [self.variant if item is self.node else item for item in value]
        keep_only(self.tree, self.function.lineno)
        return compile(ast.fix_missing_locations(self.tree), self.path, "exec")


def faults_in(path):
    with open(path, encoding="utf-8") as file:
        tree = ast.parse(file.read())
    for function in functions_in(tree):
        first_line = function.body[0].lineno
        for parent, node, statement in places_in(function, function):
            if statement.lineno >= first_line:
                for variant in variants_of(node):
                    yield Fault(path, tree, function, statement, parent, node, variant)
