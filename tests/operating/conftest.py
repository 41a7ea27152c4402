import pytest

from tests.support import postgres


@pytest.fixture(scope="module")
def own_postgres():
    if postgres.programs() is None:
        pytest.skip("PostgreSQL's server programs are not installed")
    with postgres.Postgres() as server:
        yield server


@pytest.fixture(scope="module")
def embedded(standing):
    """A server on SQLite with a broker of its own, whatever the environment says, to break."""
    own = {"DATABASE_URL": "", "REDIS_URL": "", "SEINHUIS_REQUESTS_PER_MINUTE": "100000"}
    return standing.server("embedded", **own)
