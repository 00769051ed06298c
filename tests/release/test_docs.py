"""The examples in the docs work as printed."""

import re

import pytest
from conftest import ROOT

import checker


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)
    assert found, f"{page} has no {language} block"
    return found


def test_project_page(shop):
    report = checker.check(shop.write("p.yaml", blocks("projects.md", "yaml")[0]))
    assert report.result("S1", "aashto-lrfd/bolt-slip").ratio == pytest.approx(400 / (12 * 0.5 * 2 * 39))


def test_rule_page(shop, cli):
    for block in blocks("rules.md", "yaml")[:2]:
        shop.write(block.splitlines()[0].removeprefix("# "), block)
    assert cli("rules", "lint", shop.folder / "my-rules", "--strict").code == 0
    assert "2 examples hold" in cli("rules", "test", shop.folder / "my-rules").out


def test_python_page(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    for block in blocks("python.md", "python"):
        exec(block, names)
    assert names["report"].results


def test_links_lead_to_files():
    links = []
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        links += [page.parent / target for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))]
    assert ROOT / "docs" / "rules.md" in links
    assert [link for link in links if not link.exists()] == []
