"""Django's settings: safe with no configuration. docs/operating.md lists the variables."""

import os
from datetime import timedelta

import django_stubs_ext

from project.config import catalogues, environment, folders
from project.config.broker_address import BrokerAddress
from project.config.smtp_address import SmtpAddress

# Lets `ModelForm[Exam]` and the like, which strict type checking asks for, work at run time.
django_stubs_ext.monkeypatch()

DATA_DIR = folders.data()
SECRET_KEY = folders.secret_key()
DEBUG = environment.flag("SEINHUIS_DEBUG", False)
DEMO_ACCOUNTS = environment.flag("SEINHUIS_DEMO", True)
PUBLIC_READER = environment.flag("SEINHUIS_PUBLIC_READER", True)
GUESTS = environment.flag("SEINHUIS_GUESTS", True)
MAX_GUESTS = environment.number("SEINHUIS_MAX_GUESTS", 2000)
ARRIVALS_PER_HOUR = environment.number("SEINHUIS_ARRIVALS_PER_HOUR", 60)
OPEN_REGISTRATION = environment.flag("SEINHUIS_OPEN_REGISTRATION", False)
KIOSK = environment.kiosk_offers(PUBLIC_READER)
KIOSK_IDLE = environment.number("SEINHUIS_KIOSK_IDLE", 120, least=30)
KIOSK_SITES = environment.sites("SEINHUIS_KIOSK_SITES")
MAX_LIVE_RUNS = environment.number("SEINHUIS_MAX_LIVE_RUNS", 20)
REQUESTS_PER_MINUTE = environment.number("SEINHUIS_REQUESTS_PER_MINUTE", 3000)
WARM_UP = environment.flag("SEINHUIS_WARM_UP", True)
WEB_THREADS = environment.number("SEINHUIS_WEB_THREADS", 4)
PAGE_THREADS = max(2, WEB_THREADS // 2)

# Hooks call apps in this order: the stations are loaded before the exams on them.
INSTALLED_APPS = [
    "project",
    "project.accounts",
    "project.school",
    "project.mail",
    "project.administration",
    "stations",
    "stations.reader",
    "stations.editing",
    "training",
    "training.study",
    "training.runs",
    "training.classes",
    "training.questions",
    "training.exams",
    "training.desk",
    "training.visits",
    "training.homework",
    "training.competence",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
    "template_partials",
    "rest_framework",
    "rest_framework.authtoken",
    "drf_spectacular",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "project.web.compression.compress",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "project.web.middleware.content_security_policy",
    "project.web.middleware.require_length",
    "training.visits.middleware.Kiosk",
    "project.web.once.keep_answers",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "project.school.current.localise",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "project.accounts.known_sessions.recognise",
    "project.accounts.language.follow_account",
    "project.web.middleware.limit_requests",
    "project.web.middleware.report_delays",
    "django_htmx.middleware.HtmxMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "project.accounts.guests.access.Guests",
    "project.web.middleware.SignInRequired",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "project.web.middleware.ExplainRefusals",
    "axes.middleware.AxesMiddleware",
    "project.web.once.AnswerRepeats",
]

ROOT_URLCONF = "project.urls"
WSGI_APPLICATION = "project.wsgi.application"

# Pages

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [folders.ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "project.web.menu.menu",
                "project.school.current.school",
                "project.accounts.guests.access.guests",
            ],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

STATIC_URL = "/static/"
STATICFILES_DIRS = [folders.ASSETS / "static"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0 if DEBUG else 300

LANGUAGE_CODE = "en"
LANGUAGES = [("nl", "Nederlands"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = catalogues.locale_paths()
FORMAT_MODULE_PATH = "project.formats"
# Until the school has chosen its own.
TIME_ZONE = "Europe/Amsterdam"
USE_TZ = True

# Data and work

DATABASES = {"default": environment.database(connections=WEB_THREADS + PAGE_THREADS + 3)}
# SQLite has one writer, for which further processes would only wait.
_processes = 1 if "sqlite" in DATABASES["default"]["ENGINE"] else min(environment.cores(), 4)
WEB_PROCESSES = environment.number("SEINHUIS_WEB_PROCESSES", _processes)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 1001
MAX_REQUEST_BYTES = 20 * 1024 * 1024

EMBEDDED_BROKER = not os.environ.get("REDIS_URL", "").strip()
REDIS_URL, CELERY_BROKER_URL = environment.redis_urls()
# Installations with different databases can share one Redis without taking each other's work.
REDIS_PREFIX = f"seinhuis:{folders.fingerprint(DATABASES['default']['NAME'])}:"

CELERY_BROKER_TRANSPORT_OPTIONS = {
    "global_keyprefix": REDIS_PREFIX,
    # Longer than the second for which a worker asks the broker to wait for a task.
    "socket_timeout": 2,
    "socket_connect_timeout": 2,
    **BrokerAddress.read(REDIS_URL).tuning,
}
CELERY_BROKER_CONNECTION_TIMEOUT = 2
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BEAT_SCHEDULER = "project.ops.beat:Schedule"
CELERY_TASK_DEFAULT_QUEUE = "jobs"
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY_POLICY = {"max_retries": 1, "interval_start": 0}
CELERY_TIMEZONE = TIME_ZONE
# No task is acknowledged late, so this only spares the log a warning when the broker restarts.
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# Without this, Celery closes the database connection around every one of the frequent ticks.
CELERY_DB_REUSE_MAX = 10_000

SMTP = SmtpAddress.read(os.environ.get("SEINHUIS_SMTP", ""))
SMTP_TIMEOUT = 10
# `serve` tells its processes. Links in mail lead there if SEINHUIS_URL is not set.
SERVED_AT = os.environ.get("SEINHUIS_SERVED_AT", "http://127.0.0.1:8000")

# Security

_address = environment.public_address()
_secure = _address is not None and _address.scheme == "https"
PUBLIC_URL = _address.geturl() if _address else ""
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.words("SEINHUIS_HOSTS")]
if _address:
    ALLOWED_HOSTS.append(str(_address.hostname))
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
if _secure:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PROXIES = environment.number("SEINHUIS_PROXIES", int(_secure), least=0)
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = _secure
CSRF_FAILURE_VIEW = "project.web.errors.csrf_failure"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "project.accounts.backends.AccountBackend",
]
# The first makes new hashes. An older one is replaced when its owner signs in.
PASSWORD_HASHERS = [
    "project.accounts.hashers.Argon2id",
    *(
        f"django.contrib.auth.hashers.{name}PasswordHasher"
        for name in ("PBKDF2", "PBKDF2SHA1", "Scrypt")
    ),
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = "accounts:sign-in"

# One account from one address is locked, so a classroom behind one address carries on.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "project.web.limits.address"
AXES_USERNAME_CALLABLE = "project.accounts.backends.throttled_name"
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"

# API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "rest_framework.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["project.web.api.RequestLimit"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": [
        "rest_framework.parsers.JSONParser",
        "project.web.api.FormFields",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_PAGINATION_CLASS": "project.web.api.Pages",
    "DEFAULT_SCHEMA_CLASS": "project.web.openapi.SchemaWithErrors",
    "EXCEPTION_HANDLER": "project.web.api.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Seinhuis",
    "DESCRIPTION": "Stations, their editions, and training on them.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "WhenEnum": "training.exams.models.When",
        "EntryKindEnum": "training.competence.models.Kind",
        "StandingEnum": "training.competence.models.State",
        "WorkKindEnum": "training.homework.models.Kind.values",
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "filters": {"outages": {"()": "project.ops.outages.OncePerMinute"}},
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": "line", "filters": ["outages"]}
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
