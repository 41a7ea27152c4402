# A school on PostgreSQL and Redis. docs/operating.md says how to start it.
name: seinhuis

x-seinhuis: &seinhuis
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    DATABASE_URL: postgresql://seinhuis@postgres/seinhuis
    PGPASSWORD: ${POSTGRES_PASSWORD:?put a password for the database in .env}
    REDIS_URL: redis://redis:6379/0
    SEINHUIS_URL: ${SEINHUIS_URL:-http://127.0.0.1:8000}
    SEINHUIS_SMTP: ${SEINHUIS_SMTP:-}
    SEINHUIS_DEMO: ${SEINHUIS_DEMO:-0}
    SEINHUIS_GUESTS: ${SEINHUIS_GUESTS:-}
    SEINHUIS_OPEN_REGISTRATION: ${SEINHUIS_OPEN_REGISTRATION:-}
    SEINHUIS_KIOSK: ${SEINHUIS_KIOSK:-}
    SEINHUIS_KIOSK_SITES: ${SEINHUIS_KIOSK_SITES:-}
  # Holds the generated secret, which all of them must share.
  volumes: ["data:/data"]
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  web:
    <<: *seinhuis
    command: [serve, --only, web, --host, 0.0.0.0]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *seinhuis
    command: [serve, --only, worker]

  schedule:
    <<: *seinhuis
    command: [serve, --only, schedule]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: seinhuis
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password for the database in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, on which the server that first sets up the database does not listen.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, seinhuis]
      interval: 5s
      start_period: 30s

  redis:
    image: redis:7.2
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
