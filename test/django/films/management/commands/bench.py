from statistics import median
from time import perf_counter

from django.core.management import BaseCommand, CommandError, call_command
from django.core.paginator import Paginator
from django.db import connection
from django.db.models import Exists, OuterRef, Q
from django.test.utils import CaptureQueriesContext

from changelist import EstimatedCountPaginator, apply_spec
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


def timed(paginator):
    start = perf_counter()
    with CaptureQueriesContext(connection) as queries:
        ids = [film.id for film in paginator().page(3)]
    return perf_counter() - start, len(queries), ids


class Command(BaseCommand):
    help = "Times a filtered page of 1,000,000 rows against the hand-written queryset, turn by turn."

    def handle(self, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        with connection.cursor() as cursor:
            cursor.execute(FILL)
            cursor.execute("VACUUM ANALYZE")
        for name, (spec, by_hand) in CASES.items():
            self.compare(name, spec, by_hand)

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
