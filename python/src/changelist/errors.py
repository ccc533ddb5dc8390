import json
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches

from django.core.exceptions import BadRequest

#: What a message is filled in with. One that is None is left out.
Params = Mapping[str, str | int | None]


class SpecError(BadRequest):
    """A spec that cannot be used. Left uncaught, Django answers it with a 400.

    From `code` and `params` the browser words it in the reader's language. Without them it shows the message.
    """

    #: In a request for tallies, the index of the ask at fault.
    ask: int | None = None
    #: Of the reply.
    status = 400

    def __init__(
        self,
        message: str,
        path: Sequence[int] = (),
        param: str = "filter",
        *,
        code: str | None = None,
        params: Params | None = None,
    ) -> None:
        super().__init__(message)
        self.path = list(path)
        self.param = param
        self.code = code
        self.params = {
            name: _shortened(value) if isinstance(value, str) else value
            for name, value in (params or {}).items()
            if value is not None
        }

    def as_json(self) -> dict[str, object]:
        coded = {"code": self.code, "params": self.params} if self.code else {}
        ask = {} if self.ask is None else {"ask": self.ask}
        return {"detail": str(self), "param": self.param, "path": self.path, **coded, **ask}


def _shortened(text: str) -> str:
    """Short enough for a message, and with no lone surrogate to break its encoding."""
    return (text[:80] + "…" * (len(text) > 80)).encode(errors="backslashreplace").decode()


def quote(value: object) -> str:
    """Any value, as it goes into a message."""
    try:
        return _shortened(json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=str))
    except (RecursionError, ValueError):
        return "a value this large"


def nearest(name: str, known: Iterable[str]) -> str | None:
    return next(iter(get_close_matches(name[:80], list(known), n=1, cutoff=0.75)), None)


def suggest(name: str, known: Iterable[str]) -> str:
    names = list(known)
    if near := nearest(name, names):
        return f'Did you mean "{near}"?'
    return f"Use one of: {', '.join(names[:16])}." if names else "There is none to choose from."
