"""Declares an action, and runs it on exactly the rows that were counted."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from inspect import iscoroutinefunction
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ImproperlyConfigured, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.functional import Promise
from django.utils.text import capfirst

from ..errors import SpecError
from .form_fields import describe_form
from .offer import check_count
from .permissions import Permission, check_permission, is_permitted
from .selection import Chosen, Selection, all_rows_like, invalid, read_body, read_selection

NO_ACTION = "This list has no such action."

Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True)
class Action:
    name: str
    label: str | Promise
    permission: Permission
    confirm: bool
    dangerous: bool
    fields: type[Any] | None
    max_rows: int

    def describe(self, fields: dict[str, Any] | None) -> dict[str, object]:
        described = {"name": self.name, "label": str(self.label), "confirm": self.confirm}
        return {**described, "dangerous": self.dangerous, **({"fields": fields} if fields else {})}


def bulk_action(
    *,
    permission: Permission,
    label: str | Promise | None = None,
    confirm: bool = True,
    dangerous: bool = False,
    fields: type[Any] | None = None,
    max_rows: int = 100_000,
) -> Callable[[Function], Function]:
    """Makes an action of a viewset's method, or of a function for `action_response`.

    It is called in a transaction with `(request, queryset)`, and with the checked data too if it has
    `fields`: a serializer class on a viewset, and a form class elsewhere. It may return a message for the
    reader, or the number of rows that it changed.
    """
    check_permission(permission)
    check_count("max_rows", max_rows)

    def decorate(function: Function) -> Function:
        name = function.__name__
        if iscoroutinefunction(function):
            raise ImproperlyConfigured(f"{name}() runs in a transaction, so it cannot be async.")
        words = label or capfirst(name.replace("_", " "))
        vars(function)["bulk_action"] = Action(name, words, permission, confirm, dangerous, fields, max_rows)
        return function

    return decorate


def action_of(function: object) -> Action | None:
    action = getattr(function, "bulk_action", None)
    return action if isinstance(action, Action) else None


def declared(functions: Iterable[Function]) -> Iterator[tuple[Action, Function]]:
    for function in functions:
        if (action := action_of(function)) is None:
            raise ImproperlyConfigured(f"{function!r} is no action. Decorate it with @bulk_action(...).")
        yield action, function


def describe_functions(request: HttpRequest, functions: Iterable[Function]) -> list[dict[str, object]]:
    """Those that this request's user may run."""
    return [
        action.describe(describe_form(action.fields()) if action.fields else None)
        for action, _ in declared(functions)
        if is_permitted(request, action.permission)
    ]


@dataclass(frozen=True)
class ActionRequest:
    selection: Selection
    data: dict[str, Any]

    @property
    def spec(self) -> object:
        return self.selection.spec


def read_action_request(request: HttpRequest) -> ActionRequest:
    # A form on another site can send any text with the reader's cookies, but not under this type.
    if request.content_type != "application/json":
        error = invalid("Send an action as application/json.")
        error.status = 415
        raise error
    match read_body(request):
        case {"selection": selection, **more} if not more:
            return ActionRequest(read_selection(selection), {})
        case {"selection": selection, "data": dict(data), **more} if not more:
            return ActionRequest(read_selection(selection), data)
    raise invalid('Send the body {"selection": selection, "data": {…}}.')


def _lock(chosen: Chosen) -> list[object]:
    """The primary keys of the chosen rows, which no one else can now change or delete."""
    # The spec is kept out of the statement that locks, which would have no time limit.
    keys = list(chosen.rows.values_list("pk", flat=True)[: chosen.expected + 1])
    chosen.require_count(len(keys) if len(keys) <= chosen.expected else max(len(keys), chosen.rows.count()))
    # In one order, so that two actions wait for each other and do not deadlock.
    list(all_rows_like(chosen.rows).filter(pk__in=keys).select_for_update().order_by("pk").values_list("pk"))
    # Until the lock was held, another transaction could take a row out of the list.
    chosen.require_count(chosen.rows.filter(pk__in=keys).count())
    return keys


@contextmanager
def locked_rows(
    action: Action, listed: QuerySet[Any], selection: Selection, key: str
) -> Iterator[tuple[QuerySet[Any], list[object]]]:
    """Opens the transaction, and gives the rows and their primary keys.

    The queryset names the rows by key, so it keeps them whatever is added meanwhile or changed by the action.
    """
    # A replica may be behind, so the rows are counted where they are written.
    listed = listed.using(listed.select_for_update().db)
    chosen = Chosen(listed, selection, key)
    if chosen.expected > action.max_rows:
        raise SpecError(
            f"This action takes at most {action.max_rows:,} rows at once.",
            param="selection",
            code="selection_too_large",
            params={"limit": action.max_rows},
        )
    with transaction.atomic(listed.db):
        keys = _lock(chosen)
        yield all_rows_like(listed).filter(pk__in=keys), keys


def reply_to(action: Action, returned: object, count: int) -> dict[str, object]:
    """Call it in the transaction: an action that returns a response to refuse must not seem to succeed."""
    if returned is None or type(returned) is int:
        return {"count": count if returned is None else returned}
    if isinstance(returned, str | Promise):
        return {"count": count, "message": str(returned)}
    raise TypeError(
        f"{action.name}() returned a {type(returned).__name__}, so it was rolled back. Return a message, a "
        "number of rows or None. To refuse, raise ValidationError or PermissionDenied."
    )


def messages_of(error: ValidationError) -> dict[str, list[str]]:
    """By field, as REST Framework sends them."""
    by_field = error.message_dict if hasattr(error, "error_dict") else {NON_FIELD_ERRORS: error.messages}
    return {"non_field_errors" if name == NON_FIELD_ERRORS else name: each for name, each in by_field.items()}
