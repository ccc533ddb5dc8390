"""What the app's own queryset says still holds after a filter and an ordering."""

import pickle
from datetime import datetime
from zoneinfo import ZoneInfo

from django.db.models import Count, Max, Q
from django.http import QueryDict
from django.test import RequestFactory, TestCase
from django.utils import timezone

from changelist import Allow, AllowList, SpecError, apply_list_params, apply_spec
from changelist.names import related_names

from .models import Book, Loan, Person, Tag

books = AllowList(Book, ["format", "pages", "added", "printed", "author", "author__name", "loans__days"])


def listed(rows, allow_list=books, **params):
    return list(apply_list_params(rows, RequestFactory().get("/", params), allow_list))


class QuerysetTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        ann, bob = Person.objects.create(id=1, name="Ann"), Person.objects.create(id=2, name="Bob")
        for id, (format, author) in enumerate([("pb", ann), ("hb", bob), ("pb", bob), ("pb", None)], 1):
            Book.objects.create(id=id, format=format, pages=id * 10, author=author)
        Loan.objects.bulk_create(Loan(book_id=1, days=days) for days in (1, 2))

    def ids(self, rows, **params):
        return [book.id for book in listed(rows, **params)]

    def test_groups_stay_whole(self):
        rows = Book.objects.values("format").annotate(n=Count("id"))
        counts = AllowList(rows, ["format", "n", "pages", "loans__days"])
        hb, pb = {"format": "hb", "n": 1}, {"format": "pb", "n": 3}
        self.assertEqual(listed(rows, counts), [hb, pb])
        self.assertEqual(listed(rows, counts, ordering="-n"), [pb, hb])
        self.assertEqual(listed(rows, counts, ordering="-format"), [pb, hb])
        self.assertEqual(listed(rows, counts, filter='["gt", "n", 1]'), [pb])
        self.assertEqual(
            listed(rows, counts, filter='["or", ["gt", "n", 1], ["exact", "format", "hb"]]'), [hb, pb]
        )
        self.assertEqual(
            listed(rows, counts, filter='["and", ["gt", "n", 1], ["gt", "pages", 10]]'), [{**pb, "n": 2}]
        )
        self.assertEqual(listed(rows, counts, filter='["gt", "loans__days", 0]'), [{**pb, "n": 1}])
        for params in ({"ordering": "pages"}, {"filter": '["or", ["gt", "n", 1], ["gt", "pages", 10]]'}):
            with self.subTest(params), self.assertRaisesRegex(SpecError, "stands for a group"):
                listed(rows, counts, **params)

    def test_groups_by_a_relation(self):
        rows = Book.objects.values("author", "author__name").annotate(n=Count("id"))
        for ordering in ("-author", "-author__name"):
            self.assertEqual([row["n"] for row in listed(rows, ordering=ordering)], [1, 2, 1])

    def test_distinct_values_stay_distinct(self):
        rows = Book.objects.values_list("format", flat=True).distinct()
        self.assertEqual(listed(rows), ["hb", "pb"])
        self.assertEqual(listed(rows, ordering="-format"), ["pb", "hb"])

    def test_values_of_single_rows_can_be_sorted_by_anything(self):
        for rows in (
            Book.objects.annotate(n=Count("loans")).values("id", "n"),
            Book.objects.values("id").distinct(),
        ):
            self.assertEqual([row["id"] for row in listed(rows, ordering="-pages")], [4, 3, 2, 1])

    def test_reverse_turns_only_the_apps_own_order(self):
        rows = Book.objects.order_by("pages").reverse()
        self.assertEqual(self.ids(rows), [4, 3, 2, 1])
        self.assertEqual(self.ids(rows, ordering="author__name"), [1, 3, 2, 4])
        self.assertEqual(self.ids(rows, ordering="-author__name"), [4, 3, 2, 1])

    def test_distinct_on_a_field_keeps_its_rows_in_any_order(self):
        thickest = Book.objects.order_by("format", "-pages").distinct("format")
        self.assertEqual(self.ids(thickest), [2, 4])
        self.assertEqual(self.ids(thickest, ordering="-pages"), [4, 2])
        self.assertEqual(self.ids(thickest.filter(loans__days__gt=0), ordering="pages"), [1])
        self.assertEqual(self.ids(Book.objects.distinct("format")), [2, 1])
        self.assertEqual(self.ids(Book.objects.distinct("format"), ordering="pages"), [1, 2])

    def test_the_result_is_an_ordinary_queryset(self):
        scoped = AllowList(Book, ["author__name", "loans__days"], scopes={Person: Q(books__pages__gt=0)})
        spec = ["or", ["not", ["exact", "author__name", "Bob"]], ["gt", "loans__days", 5]]
        for allow_list in (books, scoped):
            found = apply_spec(Book.objects.select_related("author").order_by("id"), spec, allow_list)
            self.assertEqual([book.author and book.author.name for book in found.iterator()], ["Ann", None])
            self.assertEqual([book.id for book in found.filter(author__name="Ann")], [1])
            self.assertEqual([book.id for book in found | Book.objects.filter(id=2)], [1, 2, 4])
            self.assertEqual(
                [book.id for book in Book.objects.filter(id=2).order_by("id") | found], [1, 2, 4]
            )
            self.assertEqual(Loan.objects.filter(book__in=found, book__author__name="Ann").count(), 2)
            self.assertEqual(found.update(note="x"), 2)

    def test_the_result_can_be_cached(self):
        Book.objects.get(id=2).tags.add(Tag.objects.create(slug="sea"))
        rows = Book.objects.annotate(n=Count("loans"))
        fields = ["n", "tags", "author__name", Allow("most", value=Max("loans__days"))]
        params = {"filter": '["or", ["exact", "tags", "sea"], ["isnull", "tags", true]]'}
        request = RequestFactory().get("/", {**params, "ordering": "-author__name,most"})
        for scopes in ({}, {Person: ~Q(name="x"), Tag: Q(slug="sea")}):
            found = apply_list_params(Book.objects.all(), request, AllowList(rows, fields, scopes=scopes))
            with self.assertNumQueries(1):
                cached = pickle.loads(pickle.dumps(found))
            self.assertEqual([book.id for book in cached.all()], [4, 2, 3, 1])

    def test_rows_can_be_locked(self):
        rows = Book.objects.select_for_update().order_by("id")
        found = apply_spec(rows, ["not", ["exact", "author__name", "Bob"]], books)
        self.assertEqual([book.id for book in found], [1, 4])

    def test_locked_rows_can_be_sorted_by_a_relation(self):
        rows = Book.objects.select_for_update()
        self.assertEqual(self.ids(rows, ordering="-author__name"), [4, 2, 3, 1])
        scoped = AllowList(Book, ["author__name"], scopes={Person: Q(name="Bob")})
        self.assertEqual([book.id for book in listed(rows, scoped, ordering="author__name")], [2, 3, 1, 4])

    def test_an_alias_is_read_like_an_annotation(self):
        rows = Book.objects.alias(n=Count("loans"))
        spec = ["and", ["or", ["gt", "n", 1], ["gt", "loans__days", 9]], ["gt", "loans__days", 1]]
        found = apply_spec(rows, spec, AllowList(rows, ["n", "loans__days"]))
        self.assertEqual([book.id for book in found], [1])

    def test_a_union_is_only_sorted_and_only_by_its_own_columns(self):
        rows = Book.objects.filter(id=1).union(Book.objects.filter(format="hb"))
        self.assertEqual(self.ids(rows, ordering="-pages"), [2, 1])
        self.assertEqual(self.ids(rows, ordering="-author"), [2, 1])
        for params in ({"ordering": "author__name"}, {"filter": '["gt", "pages", 10]'}):
            with self.subTest(params), self.assertRaisesRegex(SpecError, r"made with union\(\)"):
                listed(rows, **params)

    def test_the_zone_is_the_one_that_was_active_when_the_spec_was_applied(self):
        for zone, moment in [("America/Los_Angeles", (2023, 12, 31, 23, 30)), ("CET", (2023, 7, 1, 0, 30))]:
            local = datetime(*moment, tzinfo=ZoneInfo(zone))
            Book.objects.filter(id=1).update(added=local)
            parts = {"year": local.year, "day": local.day, "hour": local.hour, "date": str(local.date())}
            with timezone.override(zone):
                found = apply_spec(
                    Book.objects.all(),
                    ["and", *([part, "added", value] for part, value in parts.items())],
                    books,
                )
            self.assertEqual([book.id for book in found], [1])

    def test_text_lookups_read_the_digits_of_a_date_part(self):
        Book.objects.filter(id=1).update(added="2024-03-10T07:00:05.5Z", printed="2024-03-10")
        for spec in (
            ["contains", "printed__week_day", "1"],
            ["endswith", "added__second", "5"],
            ["iexact", "added__week_day", 1],
        ):
            self.assertEqual([book.id for book in apply_spec(Book.objects.all(), spec, books)], [1])


class RelatedNameTests(TestCase):
    databases = {"default", "lite"}
    fields = [Allow("author", autocomplete=True), Allow("loans__reader", autocomplete=True), "title"]

    @classmethod
    def setUpTestData(cls):
        for id, name in enumerate(["Zed", "Ann", "Anna", "Reader", "Stranger"], 1):
            Person.objects.create(id=id, name=name)
        Book.objects.bulk_create(Book(id=id, author_id=id if id < 4 else None) for id in range(1, 5))
        Loan.objects.bulk_create(Loan(book_id=1, reader_id=4, days=1) for _ in range(2))

    def names(self, query, rows=None, **options):
        rows = Book.objects.all() if rows is None else rows
        reply = related_names(rows, AllowList(Book, self.fields, **options), QueryDict(query))
        return [(each["id"], each["text"]) for each in reply["results"]]

    def test_only_rows_that_the_list_leads_to_are_named(self):
        self.assertEqual(self.names("path=author"), [(2, "Ann"), (3, "Anna"), (1, "Zed")])
        self.assertEqual(self.names("path=author&term=NNA"), [(3, "Anna")])
        self.assertEqual(self.names("path=author&id=1&id=5&id=x"), [(1, "Zed")])
        self.assertEqual(
            self.names("path=author", Book.objects.filter(id=1).annotate(n=Count("loans"))), [(1, "Zed")]
        )
        self.assertEqual(self.names("path=loans__reader"), [(4, "Reader")])

    def test_names_come_from_the_lists_own_database(self):
        Book.objects.using("lite").create(author=Person.objects.using("lite").create(id=1, name="Lee"))
        self.assertEqual(self.names("path=author&term=e", Book.objects.using("lite")), [(1, "Lee")])

    def test_names_lock_no_rows(self):
        self.assertEqual(self.names("path=loans__reader", Book.objects.select_for_update()), [(4, "Reader")])

    def test_a_union_is_refused(self):
        with self.assertRaisesRegex(SpecError, r"made with union\(\)"):
            self.names("path=author", Book.objects.union(Book.objects.all()))

    def test_scopes_apply_all_along_the_path(self):
        self.assertEqual(self.names("path=author&id=1&id=2", scopes={Person: Q(name="Ann")}), [(2, "Ann")])
        self.assertEqual(self.names("path=loans__reader", scopes={Loan: Q(days=2)}), [])

    def test_other_paths_are_refused(self):
        for path in ("", "loans", "title", "author__name", "author__password"):
            with self.subTest(path), self.assertRaises(SpecError):
                self.names(f"path={path}")

    def test_the_schema_has_the_url_and_the_name(self):
        author = AllowList(Book, self.fields).schema(names_url="/b/schema/names/")["author"]
        self.assertEqual(author["autocomplete"], "/b/schema/names/?path=author")
        self.assertEqual(list(author["fields"]), ["id", "name"])

    def test_a_key_can_be_its_own_name(self):
        Book.objects.get(id=1).tags.add(Tag.objects.create(slug="sea"))
        tags = AllowList(Book, [Allow("tags", autocomplete=True), "tags__slug"])
        reply = related_names(Book.objects.all(), tags, QueryDict("path=tags&term=S"))
        self.assertEqual(reply["results"], [{"id": "sea", "text": "sea"}])
