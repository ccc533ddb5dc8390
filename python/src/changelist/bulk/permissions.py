"""Who may run an action or export a list."""

from collections.abc import Callable, Sequence
from typing import Any

from django.core.exceptions import ImproperlyConfigured

#: A permission's name such as "films.change_film", several that are all needed, or a test of the request.
Permission = str | Sequence[str] | Callable[[Any], bool]

DENIED = "You do not have permission to perform this action."


def check_permission(permission: object) -> None:
    names = [permission] if isinstance(permission, str) else permission
    # Every user has all of no permissions.
    are_names = isinstance(names, list | tuple) and names and all(isinstance(each, str) for each in names)
    is_test = callable(permission) and not isinstance(permission, type)
    if not are_names and not is_test:
        raise ImproperlyConfigured(
            f'permission is {permission!r}. Give a name such as "films.change_film", a list of names, or a '
            "function of the request."
        )


def is_permitted(request: Any, permission: Permission) -> bool:
    if not callable(permission):
        user = getattr(request, "user", None)
        names = [permission] if isinstance(permission, str) else permission
        return user is not None and bool(user.has_perms(names))
    verdict: object = permission(request)
    # A coroutine, or a method that was not called, would count as true.
    if not isinstance(verdict, bool | None):
        raise ImproperlyConfigured(f"A permission must return True or False, and one returned {verdict!r}.")
    return verdict is True
