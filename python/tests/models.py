"""The tables behind the schema that the TypeScript tests use, and a few shapes that it lacks."""

import django
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django_countries.fields import CountryField
from taggit.managers import TaggableManager
from taggit.models import CommonGenericTaggedItemBase, TaggedItemBase


class Person(models.Model):
    name = models.TextField()
    born = models.DateField(null=True)
    password = models.TextField(default="")
    labels = TaggableManager()

    def __str__(self):
        return self.name


class Tag(models.Model):
    slug = models.TextField(primary_key=True)


class Book(models.Model):
    title = models.CharField(max_length=50)
    note = models.TextField(null=True)
    pages = models.IntegerField("page count", null=True)
    price = models.DecimalField(max_digits=9, decimal_places=2, null=True)
    weight = models.FloatField(null=True)
    lent = models.BooleanField(null=True)
    printed = models.DateField(null=True)
    added = models.DateTimeField(null=True)
    opens = models.TimeField(null=True)
    format = models.TextField(choices=[("Bound", [("hb", "Hardback")]), ("pb", "Paperback")])
    author = models.ForeignKey(Person, models.CASCADE, null=True, related_name="books")
    tags = models.ManyToManyField(Tag, related_name="books")
    labels = TaggableManager()


class Sticker(CommonGenericTaggedItemBase, TaggedItemBase):
    """Generic tags that hold any model's key as text."""

    object_id = models.CharField(max_length=40)


class Loan(models.Model):
    book = models.ForeignKey(Book, models.CASCADE, related_name="loans")
    days = models.IntegerField(null=True)
    reader = models.ForeignKey(Person, models.CASCADE, null=True)


class Fine(models.Model):
    loan = models.ForeignKey(Loan, models.CASCADE, related_name="fines")
    cents = models.IntegerField()
    stickers = TaggableManager(through=Sticker)


class Card(models.Model):
    token = models.UUIDField(primary_key=True)
    holder = models.OneToOneField(Person, models.CASCADE)
    extra = models.JSONField(null=True)
    stickers = TaggableManager(through=Sticker)


class Place(models.Model):
    code = models.TextField(unique=True)


class Library(Place):
    pass


class Route(models.Model):
    home = models.ForeignKey(Library, models.CASCADE, related_name="+")
    places = models.ManyToManyField(Place, through="Stop")
    drivers = models.ManyToManyField(Person, through="Shift")


class Shift(models.Model):
    route = models.ForeignKey(Route, models.CASCADE)
    driver = models.ForeignKey(Person, models.SET_NULL, null=True)


class Profile(models.Model):
    person = models.OneToOneField(Person, models.CASCADE, primary_key=True)


class Stop(models.Model):
    route = models.ForeignKey(Route, models.CASCADE)
    place = models.ForeignKey(Place, models.CASCADE, to_field="code")
    announced = models.BooleanField(default=True)


class Copy(models.Model):
    """Fields that only PostgreSQL has, or that other packages bring."""

    book = models.OneToOneField(Book, models.CASCADE, null=True)
    shelves = ArrayField(models.IntegerField(), null=True)
    marks = ArrayField(
        models.CharField(max_length=3, choices=[("new", "New"), ("old", "Worn")]), default=list
    )
    loan_period = models.DurationField(null=True)
    scanner = models.GenericIPAddressField(null=True)
    details = models.JSONField(null=True)
    sold_in = CountryField(multiple=True, blank=True)
    owner = models.TextField(default="", db_collation="C.utf8")

    class Meta:
        required_db_vendor = "postgresql"


if django.VERSION >= (5, 2):

    class Volume(models.Model):
        pk = models.CompositePrimaryKey("series_id", "number")
        series = models.ForeignKey(Tag, models.CASCADE, related_name="volumes")
        number = models.IntegerField()
        title = models.TextField(default="")
