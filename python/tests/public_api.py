"""The package's public names and signatures, as JSON.

To record a release, install it and run this in python/: `python -m tests.public_api > tests/released.json`.
Then run `npm run format`.
"""

import inspect
import json
import os
from pkgutil import resolve_name

import django

OUTSIDE_ALL = [
    "changelist.rest_framework.ChangeListMixin",
    "changelist.rest_framework.ListPagination",
    "changelist.rest_framework.SpecFilterBackend",
    "changelist.sql_log.SqlLogMiddleware",
]
# They lack an underscore only so that the package's other modules can call them.
INTERNAL = ["changelist.AllowList.scopes_of", "changelist.AllowList.visible"]


def parameters_of(function):
    signature = inspect.signature(function)
    return [
        {"name": each.name, "kind": each.kind.name}
        | ({} if each.default is each.empty else {"default": repr(each.default)})
        for each in signature.parameters.values()
    ]


def public_api():
    """Maps each dotted name to its parameters, or to None where it is no function."""
    import changelist

    found = {}
    for name in [f"changelist.{each}" for each in changelist.__all__] + OUTSIDE_ALL:
        value = resolve_name(name)
        found[name] = parameters_of(value) if inspect.isfunction(value) else None
        for key, member in vars(value).items() if inspect.isclass(value) else ():
            is_public = not key.startswith("_") or key in ("__init__", "__call__")
            if is_public and f"{name}.{key}" not in INTERNAL:
                found[f"{name}.{key}"] = parameters_of(member) if inspect.isfunction(member) else None
    return found


def breaks_in(released, current):
    """Why a call that fitted the released parameters may now fail, or mean something else."""
    by_name = {each["name"]: each for each in current}
    for position, old in enumerate(released):
        name, kind = old["name"], old["kind"]
        new = by_name.get(name)
        if kind.startswith("VAR_"):
            if all(each["kind"] != kind for each in current):
                yield f"{name} is gone"
        elif new is None:
            yield f"{name} is gone"
        elif new["kind"] not in (kind, "POSITIONAL_OR_KEYWORD"):
            yield f"{name} is passed in another way"
        elif kind != "KEYWORD_ONLY" and current.index(new) != position:
            yield f"{name} has moved"
        elif "default" in old and new.get("default") != old["default"]:
            yield f"{name} no longer defaults to {old['default']}"
    for new in current:
        is_required = "default" not in new and not new["kind"].startswith("VAR_")
        if is_required and all(old["name"] != new["name"] for old in released):
            yield f"{new['name']} is new and required"


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    print(json.dumps(public_api()))
