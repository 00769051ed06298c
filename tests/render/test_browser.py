"""The HTML report in headless Chromium."""

import base64
import hashlib
import json
import os
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

import pytest
from conftest import SPLICE, service

from checker.render.html.report_page import report_html

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --virtual-time-budget=5000 --dump-dom"""


def visited(html, folder):
    """The page's content policy stays in force; it is told of the one script that is added."""
    script = Path(__file__).with_name("browser_visit.js").read_text(encoding="utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    html = html.replace("script-src ", f"script-src 'sha256-{digest}' ")
    page = folder / "report.html"
    page.write_text(html.replace("</body>", f"<script>{script}</script></body>"), encoding="utf-8")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [CHROMIUM, *FLAGS.split(), *as_root, f"--user-data-dir={folder / 'profile'}", page.as_uri()]
    ran = subprocess.run(command, capture_output=True, timeout=180, check=True)
    found = re.search("<pre>(.*)</pre>", ran.stdout.decode())
    assert found, ran.stderr.decode()[-2000:]
    return json.loads(unescape(found[1]))


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")
def test_filters_search_and_an_open_row(splice):
    report = splice.check(SPLICE | {"cases": [service(500)]}, SPLICE | {"slip_critical": False})
    seen = visited(report_html(report), splice.folder)
    assert seen["atFirst"] == ["S1 FAIL", "S1 review", "S2 review", "S1 pass", "S2 pass"]
    assert seen["count"].startswith("5 of 6 rows")
    assert seen["withoutPasses"] == ["S1 FAIL", "S1 review", "S2 review"]
    assert seen["all"] == [*seen["atFirst"], "S2 n/a"]
    assert seen["ofComponent"] == ["S2 review", "S2 pass", "S2 n/a"]
    assert seen["ofArticle"] == ["S2 n/a"]
    assert seen["searched"] == ["S1 review"]
    assert not seen["equationAtFirst"] and seen["focusIsOnRow"] and seen["subscriptIsLower"] and seen["closed"]
    assert seen["lines"][-2:] == ["|V|≤n⋅Rn", "|500 kip|≤12×39 kip"]
    assert seen["steps"][-1] == "Rn" + "Ks⋅2⋅Pt" + "0.5×2×39 kip" + "39 kip"
    assert re.fullmatch(r"project\.yaml:\d+", seen["origin"])
