"""Makes our code see NumPy 1 on Windows, where an integer is 32 bits wide unless it is an index that NumPy found."""

import ast
from importlib.machinery import SourceFileLoader

import numpy as np
from harness import ROOT

_MAKERS = ("arange", "array", "asarray", "full")


def _made(maker, *arguments, **keywords):
    made = getattr(np, maker)(*arguments, **keywords)
    plain = "dtype" not in keywords and not isinstance(arguments[0], np.ndarray)
    return made.astype(np.int32) if plain and made.dtype == np.int64 and np.abs(made).max(initial=0) < 2**31 else made


class _Narrower(ast.NodeTransformer):
    def visit_Call(self, call):
        self.generic_visit(call)
        name = ast.unparse(call.func)
        if name.startswith("np.") or name.endswith(".astype"):
            for owner, place in [
                *((call.args, n) for n in range(len(call.args))),
                *((vars(x), "value") for x in call.keywords),
            ]:
                if ast.unparse(owner[place]) == "int":
                    owner[place] = ast.Constant("int32")
        if name.removeprefix("np.") in _MAKERS and name.startswith("np."):
            call.args.insert(0, ast.Constant(name[3:]))
            call.func = ast.parse("__import__('narrow_integers')._made", mode="eval").body
        return call


def install():
    """Before the engine is imported."""
    plain = SourceFileLoader.get_code

    def get_code(loader, name):
        if not loader.path.startswith((str(ROOT / "engine"), str(ROOT / "documents"))):
            return plain(loader, name)
        tree = _Narrower().visit(ast.parse(loader.get_data(loader.path)))
        return compile(ast.fix_missing_locations(ast.parse(ast.unparse(tree))), loader.path, "exec")

    SourceFileLoader.get_code = get_code
