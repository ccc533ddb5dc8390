"""PostgreSQL's estimate of a queryset's rows, where it can be trusted."""

from typing import Any

from django.db import connections
from django.db.models import QuerySet

# A parent's own figure outlives its partitions and leaves out its children, so each table is asked. As the
# planner does it: the density at the last ANALYZE, times the pages that the table has now.
_ESTIMATE = """
    WITH RECURSIVE family(id) AS (
        SELECT to_regclass(%(table)s)::oid
        UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = id
    ), tables AS (
        SELECT pg_stat_get_dead_tuples(oid) AS dead, CASE
            WHEN relkind = 'p' THEN 0
            WHEN relkind NOT IN ('r', 'm') THEN NULL
            WHEN relpages > 0 AND reltuples >= 0 THEN reltuples / relpages * pages
            -- Too small for autovacuum ever to analyse it, and too small to matter.
            WHEN pages <= 10 THEN 0
        END AS live
        FROM family JOIN pg_class ON oid = id,
            LATERAL (SELECT pg_relation_size(oid) / current_setting('block_size')::int AS pages) AS size
    )
    SELECT sum(live) FROM tables
    HAVING count(live) = count(*)
        AND sum(dead) <= sum(live) / 2
        AND NOT row_security_active(to_regclass(%(table)s))
"""


def _is_whole_table(query: Any) -> bool:
    # An annotation across a to-many relation may add rows, as a filter takes them away.
    has_joins = query.extra_tables or sum(count > 0 for count in query.alias_refcount.values()) > 1
    return not (
        query.where or query.distinct or query.combinator or query.is_sliced or query.group_by or has_joins
    )


def estimate_count(rows: QuerySet[Any]) -> int | None:
    """None for views, foreign tables, row-level security, and unanalysed or mostly deleted tables."""
    connection = connections[rows.db]
    if connection.vendor != "postgresql" or not _is_whole_table(rows.query):
        return None
    with connection.cursor() as cursor:
        cursor.execute(_ESTIMATE, {"table": connection.ops.quote_name(rows.model._meta.db_table)})
        found = cursor.fetchone()
    return round(found[0]) if found else None
