import json
from zoneinfo import ZoneInfo

from django.contrib.auth.models import User
from django.core.management import BaseCommand
from django.utils import dateformat
from oscar.core.loading import get_model

Order = get_model("order", "Order")


def as_shown(moment, zone):
    return dateformat.format(moment.astimezone(ZoneInfo(zone)), "M j, Y, g:i A")


def order_row(order):
    return {
        "number": order.number,
        "inLosAngeles": as_shown(order.date_placed, "America/Los_Angeles"),
        "inTokyo": as_shown(order.date_placed, "Asia/Tokyo"),
        "username": order.user and order.user.username,
        "email": order.user and order.user.email,
        "guestEmail": order.guest_email,
        "site": order.site.name,
        "total": str(order.total_incl_tax),
        "currency": order.currency,
        "titles": [line.title for line in order.lines.all()],
        "prices": [str(line.line_price_incl_tax) for line in order.lines.all()],
        "status": order.status,
    }


def customer_row(user):
    orders = user.orders.all()
    return {
        "username": user.username,
        "spent": f"{sum(order.total_incl_tax for order in orders):.2f}",
        "orderCount": len(orders),
    }


class Command(BaseCommand):
    help = "Prints every order and customer as JSON, read with the ORM alone, for the tests to compare with."

    def handle(self, *args, **options):
        orders = [order_row(order) for order in Order.objects.all()]
        customers = [customer_row(user) for user in User.objects.order_by("pk")]
        self.stdout.write(json.dumps({"orders": orders, "customers": customers}))
