"""What the differential test cannot see: the app's own querysets and values, more types, and SQLite."""

from collections import Counter
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from itertools import product
from math import inf, nan, nextafter
from random import Random
from types import SimpleNamespace
from unittest import skipIf
from unittest.mock import patch
from uuid import UUID
from zoneinfo import ZoneInfo

import django
from django.apps import apps
from django.core.exceptions import ImproperlyConfigured
from django.db import connection, connections
from django.db.models import (
    Count,
    DateField,
    Exists,
    ExpressionWrapper,
    F,
    FloatField,
    IntegerField,
    OuterRef,
    Q,
    Subquery,
    Sum,
    Value,
    Window,
)
from django.db.models.functions import Rank, TruncMonth
from django.test import SimpleTestCase, TestCase
from django.test.utils import CaptureQueriesContext
from django.utils.dateparse import parse_datetime
from django.utils.timezone import localtime, override

from changelist import Allow, AllowList, SpecError, Tallies, apply_spec, tally

from .models import Book, Card, Copy, Library, Loan, Person, Route, Stop, Tag
from .urls import FIELDS, books


def flat(rows, allow_list, *by, totals=(), **ask):
    groups = tally(rows, {"by": by, "totals": totals, **ask}, allow_list)
    return [(*group["keys"], group["count"], *group["totals"]) for group in groups]


class TallyTestCase(TestCase):
    databases = {"default", "lite"}

    @classmethod
    def setUpTestData(cls):
        for alias in cls.databases:
            ann = Person.objects.using(alias).create(id=1, name="Ann")
            tags = [Tag.objects.using(alias).create(slug=slug) for slug in "ab"]
            for id, title, price, weight, days in [
                (1, "apple", "1.10", 0.1, [1, 2]),
                (2, "Apple", "2.20", 0.2, [3]),
                (3, "", None, 0.3, []),
            ]:
                book = Book.objects.using(alias).create(
                    id=id,
                    title=title,
                    price=price,
                    weight=weight,
                    pages=id * 10 - 15,
                    lent=bool(days),
                    author=ann if days else None,
                    printed=date(2020, id, 1),
                    added=datetime(2024, 1, 1, id * 2, tzinfo=timezone.utc),
                    opens=time(9, id),
                )
                book.tags.set(tags[: len(days)])
                Loan.objects.using(alias).bulk_create(Loan(book=book, days=each) for each in days)

    def assert_refused(self, code, words, *args, **kwargs):
        with self.assertRaisesMessage(SpecError, words) as caught:
            flat(*args, **kwargs)
        self.assertEqual((caught.exception.code, caught.exception.param), (code, "asks"))


class ValueTests(TallyTestCase):
    def test_keys_and_totals_on_both_databases(self):
        moments = [["min", "added"], ["max", "opens"], ["max", "printed"]]
        for by, totals, expected in [
            (["price"], [], [("1.10", 1), ("2.20", 1), (None, 1)]),
            (["lent", "author"], [["avg", "price"]], [(False, None, 1, None), (True, 1, 2, 1.65)]),
            (["tags"], [["sum", "price"]], [("a", 2, 3.3), ("b", 1, 1.1), (None, 1, 0)]),
            ([{"path": "title", "prefix": 1}], [], [("", 1), ("A", 1), ("a", 1)]),
            ([{"path": "weight", "bands": 0.1}], [], [(0.1, 1), (0.2, 1), (0.3, 1)]),
            ([{"path": "pages", "bands": 10}], [], [(-10, 1), (0, 1), (10, 1)]),
            ([{"path": "price", "bands": [2.2, 9]}], [], [("-Infinity", 1), (2.2, 1), (None, 1)]),
            ([{"path": "loans__days", "bands": "auto"}], [], [(1, 1), (2, 1), (3, 1), (None, 1)]),
            (["added__date"], [["sum", "weight"]], [("2023-12-31", 2, 0.3), ("2024-01-01", 1, 0.3)]),
            ([], moments, [(3, "2024-01-01T02:00Z", "09:03", "2020-03-01")]),
        ]:
            for alias in self.databases:
                with self.subTest(by=by, alias=alias), override("America/New_York"):
                    self.assertEqual(flat(Book.objects.using(alias), books, *by, totals=totals), expected)

    def test_a_long_sum_of_decimals_has_only_their_places(self):
        for alias in self.databases:
            rows = Book.objects.using(alias)
            rows.bulk_create(Book(id=i, price="0.07") for i in range(10, 3010))
            self.assertEqual(flat(rows, books, totals=[["sum", "price"]]), [(3003, 213.3)])

    def test_keys_are_written_as_a_serializer_writes_them(self):
        found = flat(Book.objects.all(), books, "added", "opens", "printed", limit=1)
        self.assertEqual(found, [("2024-01-01T02:00:00Z", "09:01:00", "2020-01-01", 1)])

    def test_floats_are_added_by_their_digits(self):
        weights = [0.1 + 0.2, 1e-7, 123456.789012, 1e22, -1e22, 2.5e-300, 999999999.999999, 4503599627.370497]
        Book.objects.bulk_create(Book(id=10 + i, weight=each) for i, each in enumerate(weights))
        found = flat(Book.objects.filter(id__gte=10), books, "id", totals=[["sum", "weight"]])
        self.assertEqual([total for _, _, total in found], weights)
        (whole,) = flat(Book.objects.filter(id__in=[1, 10, 12]), books, totals=[["sum", "weight"]])
        self.assertEqual(whole, (3, "123457.18901200000000004"))

    def test_a_float_that_json_lacks_is_text(self):
        Book.objects.filter(id=1).update(weight=float("inf"))
        found = flat(
            Book.objects.filter(id=1), books, "weight", totals=[["sum", "weight"], ["avg", "weight"]]
        )
        self.assertEqual(found, [("Infinity", 1, "Infinity", "Infinity")])

    def test_other_field_types(self):
        for hours, scanner, details in [(30, "10.0.0.10", {"size": "1.5", "on": True}), (4, "10.0.0.9", {})]:
            Copy.objects.create(
                loan_period=timedelta(hours=hours), scanner=scanner, details=details, marks=["new", "new"]
            )
        keys = [Allow("size", "details__size", type="decimal"), Allow("on", "details__on", type="boolean")]
        rows, copies = (
            Copy.objects.all(),
            AllowList(Copy, ["loan_period", "scanner", "marks", "owner", *keys]),
        )
        self.assertEqual(flat(rows, copies, "loan_period"), [("04:00:00", 1), ("1 06:00:00", 1)])
        self.assertEqual(flat(rows, copies, "scanner"), [("10.0.0.9", 1), ("10.0.0.10", 1)])
        self.assertEqual(flat(rows, copies, "marks", "owner"), [("new", "", 2)])
        self.assertEqual(flat(rows, copies, "on", totals=[["sum", "size"]]), [(True, 1, 1.5), (None, 1, 0)])
        self.assertEqual(flat(rows, copies, {"path": "size", "bands": 1}), [(1, 1), (None, 1)])
        self.assert_refused("invalid_tally", "Only text", rows, copies, {"path": "scanner", "prefix": 1})
        self.assert_refused("cannot_aggregate", "a duration", rows, copies, totals=[["sum", "loan_period"]])

    def test_a_uuid_and_an_inherited_column(self):
        Card.objects.create(token=UUID(int=1), holder_id=1)
        found = flat(Card.objects.all(), AllowList(Card, ["token"]), "token", {"path": "token", "prefix": 2})
        self.assertEqual(found, [(str(UUID(int=1)), "00", 1)])
        Library.objects.create(code="x")
        self.assertEqual(flat(Library.objects.all(), AllowList(Library, ["code"]), "code"), [("x", 1)])

    def test_bands_that_doubles_cannot_tell_apart(self):
        narrow = {"path": "weight", "bands": 1e-320}
        for rows in map(Book.objects.using, self.databases):
            self.assertEqual(flat(rows, books, narrow, limit=1), [(0.1, 1)])
            rows.filter(id=1).update(weight=-1e22)
            found = flat(rows, books, {"path": "weight", "bands": 3})
            self.assertEqual(found, [("-10000000000000000000002", 1), (0, 2)])

    @skipIf(django.VERSION < (5, 2), "Composite keys came with 5.2.")
    def test_a_composite_key(self):
        volumes = apps.get_model("tests", "Volume").objects
        for number in (1, 2):
            volumes.create(series_id="a", number=number)
        allow_list = AllowList(volumes.model, ["number", "series__books__lent"])
        for rows in (volumes.all(), volumes.annotate(n=Count("series__books"))):
            found = flat(rows, allow_list, "series__books__lent", totals=[["sum", "number"]])
            self.assertEqual(found, [(True, 2, 3)])
        self.assert_refused(
            "cannot_tally", "volumes", Tag.objects.all(), AllowList(Tag, ["volumes"]), "volumes"
        )

    def test_declared_values(self):
        declared = [
            Allow("double", value=F("price") * 2),
            Allow("days", value=Sum("loans__days")),
            Allow("long", value=Q(loans__days__gt=2)),
            Allow("cheap", value=Q(price__lt=2)),
            Allow("share", value=Value("100%")),
        ]
        rows, allow_list = Book.objects.all(), AllowList(Book, ["tags", *declared])
        totals = [["sum", "days"], ["max", "double"]]
        self.assertEqual(
            flat(rows, allow_list, "tags", totals=totals),
            [("a", 2, 6, 4.4), ("b", 1, 3, 2.2), (None, 1, 0, None)],
        )
        self.assertEqual(flat(rows, allow_list, "days", "share"), [(3, "100%", 2), (None, "100%", 1)])
        self.assertEqual(
            flat(rows, allow_list, "long", "cheap"), [(False, False, 1), (False, True, 1), (True, False, 1)]
        )

    def test_a_key_that_is_only_passed_through_is_kept_back(self):
        allow_list = AllowList(Book, ["author__name"])
        for path in ("author", "author__pk"):
            self.assert_refused("cannot_tally", "does not list it", Book.objects.all(), allow_list, path)

    def test_rows_out_of_scope_give_no_key(self):
        scoped = AllowList(Book, FIELDS, scopes={Person: Q(name="Bo"), Tag: Q(slug="b")})
        self.assertEqual(
            flat(Book.objects.all(), scoped, "author", "tags"), [(None, "b", 1), (None, None, 2)]
        )


class OwnFieldTests(TallyTestCase):
    """Fields and expressions whose values in a row are not those in the database."""

    def test_a_truncated_datetime_is_read_in_its_zone(self):
        zones = ["Asia/Kolkata", "America/New_York", "UTC"]
        for alias, zone, own_zone in product(self.databases, zones, [None, ZoneInfo("Asia/Tokyo")]):
            plain = Book.objects.using(alias)
            rows = plain.annotate(month=TruncMonth("added", tzinfo=own_zone))
            allow_list = AllowList(rows, ["month"])
            for listed in (rows, plain):
                with self.subTest(alias=alias, zone=zone, own_zone=own_zone), override(zone):
                    months = list(rows.values_list("month", flat=True))
                    days = Counter(localtime(month).date().isoformat() for month in months)
                    self.assertEqual(flat(listed, allow_list, "month__date"), sorted(days.items()))
                    for key, count in flat(listed, allow_list, "month"):
                        self.assertEqual(months.count(parse_datetime(key)), count)
                        self.assertEqual(
                            apply_spec(listed, ["exact", "month", key], allow_list).count(), count
                        )

    def test_an_expression_has_the_type_that_it_declares(self):
        declared = [
            Allow("score", value=ExpressionWrapper(F("pages") / 10.0, IntegerField())),
            Allow("due", value=ExpressionWrapper(F("printed") + timedelta(days=1), DateField())),
        ]
        allow_list, totals = AllowList(Book, declared), [["sum", "score"], ["max", "due"]]
        for rows in map(Book.objects.using, self.databases):
            found = flat(rows, allow_list, "score", totals=totals)
            self.assertEqual(found, [(0, 2, 0, "2020-02-02"), (1, 1, 1, "2020-03-02")])
            self.assertEqual(flat(rows, allow_list, "due", limit=1), [("2020-01-02", 1)])

    def converted(self, path, base, convert):
        own = type("Own", (base,), {"from_db_value": lambda field, value, *_: convert(value)})
        return AllowList(Book, [Allow("own", value=ExpressionWrapper(F(path), own()))])

    def test_null_stays_null_where_a_field_shows_it_as_empty_text(self):
        Book.objects.filter(id=1).update(note="")
        with patch.object(Book._meta.get_field("note"), "from_db_value", lambda v, *_: v or "", create=True):
            self.assertEqual(flat(Book.objects.all(), books, "note"), [("", 1), (None, 2)])

    def test_a_number_of_a_fields_own_class_is_given_as_it_is_stored(self):
        allow_list = self.converted("weight", FloatField, lambda number: SimpleNamespace(kilos=number))
        found = flat(Book.objects.all(), allow_list, "own", totals=[["max", "own"]], limit=1)
        self.assertEqual(found, [(0.1, 1, 0.1)])

    def test_numbers_that_a_field_converts_have_no_sum_and_no_bands(self):
        rows, grams = Book.objects.all(), self.converted("weight", FloatField, lambda kilos: kilos * 1000)
        self.assertEqual(flat(rows, grams, "own", totals=[["max", "own"]], limit=1), [(100, 1, 100)])
        self.assert_refused("cannot_aggregate", "converts", rows, grams, totals=[["sum", "own"]])
        self.assert_refused("invalid_tally", "converts", rows, grams, {"path": "own", "bands": "auto"})


class BandTests(TestCase):
    databases = {"default", "lite"}

    def edges(self, alias, path, values, bands="auto"):
        rows = Book.objects.using(alias)
        rows._raw_delete(alias)
        rows.bulk_create(Book(id=i + 1, **{path: value}) for i, value in enumerate(values))
        return [edge for edge, _ in flat(rows, books, {"path": path, "bands": bands})]

    def test_bands_that_fit_the_values(self):
        for path, values, expected in [
            ("pages", [], []),
            ("pages", [0, 0], [0]),
            ("pages", [7000], [7000]),
            ("pages", [3, 4], [3, 4]),
            ("pages", [5, 205], [5, 205]),
            ("pages", [5, 206], [0, 200]),
            ("pages", [-1, -11, 1999], [-100, 1900]),
            ("pages", [-(2**31), 2**31 - 1], [-2_200_000_000, 2_100_000_000]),
            ("weight", [0.123456789], [0.123456789]),
            ("weight", [0.1, 0.1234, 0.3], [0.1, 0.123, 0.3]),
            ("weight", [0.1, 0.1234, 0.1 + 0.2], [0.1, 0.12, 0.3]),
            ("weight", [0.3, 0.1 + 0.2], [0.3, 0.1 + 0.2]),
            ("weight", [1.1, 2.3, 4.35, 9.2], [1.1, 2.3, 4.3, 9.2]),
            ("weight", [-0.05, -5e-324, -0.0, 0, 19.95], [-0.1, 0, 19.9]),
            ("weight", [-1.5e308, 1, 1.5e308], [-1.5e308, 0, 1.5e308]),
            ("weight", [1e-300, 3.456e-300], [1e-300, 3.4e-300]),
            ("weight", [-inf, 1.25, 9, inf], ["-Infinity", 1.2, 9, "Infinity"]),
            ("weight", [inf], ["Infinity"]),
            ("price", ["0.29", "0.57", "2.29"], [0.29, 0.57, 2.29]),
            ("price", ["-0.01", "999.99"], [-10, 990]),
        ]:
            for alias in self.databases:
                with self.subTest(values, alias=alias):
                    self.assertEqual(self.edges(alias, path, [*values, None]), [*expected, None])

    def test_nan_is_a_group_of_its_own(self):
        for bands in ("auto", 0.1, 0.3):
            found = self.edges("default", "weight", [nan, 1.25, 9, inf], bands)
            self.assertEqual(found, [1.2, 9, "Infinity", "NaN"])

    def test_a_float_beside_an_edge_goes_by_its_digits(self):
        random = Random(1)
        for _ in range(200):
            width = Decimal(random.choice([1, 1, 3, 25])).scaleb(random.randint(-24, 6))
            start = random.choice([-1, 1]) * random.randrange(10 ** random.randint(0, 17))
            edges = [float((start + i) * width) for i in range(0, 60, 3)]
            values = [random.choice([edge, nextafter(edge, inf), nextafter(edge, -inf)]) for edge in edges]
            # Above 2**53, PostgreSQL may write a float with other digits than Python does.
            aliases = self.databases if abs(values[0]) + 100 * float(width) < 2**53 else ["lite"]
            exact = [Fraction(repr(value)) for value in values]
            span = max(exact) - min(exact)
            fit = next(Fraction(10) ** n for n in range(-400, 400) if span <= 200 * Fraction(10) ** n)
            for alias, (bands, step) in product(aliases, [(float(width), Fraction(width)), ("auto", fit)]):
                with self.subTest(values, bands=bands, alias=alias):
                    found = [Fraction(str(edge)) for edge in self.edges(alias, "weight", values, bands)]
                    self.assertEqual(sorted(found), sorted({each // step * step for each in exact}))


class LabelTests(TallyTestCase):
    def test_a_name_beside_its_key_needs_no_join(self):
        for alias in self.databases:
            rows = Book.objects.using(alias)
            with CaptureQueriesContext(connections[alias]) as queries:
                self.assertEqual(
                    flat(rows, books, "author", "author__name"), [(1, "Ann", 2), (None, None, 1)]
                )
            self.assertEqual([query["sql"].count("JOIN") for query in queries], [0])
            self.assertEqual(flat(rows, books, "author__name", "author"), [("Ann", 1, 2), (None, None, 1)])

    def test_a_relation_that_holds_another_column_than_the_primary_key(self):
        home = Library.objects.create(code="x")
        Stop.objects.create(route=Route.objects.create(home=home), place=home)
        stops = AllowList(Stop, ["place", "place__id", "route__home", "route__home__code"])
        found = flat(Stop.objects.all(), stops, "place", "place__id", "route__home", "route__home__code")
        self.assertEqual(found, [("x", home.id, home.id, "x", 1)])

    def test_a_row_out_of_scope_gives_no_name(self):
        scoped = AllowList(Book, FIELDS, scopes={Person: Q(name="Bo")})
        self.assertEqual(flat(Book.objects.all(), scoped, "author", "author__name"), [(None, None, 3)])


class QuerysetTests(TallyTestCase):
    def test_an_aggregate_annotation_is_multiplied_by_nothing(self):
        rows = Book.objects.annotate(days=Sum("loans__days", default=0))
        allow_list, totals = AllowList(rows, ["days", "tags", "lent"]), [["sum", "days"]]
        for listed in (rows, rows.values("id", "days"), rows.distinct(), Book.objects.all()):
            with self.subTest(str(listed.query)):
                self.assertEqual(flat(listed, allow_list, "days"), [(0, 1), (3, 2)])
                self.assertEqual(flat(listed, allow_list, {"path": "days", "bands": 2}), [(0, 1), (2, 2)])
                self.assertEqual(
                    flat(listed, allow_list, "lent", totals=totals), [(False, 1, 0), (True, 2, 6)]
                )
                found = flat(listed, allow_list, "tags", totals=totals, filter=["gt", "days", 0])
                self.assertEqual(found, [("a", 2, 6), ("b", 1, 3)])

    def test_other_annotations(self):
        loans = Loan.objects.filter(book=OuterRef("pk")).order_by("-days")
        rows = Book.objects.annotate(
            month=TruncMonth("added"), out=Exists(loans), most=Subquery(loans.values("days")[:1])
        )
        allow_list = AllowList(rows, ["month", "out", "most"])
        for listed in (rows, Book.objects.all()):
            found = flat(listed, allow_list, "month", "out", totals=[["sum", "most"]])
            self.assertEqual(
                found, [("2024-01-01T00:00:00Z", False, 1, 0), ("2024-01-01T00:00:00Z", True, 2, 5)]
            )

    def test_a_row_that_the_apps_join_repeats_counts_once_and_keeps_all_its_keys(self):
        for rows in (Book.objects.filter(loans__days__lt=3), Book.objects.filter(tags="b").distinct()):
            self.assertEqual(flat(rows, books, totals=[["sum", "price"]]), [(1, 1.1)])
            self.assertEqual(flat(rows, books, "tags"), [("a", 1), ("b", 1)])

    def test_an_annotation_with_several_values_is_a_key_but_no_total(self):
        rows = Book.objects.annotate(days=F("loans__days"))
        allow_list = AllowList(rows, ["days"])
        self.assertEqual(flat(rows, allow_list, "days"), [(1, 1), (2, 1), (3, 1), (None, 1)])
        self.assert_refused(
            "unsupported_filter", "several values", rows, allow_list, totals=[["sum", "days"]]
        )
        self.assert_refused("unsupported_filter", "several values", Book.objects.all(), allow_list, "days")

    def test_distinct_on_picks_its_rows_after_the_filter(self):
        rows = Book.objects.order_by("lent", "-id").distinct("lent")
        self.assertEqual(flat(rows, books, "id"), [(2, 1), (3, 1)])
        self.assertEqual(flat(rows, books, "id", filter=["lt", "id", 2]), [(1, 1)])

    def test_a_window(self):
        rows = Book.objects.annotate(rank=Window(Rank(), order_by="-id"))
        allow_list = AllowList(rows, ["rank", "tags", "lent"])
        self.assertEqual(flat(rows, allow_list, "rank"), [(1, 1), (2, 1), (3, 1)])
        self.assertEqual(flat(rows, allow_list, "tags", filter=["lte", "rank", 2]), [("a", 1), (None, 1)])
        self.assert_refused("unsupported_filter", "several rows", rows, allow_list, "rank", "tags")

    def test_what_does_not_change_the_rows(self):
        everything = Book.objects.all()
        for rows in [
            everything.select_related("author").prefetch_related("tags").only("id", "author"),
            everything.select_for_update().order_by("loans__days").reverse(),
            everything.values_list("title", flat=True),
            everything.extra(select={"one": "1"}, tables=["tests_tag"]),
        ]:
            with self.subTest(str(rows.query.alias_map)), CaptureQueriesContext(connection) as queries:
                self.assertEqual(flat(rows, books, "author"), [(1, 2), (None, 1)])
                self.assertEqual(len(queries), 1)

    def test_no_rows(self):
        totals = [["sum", "price"], ["avg", "price"], ["min", "added"]]
        for rows in (Book.objects.none(), Book.objects.filter(price=Decimal(9))):
            self.assertEqual(flat(rows, books, totals=totals), [(0, 0, None, None)])
            self.assertEqual(flat(rows, books, "title"), [])

    def test_what_is_no_list_of_rows_is_refused(self):
        for rows, words in [
            (Book.objects.all()[:2], "a slice"),
            (Book.objects.union(Book.objects.all()), "union()"),
            (Book.objects.values("lent").annotate(n=Count("id")), "stands for a group"),
            (Book.objects.values("lent").distinct(), "stands for a group"),
        ]:
            self.assert_refused("unsupported_filter", words, rows, books, "lent")


class SetUpTests(SimpleTestCase):
    def test_a_wrong_offer_is_an_error_at_start_up(self):
        for offer, words in [
            (Tallies(by=["titel"]), 'Did you mean "title"?'),
            (Tallies(by=["added__year"]), "Leave out the date part"),
            (Tallies(by=["author"]), "does not list it"),
            (Tallies(by="title"), "Give a list of paths"),
            (Tallies(totals=["title"]), "this is a text"),
            (Tallies(totals=["loans__days"]), "to-many"),
            (Tallies(max_groups=0), "max_groups is 0"),
            ({"by": ["title"]}, "Give Tallies("),
        ]:
            with self.subTest(words), self.assertRaisesMessage(ImproperlyConfigured, words):
                AllowList(Book, ["title", "added", "author__name", "loans__days"], tally=offer)
