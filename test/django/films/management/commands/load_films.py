import json
from datetime import datetime, timedelta
from pathlib import Path

from django.core.management import BaseCommand, call_command
from django.utils import timezone

from films.models import Film, Person, Screening

MOVIES = Path(__file__).parents[5] / "node_modules/vega-datasets/data/movies.json"


def release_of(movie):
    """The list ends in 2011, and dates some old films a century late."""
    day = datetime.strptime(movie["Release Date"], "%b %d %Y").date()
    return day.replace(year=day.year - 100) if day.year > 2011 else day


class Command(BaseCommand):
    help = "Makes the tables and, if they are empty, fills them with the films of vega-datasets."

    def handle(self, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        if not Film.objects.exists():
            self.load_films()
        if not Screening.objects.exists():
            self.load_screenings()

    def load_screenings(self):
        """One each evening from today, with the film's director as its guest."""
        best = Film.objects.filter(votes__gt=100_000).order_by("-rating", "id")[:5]
        tonight = timezone.localtime().replace(hour=19, minute=30, second=0, microsecond=0)
        for index, film in enumerate(best):
            screening = Screening.objects.create(
                name=film.title[:40], film=film, position=index, starts=tonight + timedelta(days=index)
            )
            screening.guests.set([film.director] if film.director else [])

    def load_films(self):
        movies = [movie for movie in json.loads(MOVIES.read_bytes()) if movie["Title"] is not None]
        Person.objects.bulk_create(
            Person(name=name) for name in sorted({movie["Director"] for movie in movies} - {None})
        )
        people = Person.objects.in_bulk(field_name="name")
        certificates = dict(Film._meta.get_field("certificate").choices)
        Film.objects.bulk_create(
            Film(
                title=movie["Title"],
                director=people.get(movie["Director"]),
                certificate=certificates.get(movie["MPAA Rating"], ""),
                released=release_of(movie),
                rating=movie["IMDB Rating"],
                votes=movie["IMDB Votes"],
            )
            for movie in movies
        )
