import pytest

from training.classes.services import operations


@pytest.fixture
def classroom(instructor, trainee):
    made = operations.create(instructor, "Autumn course")
    operations.join(trainee, made.code)
    return made


@pytest.fixture
def other_classroom(other_instructor):
    return operations.create(other_instructor, "Spring course")


@pytest.fixture
def teacher(client_of, instructor):
    return client_of(instructor)
