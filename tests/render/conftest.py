import pytest


@pytest.fixture(autouse=True)
def fonts_are_loaded(qapp):
    """Export would otherwise start an application that cannot hold other tests' widgets."""
