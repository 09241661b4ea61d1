import pytest
from hypothesis import settings

import ptreport
from tests.helpers import PASSWORD, write_round

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture
def make(tmp_path):
    """Writes a round into a fresh folder: make(results, more_yaml, other_file=text)."""
    folders = (tmp_path / f"round-{number}" for number in range(10_000))
    return lambda *arguments, **files: write_round(next(folders), *arguments, **files)


@pytest.fixture(scope="session")
def key(tmp_path_factory):
    path = tmp_path_factory.mktemp("key") / "key.p12"
    ptreport.create_key(path, "Test provider", PASSWORD)
    return ptreport.KeyFile(path, PASSWORD)


@pytest.fixture(scope="session")
def certificate(key):
    return key.path.with_suffix(".pem")
