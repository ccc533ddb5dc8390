"""Middleware that keeps each request's SQL for SqlDebugPanel."""

import re
import secrets
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.db import connections
from django.http import HttpRequest, HttpResponseBase, JsonResponse

from .callers import find_callers

HEADER = "X-SQL-Log-Id"


class SqlLogMiddleware:
    """On only where both DEBUG and SQL_DEBUG are true, and then only for INTERNAL_IPS."""

    #: The oldest logs go first when either is passed. One log is cut where it passes a fifth of the second.
    max_logs = 100
    max_characters = 50_000_000

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        if not (settings.DEBUG and getattr(settings, "SQL_DEBUG", False)):
            raise MiddlewareNotUsed
        self.get_response = get_response
        self.logs: dict[str, tuple[list[dict[str, object]], int]] = {}
        self.lock = threading.Lock()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if request.META.get("REMOTE_ADDR") not in settings.INTERNAL_IPS:
            return self.get_response(request)
        if asked := re.fullmatch(r"/__sql_log__/([\w-]+)/", request.path_info):
            # A page whose DNS name was pointed at this machine is stopped by ALLOWED_HOSTS.
            request.get_host()
            log = self.logs.get(asked[1])
            body = {"queries": log[0]} if log else {"detail": "That log has expired."}
            return JsonResponse(body, status=200 if log else 404, headers={"Cache-Control": "no-store"})

        queries: list[dict[str, object]] = []
        size = 0

        def record(
            execute: Callable[..., Any], sql: str, params: Any, many: bool, context: dict[str, Any]
        ) -> Any:
            nonlocal size
            start, text = time.perf_counter(), str(sql)
            try:
                result = execute(sql, params, many, context)
            finally:
                entry = {
                    "sql": text,
                    "time": (time.perf_counter() - start) * 1000,
                    "alias": context["connection"].alias,
                }
                has_room = size < self.max_characters / 5
                if has_room:
                    callers = find_callers()
                    entry.update(callers)
                    queries.append(entry)
                    size += len(str(callers))
            if has_room:
                if many:
                    text = f"{len(params) if hasattr(params, '__len__') else '?'} times: {text}"
                else:
                    text = (
                        context["connection"].ops.last_executed_query(context["cursor"].cursor, sql, params)
                        or text
                    )
                entry["sql"] = text
                size += len(text) + 100
            return result

        with ExitStack() as stack:
            for connection in connections.all():
                stack.enter_context(connection.execute_wrapper(record))
            response = self.get_response(request)
        if queries:
            response[HEADER] = self._keep(queries, size)
        return response

    def _keep(self, queries: list[dict[str, object]], size: int) -> str:
        log_id = secrets.token_urlsafe(24)
        with self.lock:
            self.logs[log_id] = (queries, size)
            while (
                len(self.logs) > self.max_logs
                or sum(each for _, each in self.logs.values()) > self.max_characters
            ):
                del self.logs[next(iter(self.logs))]
        return log_id
