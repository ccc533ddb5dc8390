"""Lets an async view return a response that needs the database."""

import asyncio
import os
from collections.abc import Callable

from django.http import JsonResponse
from django.template.response import SimpleTemplateResponse
from django.utils import timezone, translation


class _Deferred(JsonResponse, SimpleTemplateResponse):
    """Django renders a template response once the view has returned, in a thread where queries may run."""

    rendering_attrs = [*SimpleTemplateResponse.rendering_attrs, "_make"]

    def __init__(self, make: Callable[[], JsonResponse]) -> None:
        SimpleTemplateResponse.__init__(self, [], {}, content_type="application/json")
        self._make = make
        self._zone, self._language = timezone.get_current_timezone(), translation.get_language()

    @property
    def rendered_content(self) -> str:
        with timezone.override(self._zone), translation.override(self._language):
            made = self._make()
        self.status_code = made.status_code
        for name, value in made.items():
            self.setdefault(name, value)
        return made.content.decode()


def respond(make: Callable[[], JsonResponse]) -> JsonResponse:
    """Makes the response now, unless this thread runs an event loop, where Django refuses queries."""
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        is_async = False
    else:
        is_async = not os.environ.get("DJANGO_ALLOW_ASYNC_UNSAFE")
    return _Deferred(make) if is_async else make()
