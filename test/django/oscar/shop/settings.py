"""A stock django-oscar shop in Los Angeles, for loopback only: it has no login, and DEBUG is on."""

from pathlib import Path

import oscar
from oscar.defaults import *  # noqa: F403

BUILD = Path(__file__).parents[2] / ".build"

SECRET_KEY = "for the tests only"
DEBUG = True
INSTALLED_APPS = [*oscar.INSTALLED_APPS, "shop"]
ROOT_URLCONF = "shop.urls"
STATIC_URL = "/static/"
STATICFILES_DIRS = [BUILD / "shop"]
SITE_ID = 1
USE_TZ = True
TIME_ZONE = "America/Los_Angeles"
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
HAYSTACK_CONNECTIONS = {"default": {"ENGINE": "haystack.backends.simple_backend.SimpleEngine"}}
REST_FRAMEWORK = {"DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"]}
DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": "shop"}}
# The admin is installed because Oscar needs it, but is not served.
SILENCED_SYSTEM_CHECKS = ["admin.E403", "admin.E408", "admin.E409", "admin.E410"]


class NoMigrations(dict):
    """Has `migrate --run-syncdb` make every app's tables from its models, which is much quicker."""

    def __contains__(self, app):
        return True

    def __missing__(self, app):
        return None


MIGRATION_MODULES = NoMigrations()
