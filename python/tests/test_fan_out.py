"""Specs whose related rows multiply each other are planned around, or stopped."""

from unittest.mock import patch

from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError, connection, transaction
from django.db.models.expressions import RawSQL
from django.test import RequestFactory, TestCase, TransactionTestCase
from rest_framework import generics

from changelist import AllowList, SpecError, apply_list_params, apply_spec, list_response
from changelist.rest_framework import SpecFilterBackend

from .models import Book, Loan, Person, Tag
from .urls import BookSerializer, BookViewSet

TO_MANY = ["tags__slug", "labels__name", "loans__reader__name", "author__books__title"]
FIELDS = ["title", "note", "author__name", *TO_MANY, "tags__books__title"]


def search(words, *paths):
    return ["and", *(["or", *(["icontains", path, word] for path in paths)] for word in words.split())]


def most_rows_read(rows):
    """By any one step of the query's plan."""

    def read(node):
        own = node["Actual Loops"] * (node["Actual Rows"] + node.get("Rows Removed by Filter", 0))
        return max([own, *map(read, node.get("Plans", []))])

    sql, params = rows.query.sql_with_params()
    with connection.cursor() as cursor:
        cursor.execute(f"EXPLAIN (ANALYZE, FORMAT JSON) {sql}", params)
        return read(cursor.fetchone()[0][0]["Plan"])


class ShortcutTests(TestCase):
    databases = {"default", "lite"}

    @classmethod
    def setUpTestData(cls):
        ann = Person.objects.create(name="Ann")
        many = Book.objects.bulk_create(Book(id=id, title=f"<{id}>", author=ann) for id in range(300))
        for slug in ("sea", "war"):
            Tag.objects.create(slug=slug).books.set(many)
        Loan.objects.bulk_create(Loan(book=book, reader=ann) for book in many * 2)
        many[7].labels.add("rare")
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE")

    def test_six_words_are_searched_in_seven_fields(self):
        allow_list = AllowList(Book, FIELDS, search=["title", "note", "author__name", *TO_MANY])
        request = RequestFactory().get("/", {"search": "rare sea ann <7> <8> 8"})
        found = apply_list_params(Book.objects.all(), request, allow_list)
        self.assertEqual([book.id for book in found], [7])
        # There are 360,000 combinations of related rows.
        self.assertLess(most_rows_read(found), 10_000)
        self.assertEqual(list(apply_list_params(Book.objects.using("lite"), request, allow_list)), [])

    def test_a_few_words_read_a_path_that_fans_out_twice_once(self):
        spec = search("<7> <8>", "title", "tags__books__title")
        found = apply_spec(Book.objects.order_by("id"), spec, AllowList(Book, FIELDS))
        self.assertEqual([book.id for book in found], [7, 8])
        # There are 180,000 combinations.
        self.assertLess(most_rows_read(found), 10_000)

    def test_a_shortcut_does_not_count_against_the_limits(self):
        spec = search("<7> <8>", "title", "tags__books__title")
        allow_list = AllowList(Book, FIELDS, max_subqueries=1, max_cost=52)
        self.assertEqual(apply_spec(Book.objects.all(), spec, allow_list).count(), 2)


FANS_OUT = search("a b", "title", "tags__books__title")
hasty = AllowList(Book, FIELDS, search=["title", "tags__books__title"], max_seconds=0.25)


def slow_rows():
    return Book.objects.annotate(nap=RawSQL("pg_sleep(0.5)::text", []))


def settings_now():
    with connection.cursor() as cursor:
        cursor.execute("SELECT current_setting('statement_timeout'), current_setting('jit')")
        return cursor.fetchone()


class TimeLimitTests(TransactionTestCase):
    def setUp(self):
        Book.objects.create(title="a b")
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE; SET statement_timeout = '1min'; SET jit = on")
        self.addCleanup(connection.close)

    def limit_in(self, spec, allow_list=hasty, rows=Book.objects):
        rows = rows.annotate(limit=RawSQL("current_setting('statement_timeout')", []))
        return apply_spec(rows, spec, allow_list)[0].limit

    def test_rows_that_multiply_are_refused_with_the_default_limit(self):
        many = Book.objects.bulk_create(Book(title=f"<{id}>") for id in range(1_000))
        Tag.objects.create(slug="sea").books.set(many)
        spec = search("<1> <2> <3> <4>", "title", "tags__books__tags__books__title")
        found = apply_spec(Book.objects.all(), spec, AllowList(Book, ["title", spec[1][2][1]]))
        with self.assertRaisesRegex(SpecError, "more than 0.9 s"):
            found.count()

    def test_only_a_spec_that_multiplies_rows_has_a_limit(self):
        self.assertEqual(self.limit_in(FANS_OUT), "250ms")
        self.assertEqual(self.limit_in(search("a b", "title", "tags__slug", "labels__name")), "250ms")
        self.assertEqual(self.limit_in(search("a b", "title", "loans__reader__name")), "1min")
        self.assertEqual(self.limit_in(search("a", "title", "tags__slug", "labels__name")), "1min")
        self.assertEqual(self.limit_in(search("a", "title", "author__books__title")), "1min")
        self.assertEqual(self.limit_in(search("a b", "title", "author__books__title")), "250ms")
        self.assertEqual(self.limit_in(search("a", "title", "tags__books__title")), "250ms")
        self.assertEqual(self.limit_in(FANS_OUT, AllowList(Book, FIELDS, max_seconds=None)), "1min")

    def test_no_setting_outlives_the_statement(self):
        def check():
            self.assertEqual(self.limit_in(FANS_OUT), "250ms")
            self.assertEqual(settings_now(), ("1min", "on"))
            with self.assertRaises(SpecError):
                list(apply_spec(slow_rows(), FANS_OUT, hasty))
            self.assertEqual(settings_now(), ("1min", "on"))

        check()
        with transaction.atomic():
            Person.objects.create(name="Kept")
            check()
        self.assertEqual(Person.objects.get().name, "Kept")
        self.assertEqual(settings_now(), ("1min", "on"))

    def test_a_large_table_anywhere_in_the_statement_lifts_the_limit(self):
        with connection.cursor() as cursor:
            cursor.execute("CREATE TEMP TABLE large AS SELECT generate_series(1, 60000) id; ANALYZE large")
            cursor.execute("CREATE TEMP VIEW unknown AS SELECT 1 id")
            cursor.execute('CREATE SCHEMA "Far"; CREATE TABLE "Far".away AS TABLE large; ANALYZE "Far".away')
        self.addCleanup(lambda: connection.cursor().execute('DROP SCHEMA "Far" CASCADE'))
        self.assertEqual(self.limit_in(FANS_OUT), "250ms")
        for table in ("large", "unknown", '"Far".away'):
            rows = Book.objects.annotate(most=RawSQL(f"SELECT max(id) FROM {table}", []))
            self.assertEqual(self.limit_in(FANS_OUT, rows=rows), "1min")

    def test_a_lock_or_a_write_may_wait(self):
        with transaction.atomic():
            self.assertEqual(self.limit_in(FANS_OUT, rows=Book.objects.select_for_update()), "1min")
        apply_spec(Book.objects.all(), FANS_OUT, hasty).update(
            note=RawSQL("current_setting('statement_timeout')", [])
        )
        self.assertEqual(Book.objects.get().note, "1min")

    def test_a_limit_that_cannot_be_set_is_refused_at_start_up(self):
        for seconds in (0, -1, "1", 1e9, float("inf"), float("nan")):
            with self.assertRaisesRegex(ImproperlyConfigured, "max_seconds is .* or None for no limit"):
                AllowList(Book, FIELDS, max_seconds=seconds)

    def test_a_shorter_timeout_of_the_apps_own_stays_its_own(self):
        with connection.cursor() as cursor:
            cursor.execute("SET statement_timeout = 200")
        with self.assertRaises(OperationalError):
            list(apply_spec(slow_rows(), FANS_OUT, hasty))

    def test_each_kind_of_view_answers_with_a_400(self):
        class WithBackend(generics.ListAPIView):
            queryset, serializer_class, allow_list = slow_rows(), BookSerializer, hasty
            filter_backends = [SpecFilterBackend]

        request = RequestFactory().get("/", {"search": "a b"})
        with patch.multiple(BookViewSet, queryset=slow_rows(), allow_list=hasty):
            with_mixin = BookViewSet.as_view({"get": "list"})(request).render()
        plain = list_response(request, slow_rows(), hasty, str)
        for reply in (with_mixin, WithBackend.as_view()(request).render(), plain):
            self.assertContains(reply, '"search"', status_code=400)
            self.assertContains(reply, "more than 0.25 s", status_code=400)
