import pytest
from core_grids import Box


@pytest.fixture(scope="session")
def box():
    return Box()
