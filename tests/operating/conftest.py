import pytest

from tests.support import postgres


@pytest.fixture(scope="module")
def own_postgres():
    if postgres.programs() is None:
        pytest.skip("PostgreSQL's server programs are not installed")
    with postgres.Postgres() as server:
        yield server
