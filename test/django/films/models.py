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
