"""Runs inside Pyodide; see precompile.js."""

import ast
import marshal
from importlib.util import MAGIC_NUMBER
from zipfile import ZipFile, ZipInfo

# The header of a .pyc that is never checked against a source (PEP 552).
HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def precompile(source: str, target: str) -> None:
    with ZipFile(source) as sources, ZipFile(target, "w") as compiled:
        for entry in sources.infolist():
            name, data = entry.filename, sources.read(entry)
            if name.endswith(".py"):
                # Docstrings are dropped, except Pyodide's, which its C code reads.
                optimize = 1 if name.startswith("_pyodide/") else 2
                tree = _without_signatures(data) if name.startswith("sailings") else data
                code = compile(tree, name, "exec", dont_inherit=True, optimize=optimize)
                name, data = name + "c", HEADER + marshal.dumps(code)
            compiled.writestr(ZipInfo(name), data, entry.compress_type)


def _without_signatures(source: bytes) -> ast.Module:
    """Each function's annotations would be compiled into another function, which we never call."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            node.returns = None
        elif isinstance(node, ast.arg):
            node.annotation = None
    return tree
