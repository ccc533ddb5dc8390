from django.db import models


class Studio(models.Model):
    studio_no = models.AutoField(primary_key=True)
    trade_name = models.TextField()


class Film(models.Model):
    title = models.TextField()
    tag_line = models.TextField(default="")
    shown_at = models.DateTimeField(null=True)
    made_by = models.ForeignKey(Studio, models.CASCADE, null=True)
    is_public = models.BooleanField(default=True)


class File(models.Model):
    name = models.TextField(primary_key=True)


class Reading(models.Model):
    """Each test makes this table in a way of its own."""

    class Meta:
        managed = False
