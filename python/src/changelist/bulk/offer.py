from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ImproperlyConfigured

from .permissions import Permission, check_permission, is_permitted


def check_count(name: str, value: object) -> None:
    if type(value) is not int or value < 1:
        raise ImproperlyConfigured(f"{name} is {value!r}. Give a whole number above 0.")


@dataclass(frozen=True, kw_only=True)
class Export:
    """Lets a list be exported: by whoever may read it, or only by those who also have `permission`."""

    max_rows: int = 100_000
    permission: Permission | None = None
    #: How many rows are in memory at once, and share their prefetches.
    chunk_size: int = 2_000

    def __post_init__(self) -> None:
        check_count("max_rows", self.max_rows)
        check_count("chunk_size", self.chunk_size)
        if self.permission is not None:
            check_permission(self.permission)

    def is_open_to(self, request: Any) -> bool:
        return self.permission is None or is_permitted(request, self.permission)
