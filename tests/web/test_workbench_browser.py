"""The page in Chromium, against `bridgecheck serve` in a process of its own."""

import shutil
import subprocess
import sys
from contextlib import ExitStack

import pytest
from conftest import ROOT, SPLICE, service

import checker

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("chromium"), reason="chromium is not on PATH")]

QUIET = "gpu quic background-networking component-update sync"
PATIENCE_MS = 30_000
MARKUP = "<img src=x onerror=alert(1)></math><b>S"
# The process dies at the last moment before the saved file would take the place of the old one.
DYING = "import os, sys; from checker.cli import main; os.fsync = lambda _: os._exit(9); main(sys.argv[1:])"


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with playwright.sync_playwright() as driver:
        flags = ["--no-first-run", *(f"--disable-{name}" for name in QUIET.split())]
        yield driver.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


@pytest.fixture
def serve(browser):
    """Gives a page on a project or folder. A test fails on a script error, or a request to any other address."""
    faults = []

    def start(*arguments, program=("-m", "checker")):
        command = [sys.executable, *program, "serve", *map(str, arguments), "--no-browser"]
        server = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT))
        stack.callback(server.kill)
        address = server.stdout.readline().split()[-1]
        assert address.startswith("http://127.0.0.1:")
        context = stack.enter_context(browser.new_context(viewport={"width": 1366, "height": 768}))
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url))
        page = context.new_page()
        page.goto(address)
        return page

    with ExitStack() as stack:
        yield start
    assert faults == []


@pytest.fixture
def path(splice):
    return splice.project(SPLICE | {"cases": [service(400)]})


def open_component(page, name):
    page.locator(".tree").get_by_text(name, exact=True).click()
    expect(page.locator("h1")).to_contain_text(name)


def fill(page, name, text):
    page.locator(f'[name="{name}"]').fill(text)
    page.keyboard.press("Enter")


def test_from_an_empty_project_to_a_downloaded_report(serve, splice, tmp_path):
    (folder := tmp_path / "job").mkdir()
    page = serve(folder, "--rules", splice.rules)
    page.get_by_label("Name").fill("Main Street")
    page.get_by_role("button", name="Empty").click()
    page.get_by_label("Rule pack").select_option("demo@2020")
    page.get_by_role("button", name="Start the project").click()
    page.get_by_role("link", name="Add a component", exact=True).click()
    page.locator(".tile", has_text="Part").click()
    page.keyboard.type("S1\n")
    expect(page.locator(".field", has=page.locator("[name=pitch]"))).to_contain_text("missing")
    page.locator("[name=slip_critical]").select_option("yes")
    page.locator("[name=surface]").select_option("B")
    for name in ("n", "P_t", "d", "pitch"):
        fill(page, name, str(SPLICE[name]))
    page.get_by_label("Add to cases").select_option("Service II")
    fill(page, "cases[1].V", "400 kip")
    expect(page.locator(".verdict")).to_contain_text("PASS with 1 review item open")
    page.get_by_role("link", name="Slip resistance").click()
    expect(page.locator(".calculation")).to_contain_text("400 kip")

    page.locator(".top").get_by_role("link", name="Review 1").first.click()
    expect(page.locator(".asked")).to_have_text("Washers are shown.")
    page.keyboard.type("yJD\nsheet S-4\n")  # the first Enter moves on to the empty field
    expect(page.locator(".verdict")).to_contain_text("PASS, for")
    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Web page").click()
    assert "sheet S-4" in download.value.path().read_text(encoding="utf-8")
    report = checker.check(folder / "main-street.yaml", rules=splice.rules)
    assert report.result("S1", "demo/slip").ratio == pytest.approx(400 / 468)
    assert report.result("S1", "demo/washers").stamp_state == "stamped"


def test_a_bad_value_is_told_at_its_field_and_a_trial_is_not_saved(serve, splice, path):
    page, before = serve(path, "--rules", splice.rules), path.read_bytes()
    open_component(page, "S1")
    fill(page, "pitch", "3 kip")
    field = page.locator(".field", has=page.locator("[name=pitch]"))
    expect(field.get_by_role("alert")).to_contain_text("length")
    expect(page.locator("[name=pitch]")).to_have_value("3 kip")
    page.keyboard.press("Escape")
    expect(page.locator("[name=pitch]")).to_have_value("3 in")

    page.locator(".field", has=page.locator("[name=n]")).get_by_role("button", name="size").click()
    page.get_by_role("button", name="Try it").click()
    expect(page.locator(".moves")).to_contain_text("pass 0.93")
    assert path.read_bytes() == before
    page.get_by_role("button", name="Keep").click()
    expect(page.locator(".banner")).to_have_count(0)
    assert path.read_bytes() == before.replace(b"n: 12", b"n: 11")


def test_a_value_that_is_refused_after_its_form_was_left_is_not_lost_from_sight(serve, splice, path):
    page = serve(path, "--rules", splice.rules)
    open_component(page, "S1")
    page.locator("[name=pitch]").fill("1")
    page.get_by_role("link", name="Overview").click()
    expect(page.locator(".banner")).to_contain_text("1 value not saved or checked")
    page.get_by_role("link", name="Correct it").click()
    fill(page, "pitch", "4 in")
    expect(page.get_by_role("alert")).to_have_count(0)
    page.get_by_role("link", name="Overview").click()
    expect(page.locator("h1")).not_to_contain_text("S1")
    expect(page.locator(".banner")).to_have_count(0)


def test_the_queue_works_in_capitals_and_a_fault_is_not_carried_to_the_next_answer(serve, splice):
    parts = [SPLICE | {"id": name, "cases": [service(400)]} for name in ("S1", "S2", "S3")]
    page = serve(splice.project(*parts), "--rules", splice.rules)
    page.locator(".top nav").get_by_text("Review").click()
    expect(page.locator(".kicker")).to_contain_text("1 of 3")
    page.keyboard.type("J")
    expect(page.locator(".kicker")).to_contain_text("2 of 3")
    page.keyboard.type("YJD\nS-4\n")
    expect(page.locator(".kicker")).to_contain_text("2 of 2")
    page.keyboard.type("NS-5, NO WASHERS\n")
    expect(page.locator(".kicker")).to_contain_text("1 of 1")
    page.keyboard.type("Y")
    expect(page.get_by_label("Sheet reference")).to_have_value("S-4")


def test_a_change_made_outside_while_typing_is_not_overwritten(serve, splice, path):
    page = serve(path, "--rules", splice.rules)
    open_component(page, "S1")
    page.locator("[name=n]").fill("20")
    path.write_text(outside := path.read_text().replace("n: 12", "n: 8"))
    expect(page.locator(".verdict")).to_contain_text("FAIL")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("changed elsewhere to '8'")
    assert path.read_text() == outside
    page.keyboard.press("Enter")
    expect(page.locator(".verdict")).to_contain_text("PASS")
    assert "n: 20" in path.read_text()


def test_a_server_that_dies_while_saving_leaves_the_file_whole(serve, splice, path):
    checker.check(path, rules=splice.rules)  # so that the project is all that the server writes
    page, before = serve(path, "--rules", splice.rules, program=("-c", DYING)), path.read_bytes()
    open_component(page, "S1")
    fill(page, "n", "8")
    expect(page.locator(".banner")).to_contain_text("has stopped")
    expect(page.locator("[name=n]")).to_have_attribute("aria-invalid", "true")
    assert path.read_bytes() == before
    assert any(b"n: 8" in left.read_bytes() for left in path.parent.glob(".*"))


def test_markup_in_a_name_stays_text_on_every_screen(serve, splice):
    component = SPLICE | {"id": MARKUP, "title": MARKUP, "cases": [service(400, MARKUP)], "assumed": {"n": MARKUP}}
    page = serve(splice.project(component, name=MARKUP), "--rules", splice.rules)
    for link in (None, f".tree nav a >> text={MARKUP}", "text=Slip resistance", "nav >> text=Review", "text=Audit"):
        with page.expect_response("**/api/version"):
            link and page.locator(link).first.click()
        expect(page.locator("main")).to_contain_text(MARKUP)
        assert page.locator("main img").count() == 0


def test_the_drive_train_follows_an_edit_and_its_undo(serve, tmp_path):
    page = serve(shutil.copy(ROOT / "projects" / "bascule.yaml", tmp_path))
    page.locator(".link", has_text="primary-reducer").click()
    fill(page, "T_rated", "20 kip-in")
    page.get_by_role("link", name="Overview").click()
    expect(page.locator(".link.fail")).to_contain_text("primary-reducer")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".link.fail")).to_have_count(0)
    assert (tmp_path / "bascule.yaml").read_bytes() == (ROOT / "projects" / "bascule.yaml").read_bytes()


def test_a_span_shows_its_drawing_and_its_query_before_its_review_items(serve, tmp_path):
    page = serve(shutil.copy(ROOT / "projects" / "steel-girder-span.yaml", tmp_path))
    expect(page.locator(".tree nav a", has_text="bridge")).to_contain_text("excused")
    expect(page.locator("figure img")).to_be_visible()
    page.get_by_role("link", name="Open it").click()
    page.get_by_role("button", name="Drawings").click()
    expect(page.locator("figure").first).to_be_in_viewport()
    open_component(page, "interior-ends")
    fill(page, "F_y", "50 psi")
    expect(page.locator(".notice")).to_contain_text("exterior-ends shared this value")
    page.locator(".top nav").get_by_text("Review").click()
    expect(page.locator(".queue .dot.query").first).to_be_visible()
    queue = page.locator(".queue .dot").evaluate_all("dots => dots.map((dot) => dot.title)")
    assert {"query", "review"} <= set(queue)
    assert queue == sorted(queue, key=lambda word: word == "review")
