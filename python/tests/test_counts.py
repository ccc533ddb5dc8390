"""A relation's count as a sort key, and as a column that agrees with it."""

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Count, Q
from django.test import RequestFactory
from rest_framework import serializers, viewsets

from changelist import Allow, AllowList, SpecError, apply_list_params, description_response, related_count
from changelist.rest_framework import ChangeListMixin, RelatedCount

from .models import Book, Loan, Person
from .test_expressions import FIELDS, Shelf, allowing

# Of the first book's three loans none is in view, and the second book's one has two ways to be.
SCOPES = {Loan: Q(days=None, book__author__books__pages__gt=0)}


def sorted_by(ordering, allow_list=None, rows=None):
    request = RequestFactory().get("/", {"ordering": ordering})
    return apply_list_params(Book.objects.all() if rows is None else rows, request, allow_list or allowing())


class OrderingTests(Shelf):
    def assert_order(self, rows, ids):
        self.assertEqual([book.id for book in rows], ids)

    def assert_cannot_sort(self, code, *args):
        with self.assertRaises(SpecError) as caught:
            sorted_by(*args)
        self.assertEqual((caught.exception.code, caught.exception.param), (code, "ordering"))

    def test_by_each_kind_of_relation(self):
        for rows in (Book.objects.all(), Book.objects.using("lite"), Book.objects.reverse().distinct()):
            self.assert_order(sorted_by("-loans__count,id", rows=rows), [1, 2, 3, 4])
            self.assert_order(sorted_by("tags__count,-loans__count", rows=rows), [2, 4, 3, 1])
            self.assert_order(sorted_by("author__books__count,-id", rows=rows), [4, 3, 2, 1])

    def test_beside_the_apps_own_total_and_a_lock(self):
        rows = sorted_by("author__books__count,tags__count", rows=Book.objects.annotate(n=Count("loans")))
        self.assertEqual([(book.id, book.n) for book in rows], [(4, 0), (3, 0), (2, 1), (1, 3)])
        scoped = allowing(scopes={Person: Q(id=2)})
        self.assert_order(sorted_by("-author__books__count", scoped).select_for_update(), [3, 1, 2, 4])

    def test_scopes_apply(self):
        self.assert_order(sorted_by("-loans__count", allowing(scopes=SCOPES)), [2, 1, 3, 4])

    def test_refusals(self):
        self.assert_cannot_sort("cannot_sort", "loans__count", AllowList(Book, FIELDS))
        self.assert_cannot_sort("unknown_field", "author__count")
        self.assert_cannot_sort("unknown_field", "loans__fines__count")
        self.assert_cannot_sort(
            "cannot_sort", "loans__count", allowing(fields=[Allow("loans__count", path="days")])
        )
        self.assert_cannot_sort("cannot_sort", "loans__count", None, Book.objects.values("author").distinct())
        self.assert_cannot_sort("cannot_sort", "loans__count", None, Book.objects.union(Book.objects.all()))

    def test_it_has_a_time_limit(self):
        self.assertIn("ordering within 900 ms", str(sorted_by("loans__count").query))

    def test_the_list_says_that_expressions_are_on(self):
        reply = description_response(RequestFactory().get("/schema/list/"), allowing())
        self.assertContains(reply, '"features": {"regex": false, "expressions": true}')


class CountedSerializer(serializers.ModelSerializer):
    loans__count = RelatedCount()
    by_author = RelatedCount("author__books")

    class Meta:
        model = Book
        fields = ["id", "title", "loans__count", "by_author"]


class CountedViewSet(ChangeListMixin, viewsets.ModelViewSet):
    queryset, serializer_class = Book.objects.all(), CountedSerializer
    allow_list = allowing(scopes=SCOPES)


class ColumnTests(Shelf):
    def get(self, ordering="", **options):
        return CountedViewSet.as_view({"get": "list"}, **options)(
            RequestFactory().get("/", {"ordering": ordering})
        )

    def test_the_numbers_are_those_of_the_sort_and_take_a_query_a_column(self):
        with self.assertNumQueries(4):
            rows = self.get("-loans__count").data["results"]
        self.assertEqual(
            [(row["id"], row["loans__count"], row["by_author"]) for row in rows],
            [(2, 1, 2), (1, 0, 2), (3, 0, 1), (4, 0, 0)],
        )

    def test_one_row_and_a_new_row_have_it_too(self):
        one = CountedViewSet.as_view({"get": "retrieve"})(RequestFactory().get("/"), pk=2)
        self.assertEqual(one.data["loans__count"], 1)
        made = CountedSerializer(Book.objects.create(id=9), context={"view": one.renderer_context["view"]})
        self.assertEqual(made.data["loans__count"], 0)

    def test_as_an_annotation(self):
        rows = Book.objects.annotate(loans__count=related_count(CountedViewSet.allow_list, "loans"))
        rows = sorted_by("-loans__count", CountedViewSet.allow_list, rows)
        self.assertEqual([book.loans__count for book in rows], [1, 0, 0, 0])

    def test_a_set_up_that_cannot_work_says_why(self):
        with self.assertRaisesRegex(ImproperlyConfigured, '"author" cannot be counted.*not a to-many'):
            related_count(allowing(), "author")
        with self.assertRaisesRegex(ImproperlyConfigured, "takes its scopes from a view"):
            CountedSerializer(Book.objects.first()).data  # noqa: B018
        view = self.get().renderer_context["view"]
        view.allow_list = allowing(Person, ["books"])
        with self.assertRaisesRegex(ImproperlyConfigured, "for the list's own rows, and this is a Book"):
            CountedSerializer(Book.objects.first(), context={"view": view}).data  # noqa: B018
