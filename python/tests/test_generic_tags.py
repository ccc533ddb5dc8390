"""django-taggit's tags, whose middle table holds the rows of any model."""

from uuid import UUID

from django.db.models import Q
from django.test import TestCase
from taggit.models import Tag as Label
from taggit.models import TaggedItem

from changelist import AllowList, apply_spec

from .models import Book, Card, Fine, Loan, Person

books = AllowList(Book, ["labels", "labels__name", "loans__fines__stickers__name"])


def keys(model, spec, allow_list):
    return list(apply_spec(model.objects.order_by("pk"), spec, allow_list).values_list("pk", flat=True))


class GenericTagTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        for id, names in enumerate([["sea", "war"], ["sea"], []], 1):
            Book.objects.create(id=id).labels.add(*names)
        Person.objects.create(id=3).labels.add("war")

    def test_a_subquery_starts_at_the_middle_table(self):
        spec = ["and", ["any", "labels", ["exact", "name", "sea"]], ["not", ["exact", "labels__name", "war"]]]
        self.assertEqual(str(apply_spec(Book.objects.all(), spec, books).query).count('FROM "tests_book"'), 1)
        self.assertEqual(keys(Book, spec, books), [2])

    def test_the_tags_of_another_model_do_not_count(self):
        self.assertEqual(keys(Book, ["exact", "labels__name", "war"], books), [1])
        self.assertEqual(keys(Book, ["isnull", "labels", True], books), [3])

    def test_scopes_hold(self):
        for scopes in ({Label: Q(name="war")}, {TaggedItem: Q(tag__name="war")}):
            scoped = AllowList(Book, ["labels"], scopes=scopes)
            self.assertEqual(keys(Book, ["isnull", "labels", True], scoped), [2, 3])

    def test_the_result_can_be_a_subquery(self):
        Loan.objects.bulk_create(Loan(id=id, book_id=id) for id in (1, 2, 3))
        found = apply_spec(Book.objects.all(), ["exact", "labels__name", "war"], books)
        self.assertEqual([loan.id for loan in Loan.objects.filter(book__in=found)], [1])

    def test_keys_may_be_held_as_text(self):
        Fine.objects.create(id=7, cents=1, loan=Loan.objects.create(book_id=2)).stickers.add("late")
        Card.objects.create(token=UUID(int=10), holder_id=3).stickers.add("late")
        self.assertEqual(keys(Book, ["exact", "loans__fines__stickers__name", "late"], books), [2])
        cards = AllowList(Card, ["stickers__name"])
        self.assertEqual(keys(Card, ["exact", "stickers__name", "late"], cards), [UUID(int=10)])
