from pathlib import Path

import pytest
from core_grids import Box

from cotree import _calls

MADE, FUNCTION = set(), _calls.function
_calls.function = lambda name: MADE.add(name) or FUNCTION(name)


@pytest.fixture(scope="session")
def box():
    return Box()


@pytest.fixture
def calls_made(request):
    files = {item.path for item in request.session.items}
    if request.config.option.keyword or files != set(Path(__file__).parent.glob("test_*.py")):
        pytest.skip("needs all the other tests")
    return MADE


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: "calls_made" in item.fixturenames)
