import itertools
import os
import shutil
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

import svod
from svod.cli import main

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Tests leave the user's cache alone, and parallel workers share one of their own."""
    base = tmp_path_factory.getbasetemp()
    os.environ.setdefault(
        "SVOD_CACHE_DIR", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    )


@pytest.fixture
def small_norm(tmp_path):
    """Loads a norm from the body of its one file, which starts on line 4."""
    count = itertools.count()

    def load(body):
        folder = tmp_path / f"norms-{next(count)}" / "small"
        folder.mkdir(parents=True)
        (folder / "norm.yaml").write_text("format: 1\nid: small\nversion: 1\n" + textwrap.dedent(body).lstrip("\n"))
        return svod.load_norm("small", folder.parent)

    return load


@pytest.fixture
def toy(tmp_path):
    """A copy of the folder with the snow norm, free to edit."""
    return shutil.copytree(ROOT / "tests" / "toy", tmp_path / "toy")


@pytest.fixture
def run_svod(monkeypatch):
    monkeypatch.chdir(ROOT)
    return lambda *words: CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False)
