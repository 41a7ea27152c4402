import pytest

from tests.support import postgres
from tests.support.stack import Stack


@pytest.fixture(scope="module")
def own_postgres():
    if postgres.programs() is None:
        pytest.skip("PostgreSQL's server programs are not installed")
    with postgres.Postgres() as server:
        yield server


@pytest.fixture(scope="session")
def embedded(tmp_path_factory):
    """A server on SQLite with a broker of its own, whatever the environment says, to break."""
    own = {"DATABASE_URL": "", "REDIS_URL": "", "SEINHUIS_REQUESTS_PER_MINUTE": "100000"}
    with Stack(tmp_path_factory.mktemp("embedded"), **own) as stack:
        yield stack.start()
