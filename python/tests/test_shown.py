"""Sorting by what a list shows, names that need quotes, and number formats."""

import pickle
from unittest import skipUnless
from unittest.mock import patch

from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.models import Count, F, Max, Q
from django.test import RequestFactory, TestCase

from changelist import Allow, AllowList, SpecError, apply_list_params

from .models import Book, Person

FIELDS = ["id", "title", "note", "pages", "format", "author", "author__name"]
books = AllowList(Book, FIELDS)


def listed(ordering, rows=None, allow_list=books, sort_as="shown"):
    request = RequestFactory().get("/", {"ordering": ordering, "sort_as": sort_as})
    return apply_list_params(Book.objects.all() if rows is None else rows, request, allow_list)


def ids(*args, **kwargs):
    return [book.id for book in listed(*args, **kwargs)]


class ShownTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        ann, bob = Person.objects.create(id=1, name="Ann"), Person.objects.create(id=2, name="Bob")
        rows = [(None, "", None, ""), (20, "pb", bob, "b"), (10, "hb", ann, "a"), (30, "Other", None, None)]
        for id, (pages, format, author, note) in enumerate(rows, 1):
            Book.objects.create(id=id, pages=pages, format=format, author=author, note=note)

    def test_nulls_come_last_both_ways(self):
        for rows in (Book.objects.all(), Book.objects.reverse(), Book.objects.distinct()):
            self.assertEqual([ids("pages", rows), ids("-pages", rows)], [[3, 2, 4, 1], [4, 2, 3, 1]])
            self.assertEqual(ids("-author__name", rows)[:2], [2, 3])
            self.assertEqual(ids("-author", rows)[:2], [2, 3])

    def test_a_bare_ordering_keeps_the_databases_order(self):
        self.assertEqual(ids("-pages", sort_as=""), [1, 4, 2, 3])
        self.assertEqual(ids("format", sort_as="stored")[0], 1)

    def test_text_that_may_be_blank(self):
        with patch.object(Book._meta.get_field("note"), "blank", True):
            self.assertEqual([ids("note"), ids("-note")], [[3, 2, 1, 4], [2, 3, 1, 4]])

    def test_text_choices_go_by_label_and_numbered_ones_by_number(self):
        labels = [("pb", "Approved 100%"), ("hb", "Waiting's"), ("", "---")]
        own = AllowList(
            Book, [Allow("format", choices=labels), Allow("pages", choices=[(10, "Z"), (20, "A")])]
        )
        self.assertEqual(ids("format", allow_list=own), [2, 4, 3, 1])
        self.assertEqual(ids("-format", allow_list=own), [3, 4, 2, 1])
        self.assertEqual(ids("pages", allow_list=own), [3, 2, 4, 1])

    def test_labels_on_other_shapes_of_queryset(self):
        groups = Book.objects.values("format").annotate(n=Count("id"))
        self.assertEqual([row["format"] for row in listed("format", groups)], ["hb", "Other", "pb", ""])
        flat = Book.objects.values_list("format", flat=True).distinct()
        self.assertEqual(list(listed("-format", flat)), ["pb", "Other", "hb", ""])
        self.assertEqual([book.id for book in pickle.loads(pickle.dumps(listed("format")))], [3, 4, 2, 1])
        self.assertEqual(ids("format", Book.objects.annotate(n=Count("loans"))), [3, 4, 2, 1])
        union = Book.objects.filter(id=1).union(Book.objects.exclude(id=1))
        self.assertEqual(ids("-pages,format", union), [4, 2, 3, 1])

    def test_computed_and_scoped_values(self):
        last = Allow("last", value=Max("books__format"), choices=[("pb", "A"), ("hb", "B")])
        people = AllowList(Person, [last, Allow("note", value=Max("books__note"))])
        self.assertEqual(ids("last", Person.objects.all(), people), [2, 1])
        self.assertEqual(ids("-note", Person.objects.all(), people), [2, 1])
        scoped = AllowList(Book, FIELDS, scopes={Person: Q(name="Ann")})
        self.assertEqual(ids("-author__name", allow_list=scoped), [3, 1, 2, 4])

    def test_a_column_that_cannot_be_blank_is_sorted_as_stored(self):
        for ordering in ("-id", "-title", "title", "pages"):
            self.assertEqual(str(listed(ordering).query), str(listed(ordering, sort_as="stored").query))

    @skipUnless(connection.vendor == "postgresql", "The plans are PostgreSQL's.")
    def test_a_nullable_column_needs_an_index_of_its_own_to_descend(self):
        def sorts():
            return "Presorted Key" not in listed("-pages")[:25].explain()

        with connection.cursor() as cursor:
            cursor.execute("SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL enable_sort = off")
            cursor.execute(f"CREATE INDEX ON {Book._meta.db_table} (pages)")
            self.assertTrue(sorts())
            cursor.execute(f"CREATE INDEX ON {Book._meta.db_table} (pages DESC NULLS LAST)")
            self.assertFalse(sorts())

    def test_any_name_sorts(self):
        names = ["Sales, net", " price", "-5 to 0", 'a\\,"b']
        own = AllowList(Book, [Allow(name, value=F("pages")) for name in names])
        for name in names:
            quoted = '"' + name.replace('"', '""') + '"'
            self.assertEqual(ids(quoted, allow_list=own), [3, 2, 4, 1])
            self.assertEqual(ids(f" -{quoted} ,{quoted}", allow_list=own), [4, 2, 3, 1])
        self.assertEqual(ids("-5 to 0", allow_list=own), [3, 2, 4, 1])

    def test_an_unknown_way_to_sort_is_refused(self):
        with self.assertRaisesRegex(SpecError, 'sorted as "label"') as caught:
            listed("id", sort_as="label")
        self.assertEqual(caught.exception.param, "sort_as")

    def test_a_format_reaches_the_schema(self):
        dollars = {"style": "currency", "currency": "USD"}
        self.assertEqual(
            AllowList(Book, [Allow("price", format=dollars)]).schema()["price"]["format"], dollars
        )
        for name, format in [("title", dollars), ("author", dollars), ("price", "currency")]:
            with self.subTest(name), self.assertRaisesRegex(ImproperlyConfigured, "format="):
                AllowList(Book, [Allow(name, format=format)])
