"""The package and the page are built as docs/architecture.md says."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from polefoot.inputs.case import usual_basis
from polefoot.inputs.general import ALLOWABLE, BULLETIN, LOAD_FACTORS, METHOD_NAMES
from polefoot.methods.registry import METHODS

ROOT = Path(__file__).parents[2]
PACKAGE, PAGE = ROOT / "py_src" / "polefoot", ROOT / "web" / "src"
ORDER = [
    *("base", "tables", "inputs", "text", "ground", "loads", "methods", "movement", "checks", "design"),
    *("studies", "verify", "drawing", "views", "field", "schedule", "sheet", "closing"),
    *("result_json", "reference", "__init__", "validation", "page", "cli", "__main__"),
]
SOURCES = {
    "/".join(path.relative_to(PACKAGE).with_suffix("").parts): path.read_text(encoding="utf-8")
    for path in PACKAGE.rglob("*.py")
}
FOLDERS = {key: kind.__module__.split(".")[2] for key, kind in METHODS.items()}
#: The second solver and the published figures test the methods, so they must name them.
MAY_NAME_METHODS = ("methods/registry", "inputs/", "verify/", "validation/")
#: The IBC, RUS and AASHTO also publish tables and loads, which other parts cite in their words.
PUBLISHERS = {"ibc", "rus", "aashto"}
#: Rankine's pressure is passive in every method.
PLAIN_WORDS = {"passive"}


def imports_of(module, source):
    """The package's modules that it imports: at its top, in a function or only for types."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level:
            target = "/".join(
                [*module.split("/")[: -node.level], *filter(None, (node.module or "").split("."))]
            )
            yield target if target in SOURCES else f"{target}/__init__".lstrip("/")


IMPORTS = {module: set(imports_of(module, source)) for module, source in SOURCES.items()}


def test_each_part_imports_only_from_those_before_it():
    def rank(module):
        return ORDER.index(module.split("/")[0])

    assert [(one, other) for one in IMPORTS for other in IMPORTS[one] if rank(other) > rank(one)] == []


def test_the_page_imports_no_part_that_its_archive_leaves_out():
    left_out = ("cli/", "verify/", "validation/", "__main__")
    shipped = [module for module in IMPORTS if not module.startswith(left_out)]
    assert [(one, other) for one in shipped for other in IMPORTS[one] if other.startswith(left_out)] == []


def test_no_modules_import_each_other():
    assert set(TopologicalSorter(IMPORTS).static_order()) == set(SOURCES)


def test_no_scripts_of_the_page_import_each_other():
    imports = {
        path.with_suffix(""): {
            (path.parent / name).resolve()
            for name in re.findall(r'(?:from |import\()"(\.[^"]+)"', path.read_text(encoding="utf-8"))
        }
        for path in PAGE.resolve().rglob("*.ts*")
    }
    assert PAGE.resolve() / "jobs/editing" in imports[PAGE.resolve() / "main"]
    assert set(TopologicalSorter(imports).static_order()) >= set(imports)


def test_the_root_holds_only_the_public_face():
    assert {name for name in SOURCES if "/" not in name} == {
        "__init__",
        "__main__",
        "reference",
        "result_json",
    }


def test_the_tests_mirror_the_package():
    folders = {path.relative_to(ROOT / "tests").parent for path in (ROOT / "tests").rglob("test_*.py")}
    strays = {folder.as_posix() for folder in folders if not folder.name or not (PACKAGE / folder).is_dir()}
    assert strays == {"browser", "project"}


def methods_named(module, source):
    """The keys of the methods that its code names, by key, by import or in a name; comments may."""
    tree, imported = ast.parse(source), list(imports_of(module, source))
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    nodes = [node for node in ast.walk(tree) if node not in docstrings]
    texts = [node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    names = [getattr(node, part) for node in nodes for part in ("id", "attr", "name") if hasattr(node, part)]
    words = {word.lower() for name in names for word in re.findall("[A-Z]?[a-z]+|[A-Z]+", name or "")}
    for key, folder in FOLDERS.items():
        spelled = rf"^{key}$|method={key}" if key in PUBLISHERS | PLAIN_WORDS else rf"(?i)\b{key}\b"
        if (
            key in words - PLAIN_WORDS
            or any(re.search(spelled, text) for text in texts)
            or any(each.startswith(f"methods/{folder}/") for each in imported)
            or (key == "ibc" and any(getattr(node, "attr", "") == "footing" for node in nodes))
        ):
            yield key


def test_a_method_is_named_only_in_its_folder_the_registry_and_the_inputs():
    strays = [
        (module, key)
        for module, source in SOURCES.items()
        if not module.startswith(MAY_NAME_METHODS)
        for key in methods_named(module, source)
        if not module.startswith(f"methods/{FOLDERS[key]}/")
    ]
    assert strays == []


@pytest.mark.parametrize(
    ("source", "key"),
    [
        ('x = case.method == "rus"', "rus"),
        ('x = replace(case, method="hansen")', "hansen"),
        ('x = "Use Broms."', "broms"),
        ("from ..methods.wood_pole.equations import WoodPole", "rus"),
        ("x = isinstance(found, IbcEmbedment)", "ibc"),
        ("x = result.footing is None", "ibc"),
    ],
)
def test_that_test_sees_each_way_to_name_one(source, key):
    assert list(methods_named("views/answer", source)) == [key]


def test_the_page_names_no_method():
    keys = "|".join(METHODS)
    named = re.compile(rf"""["'`=]({keys})\b|\bis({keys})\b""", re.IGNORECASE)
    assert [path.name for path in PAGE.rglob("*.ts*") if named.search(path.read_text(encoding="utf-8"))] == []


def test_the_inputs_agree_with_each_method_s_traits():
    traits = {key: kind.method for key, kind in METHODS.items()}
    assert set(METHOD_NAMES) == set(traits)
    assert set(BULLETIN["method"]) == {key for key, each in traits.items() if each.reads_strata}
    assert set(ALLOWABLE["method"]) == {key for key, each in traits.items() if not each.reads_strata}
    bases = {key: each.basis for key, each in traits.items()} | dict.fromkeys(LOAD_FACTORS, "working")
    assert {key: usual_basis(key) for key in traits} == bases


def test_each_public_function_of_an_equation_has_a_docstring():
    files = re.compile(r"methods/\w+/(equations|coefficients|pressure)|movement/(davisson|p_y/curves)")
    functions = [
        (module, node)
        for module in filter(files.fullmatch, SOURCES)
        for top in ast.parse(SOURCES[module]).body
        for node in (top.body if isinstance(top, ast.ClassDef) else [top])
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
    ]
    assert len(functions) > 40
    assert [(module, node.name) for module, node in functions if not ast.get_docstring(node)] == []
