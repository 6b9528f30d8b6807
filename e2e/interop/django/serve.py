"""Serves the shop app on loopback, with a database that lasts as long as the process."""

import secrets
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from django.apps import apps
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection

# crispy-forms 1 has Bootstrap's templates, and 2 takes them from a package of their own.
PACK_APPS = ["crispy_bootstrap5"] if find_spec("crispy_bootstrap5") else []


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


class QuietHandler(WSGIRequestHandler):
    def log_request(self, *_):
        pass


with tempfile.TemporaryDirectory() as folder:
    settings.configure(
        DEBUG=True,
        SECRET_KEY=secrets.token_hex(),
        ROOT_URLCONF="shop.views",
        INSTALLED_APPS=["shop", "crispy_forms", *PACK_APPS],
        CRISPY_TEMPLATE_PACK="bootstrap5" if PACK_APPS else "bootstrap4",
        MEDIA_ROOT=folder,
        MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
        DEFAULT_AUTO_FIELD="django.db.models.AutoField",
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": str(Path(folder, "shop.sqlite3"))}},
        TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    )
    application = get_wsgi_application()
    with connection.schema_editor() as editor:
        for model in apps.get_models():
            editor.create_model(model)
    try:
        make_server("127.0.0.1", int(sys.argv[1]), application, Server, QuietHandler).serve_forever()
    except KeyboardInterrupt:
        pass
