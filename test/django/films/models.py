from django.core.validators import MinValueValidator
from django.db import models


class Person(models.Model):
    name = models.CharField(max_length=100, unique=True)

    class Meta:
        ordering = ["name"]

    def __str__(self):
        return self.name


class Film(models.Model):
    title = models.CharField(max_length=200)
    director = models.ForeignKey(Person, models.SET_NULL, null=True, blank=True, related_name="films")
    certificate = models.CharField(
        max_length=10, blank=True, choices=[(each, each) for each in ("G", "PG", "PG-13", "R", "NC-17")]
    )
    released = models.DateField()
    rating = models.FloatField("IMDb rating", null=True, blank=True)
    votes = models.IntegerField("IMDb votes", null=True, blank=True)

    def __str__(self):
        return self.title


class Screening(models.Model):
    """A slot in a festival's programme."""

    name = models.CharField(max_length=40, unique=True, help_text="As it is printed on the ticket.")
    film = models.ForeignKey(Film, models.CASCADE, related_name="+")
    guests = models.ManyToManyField(Person, blank=True, related_name="+")
    starts = models.DateTimeField(null=True, blank=True)
    hall = models.SmallIntegerField(choices=[(1, "Main hall"), (2, "Studio"), (3, "Open air")], default=1)
    price = models.DecimalField(max_digits=5, decimal_places=2, default=0, validators=[MinValueValidator(0)])
    on_sale = models.BooleanField(default=False, help_text="Once it is on sale, it keeps its place.")
    notes = models.TextField(blank=True)
    handout = models.FileField(null=True, blank=True)
    position = models.PositiveSmallIntegerField(null=True, blank=True)

    class Meta:
        ordering = [models.F("position").asc(nulls_last=True), "id"]
