import json
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from django.core.exceptions import BadRequest


class SpecError(BadRequest):
    """A spec that cannot be used. Left uncaught, Django answers it with a 400."""

    def __init__(self, message: str, path: Sequence[int] = (), param: str = "filter") -> None:
        super().__init__(message)
        self.path = list(path)
        self.param = param

    def as_json(self) -> dict[str, object]:
        return {"detail": str(self), "param": self.param, "path": self.path}


def quote(value: object) -> str:
    """Any value, short enough for a message, and with no lone surrogate to break its encoding."""
    try:
        text = json.dumps(value, ensure_ascii=False, default=str)
    except (RecursionError, ValueError):
        return "a value this large"
    return (text[:80] + "…" * (len(text) > 80)).encode(errors="backslashreplace").decode()


def suggest(name: str, known: Iterable[str]) -> str:
    names = list(known)
    if near := get_close_matches(name[:80], names, n=1, cutoff=0.75):
        return f'Did you mean "{near[0]}"?'
    return f"Use one of: {', '.join(names[:16])}." if names else "There is none to choose from."
