from django.db import connection, transaction
from django.test import TransactionTestCase

from changelist import EstimatedCountPaginator

from .models import Reading

TABLE = "CREATE TABLE web_reading (id int)"
FILL = "INSERT INTO web_reading SELECT generate_series(1, 20000); ANALYZE web_reading"
PARTITIONS = f"""
    {TABLE} PARTITION BY RANGE (id);
    CREATE TABLE few PARTITION OF web_reading FOR VALUES FROM (1) TO (4);
    CREATE TABLE many PARTITION OF web_reading FOR VALUES FROM (4) TO (MAXVALUE);
    {FILL}
"""


class SmallThreshold(EstimatedCountPaginator):
    threshold = 10_000


def run(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)


def count():
    paginator = SmallThreshold(Reading.objects.order_by("id"), 10)
    return paginator.estimated, paginator.count


class EstimateTests(TransactionTestCase):
    available_apps = ["tests.web"]

    def count_after(self, sql):
        with transaction.atomic():
            run(sql)
            found = count()
            transaction.set_rollback(True)
        return found

    def test_tables_are_estimated_with_their_partitions_and_children(self):
        for sql in [
            f"{TABLE}; {FILL}",
            PARTITIONS,
            f"{PARTITIONS}; CREATE TABLE late PARTITION OF web_reading DEFAULT; INSERT INTO late VALUES (0)",
            f"{TABLE}; CREATE TABLE child () INHERITS (web_reading); {FILL.replace('web_reading', 'child')}",
            "CREATE MATERIALIZED VIEW web_reading AS SELECT generate_series(1, 20000) id;ANALYZE web_reading",
        ]:
            with self.subTest(sql):
                self.assertEqual(self.count_after(sql), (True, 20_000))

    def test_rows_that_are_gone_or_hidden_are_not_estimated(self):
        for sql in [
            f"{PARTITIONS}; DROP TABLE many",
            f"{PARTITIONS}; ALTER TABLE web_reading DETACH PARTITION many",
            f"{PARTITIONS}; TRUNCATE many",
            f"{TABLE}; {FILL}; TRUNCATE web_reading; INSERT INTO web_reading VALUES (1), (2), (3)",
            f"""{TABLE}; {FILL}; ALTER TABLE web_reading RENAME TO behind;
                CREATE VIEW web_reading AS SELECT * FROM behind WHERE id < 4""",
            f"""{TABLE}; {FILL}; ALTER TABLE web_reading ENABLE ROW LEVEL SECURITY;
                CREATE POLICY few ON web_reading USING (id < 4); SET LOCAL ROLE pg_read_all_data""",
        ]:
            with self.subTest(sql):
                self.assertEqual(self.count_after(sql), (False, 3))

    def test_a_table_with_a_large_unanalysed_child_is_counted(self):
        child = "CREATE TABLE child () INHERITS (web_reading); INSERT INTO child SELECT * FROM web_reading"
        self.assertEqual(self.count_after(f"{TABLE}; {FILL}; {child}"), (False, 40_000))

    def test_a_foreign_table_is_counted(self):
        sql = """
            CREATE EXTENSION file_fdw; CREATE SERVER files FOREIGN DATA WRAPPER file_fdw;
            CREATE FOREIGN TABLE web_reading (id int) SERVER files OPTIONS (program 'seq 20000');
            ANALYZE web_reading; ALTER FOREIGN TABLE web_reading OPTIONS (SET program 'seq 3')
        """
        self.assertEqual(self.count_after(sql), (False, 3))

    def test_a_table_that_is_mostly_deleted_is_counted(self):
        run(f"{TABLE} WITH (autovacuum_enabled = off); {FILL}")
        self.addCleanup(run, "DROP TABLE web_reading")
        self.assertEqual(count(), (True, 20_000))
        run("DELETE FROM web_reading WHERE id > 3; SELECT pg_stat_force_next_flush()")
        self.assertEqual(count(), (False, 3))
