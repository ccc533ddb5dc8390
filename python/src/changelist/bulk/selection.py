"""Reads which rows a request has chosen, and finds them in a list."""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model, Q, QuerySet
from django.http import HttpRequest

from ..errors import SpecError, quote
from ..filtering import M
from ..listing import about
from ..params import read_json_body
from ..rules import MAX_VALUES
from ..tallies.rows import require_rows
from ..values import READERS


class SelectionChangedError(SpecError):
    status = 409

    def __init__(self, expected: int, found: int) -> None:
        super().__init__(
            f"The selection had {expected:,} rows and now has {found:,}, so nothing was done.",
            param="selection",
            code="selection_changed",
            params={"expected": expected, "found": found},
        )


def invalid(message: str) -> SpecError:
    return SpecError(message, param="selection", code="invalid_selection")


@dataclass(frozen=True)
class Selection:
    """Some keys, or all that a spec matches but for some keys."""

    spec: object
    keys: list[object]
    #: For all that match, how many rows the reader was told that is. None where `keys` are the chosen rows.
    count: int | None


def read_body(request: HttpRequest) -> object:
    if "filter" in request.GET:
        raise invalid("The filter goes in the body. Take the parameter out.")
    with about("selection"):
        return read_json_body(request)


def read_selection(sent: object) -> Selection:
    match sent:
        case {"keys": list(keys), **more} if not more:
            selection = Selection(None, keys, None)
        case {"filter": spec, "except": list(keys), "count": int(count), **more} if (
            not more and not isinstance(count, bool) and count >= 0
        ):
            selection = Selection(spec, keys, count)
        case _:
            raise invalid(
                'A selection is {"keys": [key, …]} or {"filter": spec, "except": [key, …], "count": number}.'
            )
    if len(selection.keys) > MAX_VALUES:
        raise SpecError(
            f"A selection names at most {MAX_VALUES:,} keys.",
            param="selection",
            code="too_many_values",
            params={"limit": MAX_VALUES},
        )
    return selection


def _key_field(model: type[Model], name: str) -> Any:
    field: Any = model._meta.pk if name == "pk" else model._meta.get_field(name)
    if not (field.concrete and field.unique):
        raise ImproperlyConfigured(
            f'Rows of {model.__name__} cannot be selected by "{name}". Name a unique column as their key.'
        )
    return field


def _read_key(sent: object, field: Any) -> object:
    read_text, _ = READERS["text"]
    try:
        if type(sent) not in (int, str):
            raise ValueError
        # As text, which refuses a number that the browser has rounded, and which a UUID cannot mistake.
        key = field.to_python(read_text(sent))
        if key is None or (isinstance(key, int) and abs(key) >= 2**63):
            raise ValueError
    except (ValueError, ValidationError):
        raise invalid(f"{quote(sent)} is not the key of a row.") from None
    return key


def all_rows_like(queryset: QuerySet[M]) -> QuerySet[M]:
    """With no filter, not even a manager's, but of the same class, whose `delete()` may be a soft one."""
    return type(queryset)(model=queryset.model, using=queryset.db)


class Chosen:
    """A selection's rows. `listed` is the list with the selection's spec and the search applied."""

    def __init__(self, listed: QuerySet[Any], selection: Selection, key: str) -> None:
        with about("selection"):
            require_rows(listed, "selected from")
        self.field = _key_field(listed.model, key)
        self.keys = {_read_key(each, self.field) for each in selection.keys}
        self.is_by_keys = selection.count is None
        #: How many rows the reader chose.
        self.expected = len(self.keys) if selection.count is None else selection.count
        named = Q((f"{key}__in", self.keys))
        self.condition = named if self.is_by_keys else ~named
        #: Each once, in a query that has none of the list's joins, groups or annotations.
        self.rows = all_rows_like(listed).filter(self.condition, pk__in=listed.values("pk")).order_by()

    def holds(self, row: Any) -> bool:
        name = self.field.attname
        return ((row[name] if isinstance(row, dict) else getattr(row, name)) in self.keys) == self.is_by_keys

    def require_count(self, found: int) -> None:
        if found != self.expected:
            raise SelectionChangedError(self.expected, found)
