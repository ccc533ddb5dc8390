"""Turns off PostgreSQL's JIT compiler for the statements that hold a large spec.

PostgreSQL compiles a query once its estimated cost is high, and subqueries raise that estimate far above the
real cost. Compiling then takes seconds where the query takes milliseconds, cannot be cancelled, and may use
up the server's memory. A queryset runs long after it is made, so the setting travels with it, as a comment.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.core.exceptions import FullResultSet
from django.db.models import BooleanField, Expression

from .errors import SpecError
from .time_limit import TimeLimit, run_in_time

_MARK = "/* changelist: no JIT */"


def _run_marked(
    execute: Callable[..., Any], sql: Any, params: Any, many: bool, context: dict[str, Any]
) -> Any:
    if not isinstance(sql, str) or _MARK not in sql:
        return execute(sql, params, many, context)
    connection = context["connection"]
    connection.validate_no_broken_transaction()
    # The setting is local to a transaction, so it never reaches another client of a connection pool.
    with connection.wrap_database_errors, connection.connection.cursor() as cursor:
        run = partial(execute, sql, params, many, context)
        if connection.get_autocommit():
            cursor.execute("BEGIN; SET LOCAL jit = off")
            try:
                return run_in_time(run, sql, cursor)
            finally:
                cursor.execute("COMMIT")
        cursor.execute("SELECT current_setting('jit'), set_config('jit', 'off', true)")
        restore = partial(cursor.execute, "SELECT set_config('jit', %s, true)", [cursor.fetchone()[0]])
        # If the database fails, rolling back restores the setting.
        try:
            result = run_in_time(run, sql, cursor)
        except SpecError:
            restore()
            raise
        restore()
        return result


class WithoutJit(Expression):
    """A condition that is always true, and marks its statement, with any limit on its time."""

    output_field = BooleanField()

    def __init__(self, limit: TimeLimit | None = None) -> None:
        super().__init__()
        self.limit = limit

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        raise FullResultSet

    def as_postgresql(self, compiler: Any, connection: Any) -> Any:
        # Only now is it known which thread's connection runs it.
        # It goes first, since `execute_wrapper()` takes off the last when its block ends.
        if _run_marked not in connection.execute_wrappers:
            connection.execute_wrappers.insert(0, _run_marked)
        return f"TRUE {_MARK}{self.limit.as_comment() if self.limit else ''}", ()

    def get_group_by_cols(self) -> list[Any]:
        return []
