"""A spec is answered quickly or refused. These count work, since times would depend on the machine."""

import re

from django.db import DatabaseError, connection, connections, transaction
from django.db.models import Q
from django.db.models.expressions import RawSQL
from django.test import TestCase, TransactionTestCase

from changelist import AllowList, SpecError, apply_spec

from .models import Book, Loan, Person
from .urls import FIELDS, books


def written(spec, allow_list=books):
    return apply_spec(Book.objects.all(), spec, allow_list).query.sql_with_params()


def any_loans(count):
    return ["and", *(["any", "loans", ["gt", "days", -i]] for i in range(count))]


class CostTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        ann = Person.objects.create(name="Ann")
        Book.objects.bulk_create(Book(id=id, title="a", author=ann if id % 2 else None) for id in range(60))
        Loan.objects.bulk_create(Loan(book_id=id, days=1) for id in range(10))

    def count(self, spec, allow_list=books):
        return apply_spec(Book.objects.all(), spec, allow_list).count()

    def test_a_to_one_relation_is_joined_once(self):
        either = ["or", ["not", ["contains", "author__name", "A"]], ["gt", "author__born", "2000-01-01"]]
        spec = ["and", either, either]
        sql, _ = written(spec)
        self.assertEqual((sql.count("JOIN"), sql.count("EXISTS")), (1, 0))
        sql, _ = written(spec, AllowList(Book, FIELDS, scopes={Person: Q(id__gt=0)}))
        self.assertEqual((sql.count("JOIN"), sql.count("EXISTS")), (1, 1))
        self.assertEqual(self.count(spec), 30)

    def test_a_foreign_key_needs_no_join(self):
        self.assertNotIn("JOIN", written(["or", ["exact", "author", 1], ["gt", "author__id", 5]])[0])

    def test_alternatives_become_one_list_or_one_subquery(self):
        names = [["exact", "author__name", f"A{'n' * (i % 50)}{i or 'nn'}"] for i in range(10_000)]
        for spec, count in [(["or", *names], 30), (["not", ["or", *names]], 30)]:
            self.assertEqual(len(written(spec)[1]), 1)
            self.assertEqual(self.count(spec), count)
        spec = ["or", *(["any", "loans", ["lt", "days", i]] for i in range(300))]
        self.assertEqual(written(spec)[0].count("EXISTS"), 1)
        self.assertEqual(self.count(spec), 10)

    def test_only_a_few_subqueries_are_planned_as_joins(self):
        found = apply_spec(Book.objects.all(), any_loans(50), books)
        self.assertNotRegex(found.explain(), "Join|Nested Loop")
        self.assertNotIn("SubPlan", apply_spec(Book.objects.all(), any_loans(2), books).explain())
        self.assertEqual(found.count(), 10)

    def test_a_subquery_in_an_or_with_a_join_runs_once(self):
        joined = ["and", ["exact", "author__name", "Ann"], ["gt", "loans__days", 0]]
        found = apply_spec(Book.objects.all(), ["or", joined, ["gt", "loans__days", 5]], books)
        self.assertEqual(len(re.findall(r"Filter: .*SubPlan", found.explain())), 1)
        self.assertEqual(found.count(), 5)

    def test_the_limit_on_subqueries(self):
        with self.assertRaisesRegex(SpecError, "more than 50 subqueries"):
            self.count(any_loans(51))
        self.assertEqual(self.count(any_loans(51), AllowList(Book, FIELDS, max_subqueries=51)), 10)

    def test_the_limit_on_cost(self):
        spec = ["or", *(["icontains", "title", f"{i}"] for i in range(5_000))]
        with self.assertRaisesRegex(SpecError, "cost is 40,000, and the limit is 2,000"):
            self.count(spec)
        self.assertEqual(self.count(spec, AllowList(Book, FIELDS, max_cost=40_000)), 0)

    def test_rules_that_share_relations_are_written_once(self):
        paths = ["loans__days", "loans__fines__cents", "tags__slug", "loans__reader__name"]
        tied = [
            ["or", ["isnull", path, True], ["isnull", other, True]] for path in paths for other in paths[:2]
        ]
        spec = ["and", ["or", ["in", "loans__days", list(range(100_000))], ["isnull", "tags", True]], *tied]
        self.assertLess(len(written(spec)[1]), 10)
        self.assertEqual(self.count(spec), 50)

    def test_the_lists_of_a_spec_are_limited_together(self):
        with self.assertRaisesRegex(SpecError, "too long together") as caught:
            self.count(["or", *[["in", "id", [1] * 100_000]] * 2])
        self.assertEqual(caught.exception.path, [2])


class JitTests(TransactionTestCase):
    def jit_in(self, spec):
        rows = Book.objects.annotate(jit=RawSQL("current_setting('jit')", []))
        found = apply_spec(rows, spec, books)
        self.assertEqual(len(list(found.iterator())), 1)
        return found[0].jit

    def setUp(self):
        Book.objects.create()
        with connection.cursor() as cursor:
            cursor.execute("SET jit = on")

    def test_it_is_off_only_for_a_statement_with_subqueries_or_many_rules(self):
        def check():
            self.assertEqual(self.jit_in(["none", "loans", []]), "off")
            self.assertEqual(self.jit_in(["and", *(["gt", "id", -i] for i in range(40))]), "off")
            self.assertEqual(self.jit_in(["gt", "id", 0]), "on")

        check()
        with transaction.atomic():
            check()

    def test_a_failed_statement_leaves_the_connection_usable(self):
        rows = Book.objects.annotate(fault=RawSQL("1 / 0", []))
        with self.assertRaises(DatabaseError):
            list(apply_spec(rows, ["none", "loans", []], books))
        self.assertEqual(self.jit_in([]), "on")

    def test_a_long_list_keeps_awkward_text(self):
        titles = ['a"b', "a\\b", "a\\", "NULL", "", " a ", "{a,b}", "50%s", "it's", '","']
        Book.objects.bulk_create(
            Book(id=100 + i, title=title) for i, title in enumerate([*titles, "a", "ab"])
        )
        rows = apply_spec(Book.objects.filter(id__gte=100), ["in", "title", [*titles, *range(20)]], books)
        self.assertCountEqual([book.title for book in rows], titles)

    def test_a_long_list_with_parameters_bound_on_the_server(self):
        own = connections["default"]
        bound = connections["default"] = own.copy()
        bound.settings_dict["OPTIONS"]["server_side_binding"] = True
        self.addCleanup(connections.__setitem__, "default", own)
        self.addCleanup(bound.close)
        for path, values in [
            ("pages", range(70_000)),
            ("title", map(str, range(70_000))),
            ("price", range(20_000)),
        ]:
            spec = ["and", ["not", ["in", path, list(values)]], ["none", "loans", []]]
            self.assertEqual(apply_spec(Book.objects.all(), spec, books).count(), 1)
