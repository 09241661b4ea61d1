import shutil

import pytest

import ptreport
from tests.helpers import BILATERAL, PAIR, write_round


@pytest.fixture(scope="session")
def stages(tmp_path_factory, key):
    """One small round, kept as it was after its draft and after its final."""
    folder = tmp_path_factory.mktemp("stages")
    ptreport.build_draft(write_round(folder / "drafted", PAIR, BILATERAL))
    ptreport.build_final(shutil.copytree(folder / "drafted", folder / "issued"), key)
    return folder


@pytest.fixture
def drafted(stages, tmp_path):
    return shutil.copytree(stages / "drafted", tmp_path / "drafted") / "round.yaml"


@pytest.fixture
def issued(stages, tmp_path):
    return shutil.copytree(stages / "issued", tmp_path / "issued") / "round.yaml"
