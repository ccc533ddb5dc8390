"""For the differential test: loads rows from standard input, and prints the answer to each spec or ask."""

import json
import os
import sys

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from django.core.management import call_command  # noqa: E402
from django.db import transaction  # noqa: E402
from django.db.models import Count, Q  # noqa: E402
from django.utils import timezone  # noqa: E402
from taggit.models import Tag as Label  # noqa: E402

from changelist import Allow, AllowList, SpecError, apply_spec, tally  # noqa: E402

from .models import Book, Copy, Fine, Loan, Person, Tag  # noqa: E402
from .urls import FIELDS  # noqa: E402

FAR_FIELDS = [
    *[
        "author__books",
        "author__books__id",
        "author__books__tags__slug",
        "author__books__pages",
        "author__books__tags",
        "loans__reader__books__pages",
    ],
    *["labels", "labels__id", "labels__name", "author__labels__name"],
    *["author__books__price", "author__books__weight", "author__books__printed", "author__books__added"],
    *["author__books__opens", "loans__reader__id", "loans__reader__born"],
    Allow("shelves", path="copy__shelves"),
]
SCOPES = {
    Person: Q(id__gt=1),
    # The join brings a loan once for each of its fines.
    Loan: Q(days__lt=2) | Q(fines__cents=3),
    Tag: ~Q(slug="a"),
    Label: Q(id__gt=1),
}
# Each holds every book, and has its tallies written in a way of its own.
LISTS = {
    "all": Book.objects.all(),
    "joined": Book.objects.filter(Q(loans__days__gte=0) | Q(tags__slug="a") | Q(id__isnull=False)).distinct(),
    "annotated": Book.objects.annotate(n=Count("loans")).filter(n__gte=0),
    "distinct on": Book.objects.order_by("id").distinct("id"),
}


def person(row):
    if row is None:
        return None
    labels = row.pop("labels")
    found = Person.objects.get_or_create(id=row["id"], defaults=row)[0]
    found.labels.add(*(Label.objects.get_or_create(**label)[0] for label in labels))
    return found


def load(rows):
    for row in rows:
        tags, loans = row.pop("tags"), row.pop("loans")
        shelves, labels = row.pop("shelves"), row.pop("labels")
        book = Book.objects.create(**{**row, "author": person(row["author"])})
        Copy.objects.create(book=book, shelves=shelves)
        book.tags.set([Tag.objects.get_or_create(**tag)[0] for tag in tags])
        book.labels.add(*(Label.objects.get_or_create(**label)[0] for label in labels))
        for each in loans:
            loan = Loan.objects.create(
                book=book, id=each["id"], days=each["days"], reader=person(each["reader"])
            )
            Fine.objects.bulk_create(Fine(loan=loan, **fine) for fine in each["fines"])


def answer(case):
    scopes = SCOPES if case.get("scoped") else None
    allow_list = AllowList(
        Book,
        [*FIELDS, *FAR_FIELDS],
        scopes=scopes,
        allow_regex=True,
        allow_expressions=case.get("allowExpressions", False),
        max_seconds=None,
    )
    try:
        with timezone.override(case.get("timeZone", "UTC")):
            if "ask" in case:
                return tally(LISTS[case.get("list", "all")], case["ask"], allow_list)
            return [book.id for book in apply_spec(Book.objects.order_by("id"), case["spec"], allow_list)]
    except SpecError as error:
        return {"path": error.path, "code": error.code, "params": error.params}


job = json.load(sys.stdin)
call_command("migrate", run_syncdb=True, verbosity=0)
with transaction.atomic():
    load(job["rows"])
    json.dump([answer(case) for case in job["cases"]], sys.stdout)
    transaction.set_rollback(True)
