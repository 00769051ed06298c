"""Installed outside the checkout, from a wheel and from a git URL, it runs the review."""

import json
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from conftest import ROOT


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True, **options).stdout


def pip(*arguments):
    return run(sys.executable, "-m", "pip", *arguments)


@pytest.fixture
def source(tmp_path):
    folder = tmp_path / "source"
    for name in ("checker", "schemas", "rules", "projects"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    return folder


def as_wheel(source, wheels):
    pip("wheel", "--no-deps", "--no-build-isolation", "--no-index", "-w", wheels, source)
    return next(wheels.glob("*.whl"))


def as_git_url(source, wheels):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Test"]):
        run("git", *command, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.slow
@pytest.mark.parametrize("form", [as_wheel, as_git_url])
def test_installed_copy_runs_the_review(source, tmp_path, form):
    home = tmp_path / "environment"
    venv.create(home)
    paths = sysconfig.get_paths("venv", vars={"base": str(home), "platbase": str(home)})
    # The dependencies are borrowed, so that no network is needed. The checkout is not on this path.
    (Path(paths["purelib"]) / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    python, command = (Path(paths["scripts"]) / name for name in ("python", "bridgecheck"))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed"]
    run(python, "-m", "pip", "install", *options, form(source, tmp_path / "wheels"))
    source.rename(tmp_path / "gone")

    elsewhere = {"cwd": tmp_path, "env": {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}}
    assert home.resolve() in Path(run(command, "examples", **elsewhere).splitlines()[0]).parents
    run(command, "examples", "mine", **elsewhere)
    with pytest.raises(subprocess.CalledProcessError) as incomplete:
        run(command, "check", "mine/florida-hubs/hatchet-creek.yaml", "--format", "json", **elsewhere)
    assert incomplete.value.returncode == 3
    statuses = {result["rule"]: result["status"] for result in json.loads(incomplete.value.stdout)["results"]}
    assert statuses["usf-hub-girder/hub-slip"] == "pass"


def test_warm_run_does_without_sympy():
    script = "import checker, sys; checker.check(sys.argv[1]); print('sympy' in sys.modules)"
    runs = [run(sys.executable, "-c", script, ROOT / "projects" / "illustrative-hub.yaml") for _ in range(2)]
    assert runs[1] == "False\n"
