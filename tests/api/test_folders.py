"""A folder check accounts for everything in the folder, and a fault in one project does not end the rest."""

import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from conftest import SPLICE, service

import checker
from checker.api import portfolio
from checker.base.files import write_atomically
from checker.packs import cache

posix = pytest.mark.skipif(os.name == "nt", reason="needs links and mode bits")


@pytest.fixture
def job(splice):
    """A folder with a passing project; `job.add` writes another."""

    def add(name, shear=400):
        return splice.write(name, splice.project(SPLICE | {"cases": [service(shear)]}).read_text())

    splice.add, splice.run = add, lambda *paths, **options: checker.check_many(paths, rules=splice.rules, **options)
    add("job/good.yaml")
    return splice


def verdicts(found):
    return {Path(entry.file).name: entry.verdict for entry in found.entries}


@posix
def test_a_linked_folder_is_searched_once(job):
    job.add("elsewhere/bad.yaml", 500)
    (job.folder / "job/sub").symlink_to(job.folder / "elsewhere")
    (job.folder / "job/again").symlink_to(job.folder / "job")
    (job.folder / "job/up").symlink_to(job.folder)
    (job.folder / "job/gone").symlink_to(job.folder / "nowhere")
    found = job.run(job.folder / "job")
    assert verdicts(found) == {"gone": "unusable", "good.yaml": "pass", "bad.yaml": "fail"}
    assert len(found.entries) == 3
    assert "link to a folder above" in found.passed_over[0].message


def test_an_unreadable_folder_is_unusable(job, monkeypatch):
    job.add("job/locked/bad.yaml", 500)
    iterdir = Path.iterdir

    def denied(path):
        if path.name == "locked":
            raise PermissionError
        return iterdir(path)

    monkeypatch.setattr(Path, "iterdir", denied)
    found = job.run(job.folder / "job")
    assert (verdicts(found), found.exit_code) == ({"good.yaml": "pass", "locked": "unusable"}, 2)


def test_a_file_named_pack_hides_no_project(job):
    job.add("job/a/pack.yaml", 500)
    job.write("job/b/pack.yaml", "spec: x\nedition: '1'\n")
    job.write("job/b/rules.yaml", "rules: []\n")
    job.add("job/b/bad.yaml", 500)
    found = job.run(job.folder / "job")
    assert verdicts(found) == {"pack.yaml": "fail", "bad.yaml": "fail", "good.yaml": "pass"}
    assert "rule pack" in found.passed_over[0].message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ordinary_windows_files_are_no_projects(job, cli, encoding):
    folder = job.folder / "job"
    (folder / "report.json").write_text(
        cli("check", folder / "good.yaml", "--rules", job.rules, "-f", "json").out, encoding
    )
    (folder / "~$b.xlsx").write_bytes(b"locked")
    book = openpyxl.Workbook()
    book.active.title = "Project Information"
    book.save(folder / "forces.xlsx")
    found = job.run(folder)
    assert (verdicts(found), len(found.passed_over)) == ({"good.yaml": "pass"}, 2)


def test_patterns_are_expanded_as_windows_users_expect(job):
    job.add("job [2026]/good.yaml")
    (job.folder / "job [2026]/~$good.yaml").write_bytes(b"locked")
    for pattern in ("*.yaml", "goo?.yaml"):
        assert verdicts(job.run(job.folder / "job [2026]" / pattern)) == {"good.yaml": "pass"}


def test_a_fault_in_one_project_does_not_end_the_rest(job, monkeypatch):
    job.add("job/breaks.yaml")
    check = portfolio.check
    monkeypatch.setattr(
        portfolio, "check", lambda path, **given: check(path, **given) if path.stem == "good" else {}[1]
    )
    found = job.run(job.folder / "job")
    assert verdicts(found) == {"breaks.yaml": "unusable", "good.yaml": "pass"}
    assert "breaks.yaml: bridgecheck itself went wrong" in str(found.entries[0].problems[0])


def command(*arguments):
    return [sys.executable, "-P", "-m", "checker", *map(str, arguments)]


def test_workers_import_nothing_from_the_current_folder(job):
    for number in range(16):
        job.add(f"job/{number}.yaml")
    job.write("job/signal.py", "open('imported', 'w')\n")
    launcher = job.write("launch.py", "from checker.cli import main\nif __name__ == '__main__':\n    main()\n")
    done = subprocess.run(
        [sys.executable, launcher, "check", ".", "-j2", "--rules", job.rules, "-f", "json"],
        cwd=job.folder / "job",
        capture_output=True,
    )
    assert (done.returncode, len(json.loads(done.stdout)["projects"])) == (0, 17)
    assert not (job.folder / "job/imported").exists()


@pytest.mark.parametrize(("shear", "code"), [(400, 0), (500, 1)])
def test_a_closed_pipe_leaves_the_exit_code_to_the_verdict(job, shear, code):
    path = job.add("p.yaml", shear)
    with subprocess.Popen(
        command("check", path, "--rules", job.rules, "-f", "json"), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as running:
        running.stdout.close()
        assert (running.stderr.read(), running.wait()) == (b"", code)


@posix
@pytest.mark.parametrize(
    ("folder_mode", "entry_mode", "is_used"), [(0o700, 0o600, True), (0o777, 0o600, False), (0o755, 0o666, False)]
)
def test_a_cache_that_others_can_write_is_not_used(job, monkeypatch, folder_mode, entry_mode, is_used):
    monkeypatch.setenv("BRIDGECHECK_CACHE", str(job.folder / "cache"))
    pack = checker.Library(job.rules).load("demo@2020")
    (entry,) = cache.folder().iterdir()
    del pack.rules["demo/slip"]
    cache._write(entry, pack)
    entry.chmod(entry_mode)
    cache.folder().chmod(folder_mode)
    assert ("demo/slip" not in checker.Library(job.rules).load("demo@2020").rules) == is_used


@posix
def test_a_file_is_written_through_its_link_and_keeps_its_mode(tmp_path):
    target, link = tmp_path / ("r" * 245 + ".html"), tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o640)
    target.chmod(0o440)
    with pytest.raises(PermissionError):
        write_atomically(target, b"newer")
