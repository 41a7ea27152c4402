import pytest

from project.accounts.models import User
from tests.support.cast import PASSWORD


@pytest.fixture
def administrator(db):
    return User.objects.create_superuser("administrator", "head@example.org", PASSWORD, name="Head")


@pytest.fixture
def office(administrator, client_of):
    """The administrator's browser."""
    return client_of(administrator)
