"""Times random specs against Django's plain `Q`, and the costliest specs against the clock.

Run it by `npm run bench:django`. Each time is a request's work: checking the spec, a count and a first page.
"""

import os
import random
from statistics import median
from time import perf_counter

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from django.contrib.contenttypes.models import ContentType  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.core.paginator import Paginator  # noqa: E402
from django.db import connection  # noqa: E402
from django.db.models import Avg, Count, F, Max, OuterRef, Q, Subquery, Sum  # noqa: E402

from changelist import AllowList, SpecError, apply_spec  # noqa: E402
from changelist.ordering import apply_ordering  # noqa: E402

from .models import Book, Loan, Person  # noqa: E402
from .urls import FIELDS  # noqa: E402

FAR_FIELDS = [
    "labels",
    "labels__name",
    "author__books__title",
    "tags__books__title",
    "tags__books__tags__books__title",
    "author__books__pages",
    "loans__reader__books__pages",
    "tags__books__weight",
]
books = AllowList(Book, [*FIELDS, *FAR_FIELDS], allow_expressions=True)

FILL = """
    TRUNCATE tests_person, tests_tag, tests_book, taggit_tag RESTART IDENTITY CASCADE;
    INSERT INTO tests_person (name, born, password)
    SELECT md5(i::text), date '1900-01-01' + i * 37 % 36500, '' FROM generate_series(1, {n} / 10) i;
    INSERT INTO tests_tag SELECT 't' || i FROM generate_series(0, 49) i;
    INSERT INTO tests_book (title, weight, pages, printed, format, author_id)
    SELECT md5((-i)::text), i / 7.0, nullif(i * 7 % 1000, 0), date '1990-01-01' + i % 12000, 'pb',
        CASE WHEN i % 9 > 0 THEN i * 13 % ({n} / 10) + 1 END FROM generate_series(1, {n}) i;
    INSERT INTO tests_book_tags (book_id, tag_id)
    SELECT i, 't' || (i * 3 + k * 7) % 50 FROM generate_series(1, {n}) i, generate_series(1, i % 5) k;
    INSERT INTO tests_loan (book_id, days, reader_id)
    SELECT i, (i + k * 11) % 60, (i * k) % ({n} / 10) + 1
    FROM generate_series(1, {n}) i, generate_series(1, i % 7 - 1) k;
    INSERT INTO tests_fine (loan_id, cents) SELECT id, id % 500 FROM tests_loan WHERE id % 4 = 0;
    INSERT INTO taggit_tag (name, slug) SELECT 'l' || i, 'l' || i FROM generate_series(0, 49) i;
    INSERT INTO taggit_taggeditem (content_type_id, object_id, tag_id)
    SELECT kind, i, (i * 7 + k * 3 + kind) % 50 + 1
    FROM unnest(ARRAY{kinds}) kind, generate_series(1, {n}) i, generate_series(1, i % 4) k;
"""
TO_MANY = ("tags", "loans", "labels")
random.seed(1)


def random_rule():
    digits = f"{random.randrange(256):02x}"
    return random.choice(
        [
            ["icontains", "title", digits],
            ["gt", "pages", random.randrange(1000)],
            ["exact", "printed__year", random.randrange(1990, 2020)],
            ["isnull", "author", True],
            ["in", "author", random.sample(range(1, 300), 5)],
            ["icontains", "author__name", digits],
            ["lt", "author__born", f"{random.randrange(1900, 2000)}-01-01"],
            ["exact", "tags", f"t{random.randrange(50)}"],
            ["isnull", "loans", True],
            ["gte", "loans__days", random.randrange(60)],
            ["startswith", "loans__reader__name", digits[0]],
            ["gt", "loans__fines__cents", random.randrange(500)],
        ]
    )


def rule_on_generic_tags():
    number = random.randrange(50)
    return random.choice(
        [
            ["exact", "labels", number + 1],
            ["exact", "labels__name", f"l{number}"],
            ["in", "labels__name", [f"l{each}" for each in random.sample(range(50), 3)]],
            ["icontains", "labels__name", str(number)],
            ["isnull", "labels", True],
            ["gt", "pages", random.randrange(1000)],
        ]
    )


def random_spec(rule, depth=2):
    """Up to nine rules, in groups two deep."""
    if depth and (depth == 2 or random.random() < 0.4):
        children = [random_spec(rule, depth - 1) for _ in range(random.randint(1, 3))]
        spec = [random.choice(["and", "or"]), *children]
    else:
        spec = rule()
    return ["not", spec] if random.random() < 0.15 else spec


def plain_q(spec):
    word, *rest = spec
    if word in ("and", "or"):
        return Q(*map(plain_q, rest), _connector=word.upper())
    return ~plain_q(rest[0]) if word == "not" else Q((f"{rest[0]}__{word}", rest[1]))


def by_hand(spec):
    rows = Book.objects.filter(plain_q(spec))
    return rows.distinct() if any(f"'{name}" in repr(spec) for name in TO_MANY) else rows


def ours(spec):
    """Text is an ordering."""
    if isinstance(spec, str):
        return apply_ordering(Book.objects.all(), spec, books)
    return apply_spec(Book.objects.all(), spec, books)


def timed(select, spec):
    start = perf_counter()
    try:
        pages = Paginator(rows if (rows := select(spec)).ordered else rows.order_by("pk"), 25)
        answer = pages.count, [book.pk for book in pages.page(1)]
    except SpecError:
        answer = "400"
    return perf_counter() - start, answer


def fill(size):
    kinds = [ContentType.objects.get_for_model(model).pk for model in (Book, Person)]
    with connection.cursor() as cursor:
        cursor.execute(FILL.format(n=size, kinds=kinds))
        cursor.execute("VACUUM ANALYZE")


def compare(size, count, rule):
    results = []
    for spec in (random_spec(rule) for _ in range(count)):
        runs = [(timed(ours, spec), timed(by_hand, spec)) for _ in range(5)]
        (_, answer), (_, plain_answer) = runs[0]
        # Under a "not", Django's own answer can depend on the order of the rules.
        if answer == plain_answer:
            mine, plain = (min(run[side][0] for run in runs) * 1000 for side in (0, 1))
            results.append((mine / plain, mine, plain, spec))
    ratios = [each[0] for each in results]
    print(f"{size:,} rows, {rule.__name__.replace('_', ' ')}")
    print(f"  {len(results)} of {count} specs with the same answer: median {median(ratios):.2f}")
    for ratio, mine, plain, spec in sorted(results, key=lambda each: -each[0])[:5]:
        print(f"  {ratio:.2f}: {mine:.1f} ms, plain {plain:.1f} ms, {spec}")


def expressions():
    """Each is a spec or an ordering, and the ways to write it by hand."""

    def both(aggregate, on_loans, then):
        loans = Loan.objects.filter(book=OuterRef("pk")).values("book").annotate(n=on_loans).values("n")
        # The subquery has no row for a book with no loans, which none of these rules selects.
        return [then(Book.objects.annotate(n=each)) for each in (aggregate, Subquery(loans))]

    def where(**rule):
        return lambda rows: rows.filter(**rule)

    everything = Book.objects.all()
    return {
        "two columns": (["gt", "pages", {"field": "weight"}], [everything.filter(pages__gt=F("weight"))]),
        "text, over a to-one relation": (
            ["lt", "title", {"field": "author__name"}],
            [everything.filter(title__lt=F("author__name"))],
        ),
        "count": (["gte", ["count", "loans", []], 3], both(Count("loans"), Count("*"), where(n__gte=3))),
        "count with a where": (
            ["gte", ["count", "loans", ["gte", "days", 30]], 2],
            both(
                Count("loans", filter=Q(loans__days__gte=30)),
                Count("id", filter=Q(days__gte=30)),
                where(n__gte=2),
            ),
        ),
        "sum": (
            ["gt", ["sum", "loans", [], "days"], 100],
            both(Sum("loans__days"), Sum("days"), where(n__gt=100)),
        ),
        "avg": (
            ["gt", ["avg", "loans", [], "days"], 40],
            both(Avg("loans__days"), Avg("days"), where(n__gt=40)),
        ),
        "max": (
            ["lt", ["max", "loans", [], "days"], 30],
            both(Max("loans__days"), Max("days"), where(n__lt=30)),
        ),
        "count of a many-to-many": (
            ["gte", ["count", "tags", []], 3],
            [everything.annotate(n=Count("tags")).filter(n__gte=3)],
        ),
        "count behind a to-one relation": (
            ["gte", ["count", "author__books", []], 9],
            [everything.annotate(n=Count("author__books")).filter(n__gte=9)],
        ),
        "sorted by a count": ("-loans__count", [everything.annotate(n=Count("loans")).order_by("-n", "pk")]),
    }


def compare_expressions(size):
    print(f"{size:,} rows, expressions against annotate() and Subquery()")
    for name, (spec, written) in expressions().items():
        selects = [ours, *(lambda _, rows=rows: rows.all() for rows in written)]
        mine, *plain = (min(timed(select, spec) for _ in range(5)) for select in selects)
        assert all(answer == mine[1] for _, answer in plain), name
        ratios = "  ".join(f"{mine[0] / seconds:.2f}" for seconds, _ in plain)
        print(f"  {name:34} {mine[0] * 1000:6.1f} ms  {ratios}")


def each(word, count, rule):
    return [word, *(rule(i) for i in range(count))]


def costly_expressions():
    def more_than(number, *aggregate):
        return ["gt", list(aggregate), number]

    def nested(i):
        return more_than(
            -i, "count", "tags", more_than(-1, "count", "books", more_than(-1, "count", "tags", []))
        )

    def tied(i):
        return [
            "or",
            ["gt", "loans__days", 99],
            more_than(99 + i, "count", "tags", []),
            ["exact", "tags", "x"],
        ]

    no_name = each("or", 240, lambda i: ["icontains", "reader__name", f"z{i}"])
    return {
        "3 counts where a name matches": each(
            "and", 3, lambda i: more_than(-1 - i, "count", "loans", ["icontains", "reader__name", "a"])
        ),
        "3 averages": each("and", 3, lambda i: ["not", more_than(99 + i, "avg", "loans", [], "days")]),
        "50 counts": each("and", 50, lambda i: more_than(-1 - i, "count", "loans", [])),
        "50 counts of generic tags": each("and", 50, lambda i: more_than(-1 - i, "count", "labels", [])),
        "25 sums behind a to-one relation": each(
            "and", 25, lambda i: more_than(-1 - i, "sum", "author__books", [], "pages")
        ),
        'a count where 240 "icontains"': more_than(0, "count", "loans", no_name),
        "a sum of floats inside a count": more_than(
            0, "count", "tags", more_than(0, "sum", "books", [], "weight")
        ),
        "8 counts, three deep": each("and", 8, nested),
        "16 counts among tied rules": each("and", 16, tied),
        "an average to 9,999 places": more_than("1e-9999", "avg", "loans", [], "days"),
        "a count in 100,000 numbers": ["in", ["count", "loans", []], [f"{i}e9999" for i in range(100_000)]],
        "an average in 24,000 numbers": [
            "in",
            ["avg", "loans", [], "days"],
            [f"{i}e-999" for i in range(24_000)],
        ],
        "1,000 comparisons of text": each(
            "or", 1_000, lambda i: ["exact", "title", {"field": "author__name"}]
        ),
        "125 comparisons of date parts": each(
            "or", 125, lambda i: ["gt", "printed__day", {"field": "author__born__year"}]
        ),
        "10,000 comparisons": each("or", 10_000, lambda i: ["gt", "printed__day", {"field": "weight"}]),
        "sorted by 10 counts": ",".join(
            ["loans__count", "labels__count", "tags__count", "author__books__count", "-loans__count"] * 2
        ),
    }


def costly_specs():
    def tied(i):
        paths = ["loans__days", "loans__fines__cents", "pages"]
        return ["or", ["isnull", "tags", True], *(["gt", path, -i] for path in paths)]

    def search(words, *paths):
        return ["and", *(["or", *(["icontains", path, word] for path in paths)] for word in words.split())]

    to_many = ["tags__slug", "labels__name", "loans__reader__name", "author__books__title"]
    moments = [f"2020-01-01T00:00:00.{i:06}" for i in range(24_000)]
    return {
        '100 "any"': each("and", 100, lambda i: ["any", "loans", ["gt", "days", -i]]),
        '50 "any"': each("and", 50, lambda i: ["any", "loans", ["gt", "days", -i]]),
        '50 "all" on text': each(
            "and", 50, lambda i: ["all", "loans", ["not", ["icontains", "reader__name", f"z{i}"]]]
        ),
        '5 "any" and 25 "contains"': [
            "and",
            each("and", 5, lambda i: ["any", "loans", ["gt", "days", -i]]),
            *[["contains", "title", ""]] * 25,
        ],
        '10,000 "exact" on a relation': each("or", 10_000, lambda i: ["exact", "author__name", str(i)]),
        '250 "icontains"': each("or", 250, lambda i: ["icontains", "title", f"z{i}"]),
        '240 "icontains" on related rows': each(
            "or", 240, lambda i: ["icontains", "loans__reader__name", f"z{i}"]
        ),
        '2,000 "gt"': each("or", 2_000, lambda i: ["gt", "pages", 1000 + i]),
        '10,000 "gt"': each("or", 10_000, lambda i: ["gt", "pages", 1000 + i]),
        '10,000 "icontains"': each("or", 10_000, lambda i: ["icontains", "title", f"z{i}"]),
        "three relations tied": [
            "and",
            each("and", 60, tied),
            ["or", ["lt", "pages", 0], ["lt", "loans__days", 0]],
        ],
        "6 words in 7 fields": search("pb t1 l2 abc 33 f0", "title", "format", "author__name", *to_many),
        "2 words, fanning out twice": search("ab1 cd2", "title", "tags__books__title"),
        "8 words, fanning out twice": search("a1 b2 c3 d4 e5 f6 a7 b8", "title", "tags__books__title"),
        "8 words, fanning out four times": search(
            "a1 b2 c3 d4 e5 f6 a7 b8", "title", "tags__books__tags__books__title"
        ),
        "120,000 numbers": each(
            "and", 2, lambda i: ["not", ["in", ["id", "pages"][i], list(range(-60_000, 0))]]
        ),
        "24,000 datetimes": ["in", "added", moments],
    }


def main():
    call_command("migrate", run_syncdb=True, verbosity=0)
    for size in (60, 3_500):
        fill(size)
        print(f"{size:,} rows")
        for name, spec in (costly_specs() | costly_expressions()).items():
            seconds, answer = timed(ours, spec)
            print(f"  {name:34} {seconds:5.2f} s  {'refused' if answer == '400' else 'answered'}")
    for size, count in [(3_500, 300), (100_000, 60)]:
        fill(size)
        compare(size, count, random_rule)
        compare(size, count // 2, rule_on_generic_tags)
        compare_expressions(size)


if __name__ == "__main__":
    main()
