"""Finds what ran a query: the app's own line, and the serializer field or template line at work."""

import linecache
import logging
import sys
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from types import FrameType
from typing import Any

from django.conf import settings

Place = dict[str, str | int]

# These are libraries even where they are installed from a checkout.
_LIBRARIES = sys.stdlib_module_names | {"asgiref", "changelist", "django", "jinja2", "rest_framework"}
_LONGEST_CODE = 200


def _root() -> str:
    return str(getattr(settings, "BASE_DIR", ""))


@lru_cache(maxsize=2000)
def _shorten(file: str, root: str) -> str:
    """From the project's root, or else as Python imports it. The server's own folders are never shown."""
    path = Path(file)
    if not path.is_absolute():
        return path.as_posix()
    for base in [root, *sorted(sys.path, key=len, reverse=True)]:
        if path.resolve().is_relative_to(folder := Path(base).resolve()):
            return path.resolve().relative_to(folder).as_posix()
    return path.name


@lru_cache(maxsize=2000)
def _is_own(module: str, file: str, root: str) -> bool:
    if module.partition(".")[0] in _LIBRARIES or not file.endswith(".py"):
        return False
    path, project = Path(file).resolve(), Path(root).resolve()
    # The project may be installed itself, or hold its virtual environment.
    folders = path.relative_to(project).parts if path.is_relative_to(project) else path.parts
    return not {"site-packages", "dist-packages"}.intersection(folders)


def _module(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))


def _line(file: str, line: int, code: str | None = None) -> Place:
    code = code or linecache.getline(file, line).strip()
    return {"file": _shorten(file, _root()), "line": line, "code": code[:_LONGEST_CODE]}


def _own_line(frame: FrameType) -> Place | None:
    code = frame.f_code
    if not _is_own(_module(frame), code.co_filename, _root()):
        return None
    return {**_line(code.co_filename, frame.f_lineno), "name": getattr(code, "co_qualname", code.co_name)}


def _own_view(frame: FrameType) -> Place | None:
    """A generic view runs no line of the app's, so its class stands for one."""
    if frame.f_code.co_name != "dispatch" or _module(frame) not in (
        "django.views.generic.base",
        "rest_framework.views",
    ):
        return None
    view = type(frame.f_locals["self"])
    file = getattr(sys.modules.get(view.__module__), "__file__", None) or ""
    if not _is_own(view.__module__, file, _root()):
        return None
    return {"file": _shorten(file, _root()), "name": view.__name__}


def _field_path(field: Any) -> str:
    """From the outermost serializer, as a prefetch is written: `BookSerializer.loans.reader`."""
    names: list[str] = []
    serializer = field
    while field.parent is not None:
        # The child of a `many=True` has no name.
        if field.field_name:
            names.insert(0, field.field_name)
            serializer = field.parent
        field = field.parent
    return ".".join([type(serializer).__name__, *names])


def _field_or_template(frame: FrameType) -> Place | None:
    module, function = _module(frame), frame.f_code.co_name
    if module == "rest_framework.serializers" and function in ("to_representation", "to_internal_value"):
        field = frame.f_locals.get("field")
        return None if field is None else {"name": _field_path(field)}
    if module == "django.template.base" and function == "render_annotated":
        node = frame.f_locals["self"]
        # A node that a tag made itself has neither.
        token, origin = getattr(node, "token", None), getattr(node, "origin", None)
        if token is None or origin is None:
            return None
        marks = "{{ %s }}" if token.token_type.name == "VAR" else "{%% %s %%}"
        # An included template's name is a SafeString, which Path refuses and str() leaves as it is.
        return _line("".join(str(origin.name)), token.lineno, marks % token.contents)
    if template := frame.f_globals.get("__jinja_template__"):
        # An edited template does not restart the server.
        linecache.checkcache(frame.f_code.co_filename)
        return _line(frame.f_code.co_filename, template.get_corresponding_lineno(frame.f_lineno))
    return None


def _frames() -> Iterator[FrameType]:
    """From the cursor, and so past any execute wrappers, out to the view or middleware at work."""
    frame: FrameType | None = sys._getframe()
    while frame and _module(frame) != "django.db.backends.utils":
        frame = frame.f_back
    while frame and not _module(frame).startswith(("django.core.handlers.", "changelist.sql_log")):
        yield frame
        frame = frame.f_back


def find_callers() -> dict[str, Place]:
    """The running query's `caller` and `via`, where it has them. They hold no variable's value."""
    caller = via = None
    try:
        for frame in _frames():
            caller = caller or _own_line(frame) or _own_view(frame)
            via = via or _field_or_template(frame)
            if caller and via:
                break
    except Exception:
        # This reads other libraries' internals, and a change in those must not fail the app's query.
        logging.getLogger("changelist").exception("Could not tell what ran a query.")
    return {key: place for key, place in (("caller", caller), ("via", via)) if place}
