FROM python:3.11-slim-bookworm AS build
COPY requirements.txt /source/
RUN python -m venv /opt/seinhuis \
    && /opt/seinhuis/bin/pip install --no-cache-dir -r /source/requirements.txt
COPY . /source
RUN /opt/seinhuis/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim-bookworm
# The private broker of a container that is run alone, without REDIS_URL.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends redis-server \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 seinhuis \
    && install --directory --owner seinhuis --mode 700 /data
COPY --from=build /opt/seinhuis /opt/seinhuis
ENV PATH=/opt/seinhuis/bin:$PATH SEINHUIS_DATA=/data
USER seinhuis
WORKDIR /data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["seinhuis"]
CMD ["serve", "--host", "0.0.0.0"]
