"""Fields beyond plain columns: computed ones, JSON keys, arrays, durations, addresses and odd keys."""

from datetime import timedelta
from unittest import skipIf

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.models import Count, F, IntegerChoices, Max, Q, Sum, TextField, Value, Window
from django.db.models.functions import Concat, Rank
from django.test import RequestFactory, TestCase
from django.test.utils import CaptureQueriesContext

from changelist import Allow, AllowList, SpecError, apply_list_params, apply_spec

from . import models
from .models import Book, Card, Copy, Library, Loan, Person, Place, Route, Stop, Tag


def select(allow_list, spec, rows=None):
    rows = allow_list.model.objects.all() if rows is None else rows
    found = apply_spec(rows, spec, allow_list)
    ids = sorted(row.pk for row in found)
    assert found.all().count() == len(ids)
    return ids


def order(allow_list, ordering, rows=None):
    rows = allow_list.model.objects.all() if rows is None else rows
    request = RequestFactory().get("/", {"ordering": ordering})
    return [row.pk for row in apply_list_params(rows, request, allow_list)]


class ComputedTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        ann, bob, _ = (
            Person.objects.create(id=id, name=name) for id, name in enumerate(["Ann", "Bob", "Cy"], 1)
        )
        for id, (author, pages, price) in enumerate(
            [(ann, 10, 3), (ann, 2**31 - 1, 1), (bob, 5, 9), (None, 1, None)], 1
        ):
            Book.objects.create(id=id, title=f"b{id}", author=author, pages=pages, price=price)
        Loan.objects.bulk_create(Loan(book_id=3, reader=ann, days=days) for days in (1, 2, 3))

    def test_an_annotation_is_filtered_and_sorted_whether_or_not_the_view_has_it(self):
        annotated = Person.objects.annotate(spent=Sum("books__price"))
        people = AllowList(annotated, ["name", "spent", "books__title"])
        self.assertEqual(people.schema()["spent"], {"type": "decimal", "label": "Spent", "nullable": True})
        for rows in (annotated, Person.objects.all()):
            for spec, ids in [
                (["gt", "spent", "4"], [2]),
                (["not", ["gt", "spent", 4]], [1, 3]),
                (["isnull", "spent", True], [3]),
                # A rule on the related rows must not change the total.
                (["and", ["exact", "books__title", "b1"], ["exact", "spent", 4]], [1]),
                (
                    ["or", ["exact", "name", "Cy"], ["exact", "books__title", "b3"], ["lt", "spent", 0]],
                    [2, 3],
                ),
                (
                    [
                        "and",
                        ["gt", "books__title", "b"],
                        ["or", ["exact", "books__title", "b3"], ["exact", "spent", 4]],
                    ],
                    [1, 2],
                ),
            ]:
                with self.subTest(spec=spec, annotated=rows is annotated):
                    self.assertEqual(select(people, spec, rows), ids)
            self.assertEqual(order(people, "-spent", rows), [3, 2, 1])
        self.assertEqual(apply_spec(annotated, ["exact", "books__title", "b1"], people).get().spent, 4)

    def test_two_totals_do_not_multiply_each_other(self):
        fields = [Allow("written", value=Count("books")), Allow("days", value=Sum("loan__days"))]
        people = AllowList(Person, fields)
        self.assertEqual(select(people, ["and", ["exact", "written", 2], ["exact", "days", 6]]), [1])
        self.assertEqual(select(people, ["exact", "written", 0]), [3])
        self.assertEqual(order(people, "written,days"), [3, 2, 1])
        self.assertNotIn("nullable", people.schema()["written"])

    def test_a_total_may_pass_the_range_of_its_column(self):
        annotated = Person.objects.annotate(total=Sum("books__pages"))
        self.assertEqual(select(AllowList(annotated, ["total"]), ["gt", "total", 2**31], annotated), [1])

    def test_an_expression_is_added_only_when_it_is_used(self):
        books = AllowList(
            Book,
            [
                "title",
                Allow("by", value=Concat("author__name", Value("!"), output_field=TextField())),
                Allow("margin", value=F("price") - 2),
            ],
        )
        self.assertEqual(select(books, ["gt", "margin", 0]), [1, 3])
        self.assertEqual(select(books, ["not", ["gt", "margin", 0]]), [2, 4])
        self.assertEqual(select(books, ["in", "margin", list(range(2, 40))]), [3])
        self.assertEqual(select(books, ["istartswith", "by", "bob"]), [3])
        self.assertEqual(order(books, "margin"), [2, 1, 3, 4])
        with CaptureQueriesContext(connection) as queries:
            select(books, ["exact", "title", "b1"])
        self.assertNotIn("JOIN", queries[0]["sql"])

    def test_a_condition_is_never_null(self):
        for condition, ids in [
            (Q(author__name="Ann"), [1, 2]),
            (~Q(author__name="Ann"), [3, 4]),
            (Q(loans__days__gt=1), [3]),
            (Q(pk__in=[]), []),
            (Q(), [1, 2, 3, 4]),
        ]:
            with self.subTest(condition):
                books = AllowList(Book, [Allow("mine", value=condition)])
                others = sorted({1, 2, 3, 4} - set(ids))
                self.assertEqual(books.schema()["mine"], {"type": "boolean", "label": "Mine"})
                self.assertEqual(select(books, ["exact", "mine", True]), ids)
                self.assertEqual(select(books, ["exact", "mine", False]), others)
                self.assertEqual(select(books, ["not", ["exact", "mine", True]]), others)
                self.assertEqual(select(books, ["isnull", "mine", True]), [])
                self.assertEqual(order(books, "-mine"), ids + others)

    def test_a_computed_field_of_a_related_row_is_null_where_that_is_absent(self):
        fields = [Allow("author__written", value=Count("books")), Allow("author__short", value=Q(name="Bob"))]
        books = AllowList(Book, fields)
        self.assertEqual(select(books, ["exact", "author__written", 2]), [1, 2])
        self.assertEqual(select(books, ["exact", "author__short", False]), [1, 2])
        hidden = AllowList(Book, fields, scopes={Person: Q(name="Bob")})
        self.assertEqual(select(hidden, ["isnull", "author__written", True]), [1, 2, 4])
        self.assertEqual(order(hidden, "author__written"), [3, 1, 2, 4])

    def test_a_window_function_ranks_the_whole_list(self):
        ranked = Book.objects.annotate(place=Window(Rank(), order_by="pages"))
        books = AllowList(ranked, ["place"])
        self.assertEqual(select(books, ["lte", "place", 2], ranked), [3, 4])
        with self.assertRaisesRegex(SpecError, "several rows"):
            select(books, ["lte", "place", 2])

    def test_choices(self):
        class Size(IntegerChoices):
            THIN = 1, "Thin"

        thin = [{"value": 1, "label": "Thin"}]
        for choices in (Size, Size.choices, {1: "Thin"}, [("Group", [(1, "Thin")])], lambda: [(1, "Thin")]):
            self.assertEqual(
                AllowList(Book, [Allow("pages", choices=choices)]).schema()["pages"]["choices"], thin
            )
        schema = AllowList(
            Book, [Allow("title", choices=["a"]), Allow("author", choices={1: "Thin"})]
        ).schema()
        self.assertEqual(schema["title"]["choices"], [{"value": "a", "label": "a"}])
        self.assertEqual(schema["author"]["choices"], thin)

    def test_an_entry_that_cannot_work_is_refused_with_its_cure(self):
        for model, allow, cure in [
            (Book, Allow("x", value=F("loans__days")), "needs an aggregate"),
            (Book, Allow("x", value=F("nope")), "nope"),
            (Book, Allow("x", value=3), "expression"),
            (Book, Allow("x", value=Max("pages"), path="pages"), "both"),
            (Book, Allow("x", value=F("title") + F("printed")), "output_field"),
            (Book, Allow("pages", type="text"), "Cast"),
            (Card, Allow("x", path="extra__a"), "needs type="),
            (Card, Allow("extra__a", type="text"), "path="),
            (Stop, Allow("route", autocomplete=True), "route__code"),
            (Book, Allow("title", autocomplete=True), "for a relation"),
        ]:
            with self.subTest(cure), self.assertRaisesRegex(ImproperlyConfigured, cure):
                AllowList(model, [allow])


class JsonKeyTests(TestCase):
    databases = {"default", "lite"}

    def test_a_value_of_another_type_is_null(self):
        held = ["red", 5, "12", 5.5, True, None, "2024-02-29", "2023-02-29", {"a": 1}, 1e300]
        for alias in self.databases:
            for id, value in enumerate(held):
                holder = Person.objects.using(alias).create(id=id)
                Card.objects.using(alias).create(token=f"{id:032}", holder=holder, extra={"a": {"b": value}})
            Person.objects.using(alias).create(id=10)
        for kind, rule, ids, aliases in [
            ("text", ["icontains", "RE"], [0], self.databases),
            ("text", ["isnull", True], [5, 10], self.databases),
            ("integer", ["gt", 4], [1, 2], self.databases),
            ("decimal", ["range", ["5.5", 12]], [2, 3], self.databases),
            ("float", ["lt", 6], [1, 3], ["default"]),
            ("boolean", ["exact", True], [4], self.databases),
            ("date", ["gt", "2000-01-01"], [6], self.databases),
        ]:
            people = AllowList(Person, [Allow("b", path="card__extra__a__b", type=kind)])
            for alias in aliases:
                with self.subTest(kind=kind, rule=rule, alias=alias):
                    spec, rows = [rule[0], "b", rule[1]], Person.objects.using(alias)
                    self.assertEqual(select(people, spec, rows), ids)
                    self.assertEqual(select(people, ["not", spec], rows), sorted(set(range(11)) - set(ids)))
        numbers = AllowList(Person, [Allow("b", path="card__extra__a__b", type="decimal")])
        self.assertEqual(order(numbers, "b")[:3], [1, 3, 2])
        self.assertEqual(numbers.schema()["b"], {"type": "decimal", "label": "B", "nullable": True})


class PostgreSqlFieldTests(TestCase):
    copies = AllowList(Copy, ["marks", "loan_period", "scanner", "sold_in", "owner"])

    @classmethod
    def setUpTestData(cls):
        Copy.objects.create(
            id=1, marks=["new"], loan_period=timedelta(days=2), scanner="10.0.0.9", owner="Ann"
        )
        Copy.objects.create(
            id=2,
            marks=["new", "old"],
            loan_period=timedelta(minutes=90),
            scanner="10.0.0.10",
            sold_in=["NZ", "AU"],
        )
        Copy.objects.create(id=3, scanner="2001:db8::1")

    def test_rules(self):
        for spec, ids in [
            (["exact", "marks", "new"], [1, 2]),
            (["exact", "marks", "newer"], []),
            (["not", ["in", "marks", ["old"]]], [1, 3]),
            (["icontains", "marks", "OL"], [2]),
            (["all", "marks", ["exact", "value", "new"]], [1, 3]),
            (["isnull", "marks", True], [3]),
            (["gt", "loan_period", "1 00:00:00"], [1]),
            (["in", "loan_period", ["PT1H30M", 5]], [2]),
            (["not", ["lte", "loan_period", 5400]], [1, 3]),
            (["within", "scanner", "10/8"], [1, 2]),
            (["gt", "scanner", "010.0.0.09"], [2, 3]),
            (["in", "scanner", ["[2001:0DB8::1]", "10.0.0.9/32"]], [1, 3]),
            (["not", ["range", "scanner", ["10.0.0.0/24", "10.0.0.9"]]], [2, 3]),
            (["contains", "sold_in", "NZ"], [2]),
        ]:
            with self.subTest(spec):
                self.assertEqual(select(self.copies, spec), ids)
        self.assertEqual(order(self.copies, "scanner"), [1, 2, 3])
        self.assertEqual(order(self.copies, "loan_period"), [2, 1, 3])

    def test_bad_values(self):
        for spec in [
            *(["gt", "loan_period", each] for each in ("", "soon", True, 1e30, "9999999999 00:00:00")),
            *(["exact", "scanner", each] for each in ("10.0.0", "10.0.0.1/33", "fe80::1%eth0", 1)),
            ["contains", "scanner", "10"],
            ["within", "owner", "10/8"],
        ]:
            with self.subTest(spec), self.assertRaises(SpecError):
                select(self.copies, spec)

    def test_schema(self):
        schema = self.copies.schema()
        choices = [{"value": "new", "label": "New"}, {"value": "old", "label": "Worn"}]
        value = {"type": "text", "label": "Value", "choices": choices}
        self.assertEqual(
            schema["marks"],
            {"type": "relation", "label": "Marks", "many": True, "pk": "value", "fields": {"value": value}},
        )
        self.assertEqual([schema[name]["type"] for name in ("loan_period", "scanner")], ["duration", "ip"])
        self.assertEqual(schema["sold_in"], {"type": "text", "label": "Sold in"})

    def test_a_pattern_on_a_collation_that_is_not_deterministic(self):
        with connection.cursor() as cursor:
            cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
            cursor.execute(
                "CREATE COLLATION any_case "
                "(provider = icu, locale = 'und-u-ks-level2', deterministic = false)"
            )
            cursor.execute("ALTER TABLE tests_copy ALTER owner TYPE text COLLATE any_case")
        for lookup, ids in [("exact", [1]), ("contains", []), ("icontains", [1]), ("iendswith", [1])]:
            self.assertEqual(select(self.copies, [lookup, "owner", "ANN"]), ids)


class KeyTests(TestCase):
    def test_a_foreign_key_compares_its_to_field(self):
        first, second = Library.objects.create(id=1, code="2"), Place.objects.create(id=2, code="1")
        route = Route.objects.create(home=first)
        for place in (first, second):
            Stop.objects.create(id=place.id, route=route, place=place)
        for scopes in (None, {Place: Q(id__gt=0)}):
            stops = AllowList(Stop, ["place"], scopes=scopes)
            self.assertEqual(select(stops, ["exact", "place", "1"]), [Stop.objects.get(place="1").pk])
            self.assertEqual(select(stops, ["exact", "place__pk", 1]), [Stop.objects.get(place__pk=1).pk])
            self.assertEqual(order(stops, "place"), [2, 1])
        self.assertEqual(stops.schema()["place"]["pk"], "code")
        with self.assertRaises(SpecError):
            select(AllowList(Stop, ["place__library"]), ["exact", "place", "1"])

    def test_a_scope_on_a_through_model_holds(self):
        home = Library.objects.create(code="home")
        shown, hidden = (Route.objects.create(home=home) for _ in range(2))
        for route, code, announced in [(shown, "a", True), (shown, "b", False), (hidden, "c", False)]:
            Stop.objects.create(route=route, place=Place.objects.create(code=code), announced=announced)
        for scopes in ({Stop: Q(announced=True)}, {Place: Q(code="a")}):
            routes = AllowList(Route, ["id", "places", "places__code"], scopes=scopes)
            for spec, found in [
                (["in", "places__code", ["b", "c"]], []),
                (["exact", "places", Place.objects.get(code="c").pk], []),
                (["isnull", "places__code", True], [hidden]),
                (["any", "places", []], [shown]),
                (["all", "places", ["exact", "code", "a"]], [shown, hidden]),
                (
                    ["and", ["gt", "places__code", "a"], ["or", ["gt", "places__code", ""], ["gt", "id", 0]]],
                    [],
                ),
            ]:
                with self.subTest(spec=spec, scopes=scopes):
                    self.assertEqual(select(routes, spec), [route.pk for route in found])
        places = AllowList(Place, ["route"], scopes={Stop: Q(announced=True)})
        self.assertEqual(select(places, ["any", "route", []]), [Place.objects.get(code="a").pk])

    def test_a_child_model_is_filtered_by_its_parents_list(self):
        library, _ = Library.objects.create(code="a"), Place.objects.create(code="b")
        Route.objects.create(home=library).places.add(library)
        spec = ["and", ["gte", "code", "a"], ["any", "stop", []]]
        for model in (Place, Library):
            self.assertEqual(
                select(AllowList(model, ["code", "stop"]), spec, Library.objects.all()), [library.pk]
            )

    @skipIf(django.VERSION < (5, 2), "Composite keys came with Django 5.2")
    def test_a_composite_primary_key(self):
        for slug, number in [("a", 1), ("a", 2), ("b", 1)]:
            models.Volume.objects.create(
                series=Tag.objects.get_or_create(slug=slug)[0], number=number, title=slug
            )
        fields = ["number", "series__volumes__number", Allow("of", value=Count("series__volumes"))]
        volumes = AllowList(models.Volume, fields)
        tied = [
            "and",
            ["gt", "series__volumes__number", 0],
            ["or", ["gt", "series__volumes__number", 5], ["exact", "number", 2]],
        ]
        self.assertEqual(select(volumes, tied), [("a", 2)])
        self.assertEqual(order(volumes, "of,-number"), [("b", 1), ("a", 2), ("a", 1)])
        tags = AllowList(Tag, ["volumes", "volumes__title"], scopes={models.Volume: Q(number=2)})
        self.assertEqual(select(tags, ["isnull", "volumes", True]), ["b"])
        self.assertEqual(
            select(tags, ["or", ["isnull", "volumes__title", True], ["exact", "volumes__title", "x"]]), ["b"]
        )
        self.assertTrue(tags.schema()["volumes"]["many"])
        with self.assertRaises(SpecError):
            select(tags, ["exact", "volumes", "a"])
        with self.assertRaisesRegex(ImproperlyConfigured, "CompositePrimaryKey"):
            AllowList(models.Volume, ["pk"])
