from datetime import datetime, timedelta, timezone
from decimal import Decimal
from random import Random

from django.contrib.auth.models import User
from django.core.management import BaseCommand, call_command
from oscar.core.loading import get_model

Country = get_model("address", "Country")
Line = get_model("order", "Line")
Order = get_model("order", "Order")
ShippingAddress = get_model("order", "ShippingAddress")

BUYERS = ["ada", "björn", "chidi", "dolores", "émile", "farah", "goro", "hana"]
BOOKS = ["Dune", "Emma", "Moby-Dick", "The Left Hand of Darkness", "Things Fall Apart"]
STATUSES = ["Pending", "Being processed", "Complete", "Cancelled"]

# Midnight in Los Angeles is 08:00 UTC in December.
DECEMBER_18 = datetime(2025, 12, 18, 8, tzinfo=timezone.utc)
DECEMBER_19 = DECEMBER_18 + timedelta(days=1)
TICK = timedelta(microseconds=1)
EDGES = [DECEMBER_18 - TICK, DECEMBER_18, DECEMBER_19 - TICK, DECEMBER_19]
EVERY_TWO_HOURS = [DECEMBER_18 + timedelta(hours=hours, minutes=17) for hours in range(-48, 72, 2)]


class Command(BaseCommand):
    help = "Makes Oscar's tables, and fills them with five days of orders around December 18, 2025."

    def handle(self, *args, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        for model in (Order, ShippingAddress, Country, User):
            model.objects.all().delete()

        random = Random(18)
        countries = [
            Country.objects.create(iso_3166_1_a2=code, printable_name=name, name=name)
            for code, name in [("US", "United States"), ("CA", "Canada")]
        ]
        buyers = [
            User.objects.create(username=name, email=f"reader{index}@example.{'org' if index % 3 else 'net'}")
            for index, name in enumerate(BUYERS)
        ]
        User.objects.create(username="ivan", email="just-looking@example.com")

        for number, placed in enumerate(EDGES + EVERY_TWO_HOURS, start=100001):
            user = random.choice([*buyers, None])
            prices = {title: Decimal(random.randrange(500, 9000)) / 100 for title in random.sample(BOOKS, 2)}
            order = Order.objects.create(
                number=number,
                site_id=1,
                user=user,
                guest_email="" if user else f"guest{number}@example.net",
                shipping_address=ShippingAddress.objects.create(country=random.choice(countries)),
                status=random.choice(STATUSES),
                date_placed=placed,
                total_incl_tax=sum(prices.values()),
                total_excl_tax=sum(prices.values()),
            )
            for title, price in prices.items():
                Line.objects.create(
                    order=order,
                    title=title,
                    num_allocated=0,
                    line_price_incl_tax=price,
                    line_price_excl_tax=price,
                    line_price_before_discounts_incl_tax=price,
                    line_price_before_discounts_excl_tax=price,
                )
