import pytest

from tests.support.pages.frame import Frame
from tests.support.pages.working import start_paused


@pytest.fixture
def open_box(open_page, stack):
    """`open_box(slug, scenario, posts, **window)` is the frame of a new, paused run."""

    def opened(slug="westwoud", scenario="stoptrein-oost", posts=(), **window):
        page = open_page(stack.new_user(), **window)
        page.goto(stack.call(start_paused, page.username, slug, scenario, posts))
        return Frame(page)

    return opened
