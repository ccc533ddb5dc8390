import json
from math import ceil, log10
from os import getloadavg
from resource import RUSAGE_SELF, getrusage
from statistics import median
from time import perf_counter, process_time

from asgiref.sync import async_to_sync
from django.core.management import BaseCommand, CommandError, call_command
from django.core.paginator import Paginator
from django.db import connection
from django.db.models import Avg, Count, Exists, F, Max, Min, OuterRef, Q, Sum
from django.db.models.functions import Floor
from django.test import RequestFactory
from django.test.utils import CaptureQueriesContext

from changelist import EstimatedCountPaginator, apply_spec, export_response
from films.api import FilmViewSet
from films.models import Film

FILL = """
    INSERT INTO films_person (name) SELECT md5(i::text) FROM generate_series(1, 50000) i;
    INSERT INTO films_film (title, director_id, certificate, released, rating, votes)
    SELECT md5((-i)::text), nullif(i % 50000, 0), (ARRAY['G', 'PG', 'R'])[i % 3 + 1],
        date '1950-01-01' + i % 27000, i % 97 / 10.0, i % 100003 FROM generate_series(1, 1000000) i;
"""

acclaimed = Film.objects.filter(director=OuterRef("director"), rating__gt=9.5, title__startswith="a")
CASES = {
    "no filter": ([], Q()),
    "three columns": (
        ["and", ["gte", "rating", 8], ["year", "released", 1999], ["not", ["exact", "certificate", "R"]]],
        Q(rating__gte=8, released__year=1999) & ~Q(certificate="R"),
    ),
    "to-one": (
        ["and", ["gte", "rating", 8], ["icontains", "director__name", "abc"]],
        Q(rating__gte=8, director__name__icontains="abc"),
    ),
    "to-one under or": (
        ["or", ["gt", "votes", 99_000], ["icontains", "director__name", "abc"]],
        Q(votes__gt=99_000) | Q(director__name__icontains="abc"),
    ),
    "to-many": (
        ["and", ["gt", "director__films__rating", 9.5], ["startswith", "director__films__title", "a"]],
        Q(Exists(acclaimed)),
    ),
}

#: What the facets and the totals row of a screen ask.
ASKS = [
    {"by": ["certificate"], "order": "-count", "limit": 201},
    {"by": ["director", "director__name"], "order": "-count", "limit": 201},
    {"by": [{"path": "rating", "bands": "auto"}]},
    {"by": [{"path": "votes", "bands": "auto"}]},
    {"by": ["released__year"]},
    {"by": [], "totals": [["sum", "votes"], ["avg", "rating"]]},
]


def tallies_by_request(spec):
    request = RequestFactory().post(
        "/", {"asks": [{**ask, "filter": spec} for ask in ASKS]}, "application/json"
    )
    response = FilmViewSet.as_view({"post": "query_tally"})(request).render()
    *facets, whole = (each["groups"] for each in json.loads(response.content)["tallies"])
    votes, rating = whole[0]["totals"]
    counts = [[(*group["keys"], group["count"]) for group in groups] for groups in facets]
    return counts, whole[0]["count"], votes, round(rating, 6)


def counts_by_hand(films, *keys):
    return films.values_list(*keys).annotate(count=Count("*")).order_by(keys[0])


def histogram_by_hand(films, name):
    """In the column's own arithmetic. A float is nudged, since 8.2 * 100 is just under 820."""
    ends = films.aggregate(low=Min(name), high=Max(name))
    power = ceil(log10((ends["high"] - ends["low"]) / 200))
    band = F(name) / 10**power if isinstance(ends["low"], int) else Floor(F(name) * 10**-power + 1e-9)
    counts = counts_by_hand(films.annotate(band=band), "band")
    return [(round(number * 10**power, 9), count) for number, count in counts]


def tallies_by_hand(condition):
    films = Film.objects.filter(condition)
    counts = [
        list(counts_by_hand(films, "certificate").order_by("-count", "certificate")[:201]),
        list(counts_by_hand(films, "director", "director__name").order_by("-count", "director_id")[:201]),
        histogram_by_hand(films, "rating"),
        histogram_by_hand(films, "votes"),
        list(counts_by_hand(films, "released__year")),
    ]
    whole = films.aggregate(count=Count("*"), all_votes=Sum("votes"), mean=Avg("rating"))
    return counts, whole["count"], whole["all_votes"], round(whole["mean"], 6)


def post(body):
    request = RequestFactory().post("/", body, "application/json")
    request._dont_enforce_csrf_checks = True
    return request


def export_by_viewset(spec):
    return FilmViewSet.as_view({"post": "query_export"})(post({"filter": spec}))


def export_by_function(spec):
    films = Film.objects.values("id", "title", "director__name", "certificate", "released", "rating", "votes")
    return export_response(post({"filter": spec}), films, FilmViewSet.allow_list, dict)


def drain(response, is_asgi):
    """Reads a response as a server does, and gives its size and its last line."""
    size, last = 0, b""

    def send(line):
        nonlocal size, last
        size, last = size + len(line), line

    async def as_asgi():
        async for line in response:
            send(line)

    if is_asgi:
        async_to_sync(as_asgi)()
    else:
        for line in response:
            send(line)
    return size, json.loads(last)


def peak_megabytes():
    return getrusage(RUSAGE_SELF).ru_maxrss / 1024


def timed(paginator):
    start = perf_counter()
    with CaptureQueriesContext(connection) as queries:
        ids = [film.id for film in paginator().page(3)]
    return perf_counter() - start, len(queries), ids


class Command(BaseCommand):
    help = "Times pages, tallies and exports of 1,000,000 rows, the first two against hand-written querysets."

    def add_arguments(self, parser):
        parser.add_argument("--only", choices=["pages", "tallies", "exports"])

    def handle(self, only, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        with connection.cursor() as cursor:
            cursor.execute(FILL)
            cursor.execute("VACUUM ANALYZE")
        # First, while the peak of memory is still their own.
        if only in (None, "exports"):
            self.time_exports()
        for name, (spec, by_hand) in CASES.items() if only in (None, "pages") else ():
            self.compare(name, spec, by_hand)
        for name in ("no filter", "three columns") if only in (None, "tallies") else ():
            self.compare_tallies(name, *CASES[name])

    def time_exports(self):
        self.stdout.write(f"before any export: peak {peak_megabytes():.0f} MB")
        for spec, export, is_asgi in [
            (["lt", "votes", 10_000], export_by_function, False),
            ([], export_by_function, False),
            ([], export_by_function, True),
            (["lt", "votes", 10_000], export_by_viewset, False),
            ([], export_by_viewset, False),
            ([], export_by_viewset, True),
        ]:
            count = apply_spec(Film.objects.all(), spec, FilmViewSet.allow_list).count()
            start, used = perf_counter(), process_time()
            size, last = drain(export(spec), is_asgi)
            if last != {"complete": True, "count": count}:
                raise CommandError(f"The export of {count} rows ends with {last}")
            self.stdout.write(
                f"{export.__name__}, {'ASGI' if is_asgi else 'WSGI'}: {count:,} rows, {size / 1e6:.0f} MB in "
                f"{perf_counter() - start:.1f} s, {process_time() - used:.1f} s of it this process's, "
                f"peak {peak_megabytes():.0f} MB (load {getloadavg()[0]:.1f})"
            )

    def compare_tallies(self, name, spec, by_hand):
        ours, theirs = [], []
        for _ in range(11):
            start = perf_counter()
            answer = tallies_by_request(spec)
            middle = perf_counter()
            if tallies_by_hand(by_hand) != answer:
                raise CommandError(f"{name}: the two tallies differ")
            ours.append(middle - start)
            theirs.append(perf_counter() - middle)
        mine, hand = median(ours) * 1000, median(theirs) * 1000
        ratios = sorted(one / other for one, other in zip(ours, theirs, strict=True))
        self.stdout.write(
            f"five facets and totals, {name}: {mine:.0f} ms, by hand {hand:.0f} ms: {mine / hand:.2f} "
            f"(turns {ratios[0]:.2f} to {ratios[-1]:.2f}, load {getloadavg()[0]:.1f})"
        )

    def compare(self, name, spec, by_hand):
        films, allow_list = Film.objects.order_by("pk"), FilmViewSet.allow_list
        ours, theirs = [], []
        for _ in range(11):
            ours.append(timed(lambda: EstimatedCountPaginator(apply_spec(films, spec, allow_list), 25)))
            theirs.append(timed(lambda: Paginator(films.filter(by_hand), 25)))
        if ours[0][2] != theirs[0][2]:
            raise CommandError(f"{name}: the two pages differ")
        mine, hand = (median(run[0] for run in runs) * 1000 for runs in (ours, theirs))
        self.stdout.write(
            f"{name:16} {ours[0][1]} queries {mine:7.1f} ms, by hand {hand:7.1f} ms: {mine / hand:.2f}"
        )
