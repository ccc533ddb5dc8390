"""Comparisons, counts and totals on what the differential test lacks: own values, querysets and limits."""

import pickle
from datetime import date, timedelta

from django.db import connection
from django.db.models import Count, F, Q, Subquery, Sum, Window
from django.db.models.functions import Rank
from django.test import TestCase
from django.test.utils import CaptureQueriesContext

from changelist import Allow, AllowList, SpecError, apply_spec

from .models import Book, Copy, Fine, Library, Loan, Person, Place, Route, Shift, Stop, Tag
from .urls import FIELDS as NEAR_FIELDS

FIELDS = [*NEAR_FIELDS, "author__books__printed", "author__books__weight"]


def allowing(model=Book, fields=FIELDS, **options):
    return AllowList(model, fields, allow_expressions=True, **options)


def count(path, where=()):
    return ["count", path, list(where)]


class Shelf(TestCase):
    databases = {"default", "lite"}

    @classmethod
    def setUpTestData(cls):
        for alias in cls.databases:
            for rows in [
                [Person(id=1, name="Ann"), Person(id=2, name="bob")],
                [
                    Book(
                        id=1,
                        title="a",
                        pages=2,
                        price="2.00",
                        weight=0.1,
                        author_id=1,
                        printed=date(2020, 1, 2),
                    ),
                    Book(id=2, title="Z", pages=9, price="0.10", weight=0.2, author_id=1),
                    Book(id=3, title="bob", pages=1, price="0.30", weight=0.3, author_id=2),
                    Book(id=4, title="d"),
                ],
                [
                    Loan(id=1, book_id=1, days=1, reader_id=1),
                    Loan(id=2, book_id=1, days=1, reader_id=2),
                    Loan(id=3, book_id=1, days=2),
                    Loan(id=4, book_id=2, days=None, reader_id=2),
                ],
                [Fine(loan_id=1, cents=5), Fine(loan_id=1, cents=6), Fine(loan_id=4, cents=7)],
                [Tag(slug="x"), Tag(slug="y")],
                [Book.tags.through(book_id=book, tag_id=tag) for book, tag in [(1, "x"), (1, "y"), (3, "x")]],
            ]:
                type(rows[0]).objects.using(alias).bulk_create(rows)

    def assert_selects(self, spec, ids, allow_list=None, rows=None):
        """Also that its negation selects all the others."""
        allow_list = allow_list or allowing()
        rows = allow_list.model.objects.all() if rows is None else rows
        with self.subTest(spec):
            self.assertEqual(sorted(row.pk for row in apply_spec(rows, spec, allow_list)), ids)
            self.assertEqual(apply_spec(rows, ["not", spec], allow_list).count(), rows.count() - len(ids))

    def assert_refused(self, spec, code, allow_list=None):
        with self.assertRaises(SpecError) as caught:
            apply_spec(Book.objects.all(), spec, allow_list or allowing())
        self.assertEqual(caught.exception.code, code)


class MeaningTests(Shelf):
    def test_they_are_off_until_the_allow_list_asks(self):
        for spec in (["gt", "pages", {"field": "id"}], ["gt", count("loans"), 0]):
            self.assert_refused(spec, "expressions_off", AllowList(Book, FIELDS))

    def test_on_postgresql_and_sqlite(self):
        for alias in self.databases:
            for spec, ids in [
                (["exact", "pages", {"field": "price"}], [1]),
                (["exact", "price", {"field": "weight"}], [3]),
                (["gte", "title", {"field": "author__name"}], [1, 2, 3]),
                (["exact", "printed__day", {"field": "pages"}], [1]),
                (["exact", count("loans"), 0], [3, 4]),
                (["in", count("tags"), [1, *range(3, 30)]], [3]),
                (["in", count("tags"), []], []),
                (["lt", count("author__books"), 2], [3, 4]),
                (["exact", count("loans", ["in", "days", []]), 0], [1, 2, 3, 4]),
                (["and", ["exact", ["sum", "loans", [], "days"], 4], ["exact", count("tags"), 2]], [1]),
                (["range", ["avg", "loans", [], "days"], ["1.3", "1.4"]], [1]),
                (["isnull", ["max", "loans", [], "days"], True], [2, 3, 4]),
                (["exact", ["min", "author__books", [], "printed"], "2020-01-02"], [1, 2]),
                (["any", "loans", ["gt", ["sum", "fines", [], "cents"], 10]], [1]),
                (["exact", count("loans", ["exact", count("fines"), 0]), 2], [1]),
            ]:
                self.assert_selects(spec, ids, rows=Book.objects.using(alias))

    def test_nothing_is_rounded(self):
        average = ["avg", "loans", [], "days"]
        for digits in (10, 20, 60, 900):
            self.assert_selects(["gt", average, "1." + "3" * digits], [1])
            self.assert_selects(["lte", average, "1." + "3" * digits], [])
        self.assert_selects(["exact", ["sum", "author__books", [], "weight"], 0.3], [1, 2, 3])
        Loan.objects.update(days=2**31 - 1)
        self.assert_selects(["exact", ["sum", "loans", [], "days"], 3 * (2**31 - 1)], [1])

    def test_fields_that_only_postgresql_has(self):
        Copy.objects.create(id=1, owner="é", scanner="10.0.0.9", details={"n": 2, "s": "z"}, book_id=1)
        Copy.objects.create(
            id=2, owner="B", loan_period=timedelta(1), details={"n": "x", "s": "a"}, book_id=2
        )
        keys = [Allow("n", path="details__n", type="integer"), Allow("s", path="details__s", type="text")]
        copies = allowing(Copy, ["owner", "scanner", "loan_period", "book__pages", *keys])
        self.assert_selects(["gt", "owner", {"field": "s"}], [1], copies)
        self.assert_selects(["lte", "n", {"field": "book__pages"}], [1], copies)
        self.assert_selects(["gte", "scanner", {"field": "scanner"}], [1], copies)
        self.assert_selects(["exact", "loan_period", {"field": "loan_period"}], [2], copies)
        with self.assertRaisesRegex(SpecError, "One is a ip, and the other a text"):
            apply_spec(Copy.objects.all(), ["exact", "scanner", {"field": "owner"}], copies)


class AllowListTests(Shelf):
    def test_a_field_with_restricted_lookups_takes_no_part(self):
        fields = [
            "id",
            "author",
            "loans__id",
            Allow("pages", lookups=["gt"]),
            Allow("loans__days", lookups=["gt"]),
        ]
        restricted = allowing(fields=fields)
        for one, other in [("pages", "id"), ("id", "pages"), ("id", "author"), ("author__pk", "id")]:
            self.assert_refused(["gt", one, {"field": other}], "cannot_compare", restricted)
        self.assert_refused(["gt", ["max", "loans", [], "days"], 1], "cannot_aggregate", restricted)
        self.assert_selects(["exact", count("loans", ["gt", "days", 1]), 1], [1], restricted)

    def test_a_friendly_name_hides_no_to_many_relation(self):
        friendly = allowing(
            fields=["id", Allow("days", path="loans__days"), Allow("fines", path="loans__fines")]
        )
        self.assert_refused(["gt", "days", {"field": "id"}], "cannot_compare", friendly)
        self.assert_selects(["exact", count("fines"), 2], [1], friendly)

    def test_scopes_hold_on_the_way_and_at_the_end(self):
        scoped = allowing(fields=[*FIELDS, "author__books"], scopes={Person: Q(id=2), Tag: Q(slug="y")})
        self.assert_selects(["gte", "title", {"field": "author__name"}], [3], scoped)
        self.assert_selects(["exact", count("author__books"), 0], [1, 2, 4], scoped)
        self.assert_selects(["exact", count("tags"), 1], [1], scoped)
        self.assert_selects(
            ["exact", ["sum", "loans", [], "reader"], 2],
            [1, 2],
            allowing(fields=[*FIELDS, "loans__reader__id"], scopes={Person: Q(id=2)}),
        )

    def test_a_scope_that_joins_many_rows_or_none(self):
        self.assert_selects(
            ["exact", count("loans"), 1], [1, 2], allowing(scopes={Loan: Q(fines__cents__gt=0)})
        )
        nothing = allowing(scopes={Loan: Q(id__in=[]), Tag: Q(slug__in=[])})
        for path in ("loans", "tags"):
            self.assert_selects(["exact", count(path), 0], [1, 2, 3, 4], nothing)

    def test_a_through_table(self):
        home, place = Library.objects.create(code="h"), Place.objects.create(code="p")
        route = Route.objects.create(id=1, home=home)
        Stop.objects.bulk_create(
            [Stop(route=route, place=home), Stop(route=route, place=place, announced=False)]
        )
        Shift.objects.bulk_create([Shift(route=route, driver_id=1), Shift(route=route)])
        routes = allowing(Route, ["places", "drivers"], scopes={Stop: Q(announced=True)})
        for path in ("places", "drivers"):
            self.assert_selects(["exact", count(path), 1], [1], routes)

    def test_annotations_and_declared_values(self):
        rows = Book.objects.annotate(days=Sum("loans__days"), place=Window(Rank(), order_by="id"))
        fields = [
            *FIELDS,
            *["days", "place"],
            Allow("tag_count", value=Count("tags")),
            Allow("known", value=Q(author__isnull=False)),
            Allow("short", value=Q(pages__lt=5)),
            Allow("loans__hours", value=F("days") * 24),
            Allow("loans__owed", value=Sum("fines__cents")),
            Allow("tags__uses", value=Count("books")),
        ]
        own = allowing(rows, fields)
        for spec, ids in [
            (["gt", "days", {"field": "pages"}], [1]),
            (["gt", "days", {"field": "tag_count"}], [1]),
            (["exact", "known", {"field": "short"}], [1, 3, 4]),
            (
                ["or", ["gt", "days", 3], ["exact", count("author__books"), 1], ["exact", count("loans"), 1]],
                [1, 2, 3],
            ),
            (["exact", ["sum", "loans", [], "hours"], 96], [1]),
            (["exact", ["avg", "loans", ["gt", "owed", {"field": "hours"}], "owed"], None], [1, 2, 3, 4]),
            (["exact", ["max", "loans", [], "owed"], 7], [2]),
            (["exact", ["sum", "tags", [], "uses"], 3], [1]),
        ]:
            for each in (Book.objects.annotate(days=Sum("loans__days")), Book.objects.all()):
                self.assert_selects(spec, ids, own, each)
        ranked = Book.objects.annotate(place=Window(Rank(), order_by="id"))
        self.assert_selects(["gt", "place", {"field": "pages"}], [3], own, ranked)
        either = apply_spec(ranked, ["or", ["exact", "place", 4], ["gt", count("loans"), 1]], own)
        self.assertEqual(sorted(book.id for book in either), [1, 4])

    def test_a_subquery_that_can_have_no_rows_is_null(self):
        """As it is where an app has `Loan.objects.none()` for a visitor."""
        days, day = (
            Subquery(each.objects.none().values(name)) for each, name in [(Loan, "days"), (Book, "printed")]
        )
        fields = [
            "id",
            "mine",
            Allow("own", value=days),
            Allow("day", value=day),
            Allow("loans__own", value=days),
        ]
        own = allowing(Book.objects.annotate(mine=days), fields)
        for rows in (Book.objects.annotate(mine=days), Book.objects.using("lite"), Book.objects.all()):
            for path in ("mine", "own", "day__month"):
                self.assert_selects(["isnull", path, True], [1, 2, 3, 4], own, rows)
                self.assert_selects(["gt", path, 0], [], own, rows)
                self.assert_selects(["gt", path, {"field": "id"}], [], own, rows)
            self.assert_selects(["exact", ["sum", "loans", [], "own"], 0], [1, 2, 3, 4], own, rows)
            self.assert_selects(["gt", ["min", "loans", [], "own"], 0], [], own, rows)


class QuerysetTests(Shelf):
    def setUp(self):
        spec = ["and", ["gt", count("author__books", ["gt", count("tags"), 0]), 0], ["gt", count("loans"), 0]]
        self.rows = apply_spec(
            Book.objects.order_by("id"), spec, allowing(fields=[*FIELDS, "author__books__tags"])
        )

    def test_the_result_is_an_ordinary_queryset(self):
        for rows in [
            pickle.loads(pickle.dumps(self.rows)).all(),
            self.rows.select_for_update(),
            self.rows | Book.objects.filter(id=1),
            Book.objects.filter(id=1).order_by("id") | self.rows,
            Book.objects.filter(loans__in=Loan.objects.filter(book__in=self.rows)).distinct().order_by("id"),
        ]:
            self.assertEqual([book.id for book in rows], [1, 2])
        self.assertEqual(self.rows.update(note="x"), 2)

    def test_groups_stay_whole(self):
        groups = Book.objects.values("author").annotate(n=Count("id"))
        found = apply_spec(groups, ["gt", count("loans"), 0], allowing())
        self.assertEqual(list(found), [{"author": 1, "n": 2}])


class CostTests(Shelf):
    def sql_of(self, spec, allow_list=None):
        with CaptureQueriesContext(connection) as queries:
            list(apply_spec(Book.objects.all(), spec, allow_list or allowing()))
        return queries[-1]["sql"]

    def test_each_counts_towards_the_limits(self):
        counts = [["gte", count("loans"), -i] for i in range(51)]
        self.assert_selects(["and", *counts[:50]], [1, 2, 3, 4])
        self.assert_refused(["and", *counts], "too_complex")
        self.assert_refused(["gt", count("loans", ["and", *[["any", "fines", []]] * 50]), 0], "too_complex")
        self.assert_refused(["or", *[["gt", "pages", {"field": "id"}]] * 1_001], "too_complex")
        values = list(range(70_000))
        self.assert_refused(["in", count("loans", ["in", "days", values]), values], "too_long")

    def test_related_rows_are_read_once_for_a_whole_list_and_by_index_for_one_row(self):
        Book.objects.bulk_create(Book(id=id) for id in range(10, 2_000))
        Loan.objects.bulk_create(Loan(id=id, book_id=10 + id // 5, reader_id=1) for id in range(10, 9_000))
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE tests_book, tests_loan, tests_person")
        spec = ["range", count("loans", ["icontains", "reader__name", "a"]), [1, 5]]
        whole, one = (
            apply_spec(rows, spec, allowing()).explain()
            for rows in (Book.objects.all(), Book.objects.filter(id=20))
        )
        self.assertEqual(("hashed SubPlan" in whole, whole.count("Aggregate")), (True, 1))
        self.assertNotRegex(one, "hashed SubPlan|Seq Scan on tests_loan")

    def test_a_total_has_a_time_limit_and_a_comparison_none(self):
        self.assertIn("filter within 900 ms", self.sql_of(["any", "loans", ["gt", count("fines"), 0]]))
        self.assertNotIn("changelist", self.sql_of(["gt", "pages", {"field": "id"}]))
