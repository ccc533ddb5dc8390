from django.core.paginator import EmptyPage
from django.db import connection
from django.test import TestCase

from changelist import EstimatedCountPaginator

from .models import Tag


class SmallThreshold(EstimatedCountPaginator):
    threshold = 50


def add_tags(start, stop):
    Tag.objects.bulk_create(Tag(slug=f"{i:03}") for i in range(start, stop))


class EstimateTests(TestCase):
    def test_only_a_large_analysed_unfiltered_table_is_estimated(self):
        tags = Tag.objects.order_by("slug")
        add_tags(0, 100)
        self.assertFalse(SmallThreshold(tags, 10).estimated)
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE tests_tag")
        add_tags(100, 125)

        for exact in [
            EstimatedCountPaginator(tags, 10),
            SmallThreshold(tags.exclude(slug=""), 10),
            SmallThreshold(list(tags), 10),
        ]:
            self.assertEqual((exact.estimated, exact.count), (False, 125))
        paginator = SmallThreshold(tags, 10)
        self.assertEqual((paginator.estimated, paginator.count), (True, 100))

        # The rows past a low estimate can still be reached.
        self.assertTrue(paginator.page(12).has_next())
        last = paginator.page(13)
        self.assertEqual((len(last), last.has_next(), last.end_index()), (5, False, 125))
        for number in (14, 10**30):
            self.assertRaises(EmptyPage, paginator.page, number)
        self.assertEqual(paginator.get_page(99).number, 13)
