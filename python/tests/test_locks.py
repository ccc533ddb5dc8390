"""`select_for_update()` locks what it would with no spec, whether it comes before the spec or after."""

from concurrent.futures import ThreadPoolExecutor
from time import sleep

from django.db import connection, connections, transaction
from django.db.models import F, Q
from django.test import RequestFactory, TransactionTestCase

from changelist import AllowList, apply_list_params, apply_spec

from .models import Book, Library, Loan, Person, Place, Route
from .urls import books

NOT_BOB = ["not", ["exact", "author__name", "Bob"]]


def in_thread(pool, step):
    def run():
        try:
            with transaction.atomic():
                return step()
        finally:
            connections.close_all()

    return pool.submit(run)


class LockTests(TransactionTestCase):
    def setUp(self):
        ann = Person.objects.create(id=1, name="Ann")
        Book.objects.bulk_create([Book(id=1, author=ann, pages=1), Book(id=2, pages=1)])
        Loan.objects.create(id=1, book_id=1, reader=ann)

    def locked_by(self, rows):
        """The keys of the rows, and the models that another connection then finds locked."""

        def is_locked(model):
            return len(model.objects.select_for_update(skip_locked=True)) < model.objects.count()

        with transaction.atomic(), ThreadPoolExecutor() as pool:
            keys = sorted(row.pk for row in rows)
            return keys, in_thread(pool, lambda: set(filter(is_locked, [Book, Person, Loan, Place]))).result()

    def test_before_or_after_a_rule_on_a_nullable_relation(self):
        scoped = AllowList(Book, ["author__name"], scopes={Person: Q(id=1)})
        for allow_list in (books, scoped):
            after = apply_spec(Book.objects.all(), NOT_BOB, allow_list).select_for_update()
            before = apply_spec(Book.objects.select_for_update(), NOT_BOB, allow_list)
            for rows in (after, before, after.select_for_update(no_key=True, nowait=True)):
                self.assertEqual(self.locked_by(rows), ([1, 2], {Book}))

    def test_after_a_filter_and_a_search(self):
        request = RequestFactory().get("/", {"filter": '["isnull", "author__born", true]', "search": "ann"})
        rows = apply_list_params(Book.objects.all(), request, books)
        self.assertEqual(self.locked_by(rows.select_for_update()), ([1], {Book}))

    def test_before_or_after_sorting_by_a_nullable_relation(self):
        request = RequestFactory().get("/", {"ordering": "author__name"})
        after = apply_list_params(Book.objects.all(), request, books).select_for_update()
        before = apply_list_params(Book.objects.select_for_update(), request, books)
        for rows in (after, before):
            self.assertEqual(self.locked_by(rows), ([1, 2], {Book}))

    def test_after_two_results_are_combined(self):
        one, other = (apply_spec(Book.objects.all(), spec, books) for spec in (NOT_BOB, ["not", NOT_BOB]))
        self.assertEqual(self.locked_by((one | other).select_for_update()), ([1, 2], {Book}))

    def test_only_the_apps_own_joins_are_locked(self):
        loans = AllowList(Loan, ["book__pages", "reader__name"])
        spec = ["and", ["gt", "book__pages", 0], ["exact", "reader__name", "Ann"]]
        rows = apply_spec(Loan.objects.all(), spec, loans).select_for_update()
        self.assertEqual(self.locked_by(rows), ([1], {Loan}))
        self.assertEqual(self.locked_by(rows.select_related("book")), ([1], {Loan, Book}))
        self.assertEqual(
            self.locked_by(rows.select_related("book").select_for_update(of=["book"])), ([1], {Book})
        )
        own = apply_spec(Loan.objects.filter(reader__name="Ann"), spec, loans).select_for_update()
        self.assertEqual(self.locked_by(own), ([1], {Loan, Person}))

    def test_a_related_rows_parent_is_not_locked(self):
        Route.objects.create(id=1, home=Library.objects.create(code="a"))
        rows = apply_spec(Route.objects.all(), ["exact", "home__code", "a"], AllowList(Route, ["home__code"]))
        self.assertEqual(self.locked_by(rows.select_for_update()), ([1], set()))

    def test_a_rows_own_parent_is_locked(self):
        library = Library.objects.create(code="a")
        rows = apply_spec(Library.objects.all(), ["exact", "code", "a"], AllowList(Library, ["code"]))
        for each in (rows, rows.only("pk")):
            self.assertEqual(self.locked_by(each.select_for_update()), ([library.pk], {Place}))

    def test_the_apps_own_inner_join_of_a_nullable_relation_is_locked(self):
        rows = apply_spec(Book.objects.select_related("author").exclude(author=None), NOT_BOB, books)
        self.assertEqual(self.locked_by(rows.select_for_update()), ([1], {Book, Person}))
        self.assertEqual(self.locked_by(rows.select_for_update(of=["author"])), ([1], {Person}))
        self.assertEqual(sorted(book.id for book in rows | Book.objects.filter(author=None)), [1, 2])

    def test_of_self_with_none_of_its_columns_selected(self):
        rows = apply_spec(Book.objects.select_for_update(of=["self"]), NOT_BOB, books)
        with transaction.atomic():
            self.assertIs(rows.exists(), True)
            self.assertEqual(list(rows.values_list(F("pages") + 1)), [(2,), (2,)])

    def test_a_row_that_changes_while_its_lock_is_awaited_is_tested_again(self):
        rows = apply_spec(Book.objects.select_for_update(), ["and", ["exact", "pages", 1], NOT_BOB], books)
        with ThreadPoolExecutor() as pool, transaction.atomic(), connection.cursor() as cursor:
            Book.objects.filter(id=1).update(pages=2)
            waiting = in_thread(pool, lambda: [book.id for book in rows])
            while (
                not waiting.done() and not cursor.execute("SELECT FROM pg_locks WHERE NOT granted").rowcount
            ):
                sleep(0.01)
        self.assertEqual(waiting.result(), [2])
