"""A demonstration, for loopback only: it has no login, and DEBUG is on."""

import os
from pathlib import Path

BUILD = Path(__file__).parents[1] / ".build"

SECRET_KEY = "for the demonstration only"
DEBUG = SQL_DEBUG = True
INTERNAL_IPS = ["127.0.0.1"]
INSTALLED_APPS = ["django.contrib.staticfiles", "films"]
MIDDLEWARE = ["changelist.sql_log.SqlLogMiddleware", "django.middleware.csrf.CsrfViewMiddleware"]
ROOT_URLCONF = "site_config.urls"
STATIC_URL = "/static/"
STATICFILES_DIRS = [BUILD / "app"]
MEDIA_ROOT = BUILD / "media"
MEDIA_URL = "/media/"
USE_TZ = True
TIME_ZONE = "America/Los_Angeles"
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
REST_FRAMEWORK = {
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "UNAUTHENTICATED_USER": None,
}
DATABASES = {
    "default": {"ENGINE": "django.db.backends.postgresql", "NAME": "films"}
    if os.environ.get("FILMS_ON_POSTGRESQL")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": BUILD / "films.sqlite3"}
}
