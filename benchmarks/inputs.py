"""Projects for the benchmarks."""

import json
import random
import zipfile
from pathlib import Path
from typing import Any

JOINT: dict[str, Any] = {
    "id": "J", "kind": "bolted_connection", "n": 12, "d": "7/8 in", "grade": "A325", "turned": False,
    "hole": "standard", "surface": "B", "N_s": 2, "slip_critical": True, "P": "0 kip",
}  # fmt: skip


def project(*components: dict[str, Any]) -> dict[str, Any]:
    return {"name": "Benchmark", "specs": ["aashto-lrfd@2024"], "components": list(components)}


def shears(count: int) -> list[float]:
    rng = random.Random(count)
    return [round(rng.uniform(-480, 480), 3) for _ in range(count)]


def with_cases(folder: Path, count: int) -> Path:
    rows = "".join(f"case {row},Service II,{shear}\n" for row, shear in enumerate(shears(count)))
    (folder / f"{count}.csv").write_text(f"name,limit_state,V [kip]\n{rows}")
    path = folder / f"cases-{count}.json"
    path.write_text(json.dumps(project(JOINT | {"cases": f"{count}.csv"}), indent=1))
    return path


def with_components(folder: Path, count: int) -> Path:
    cases = [[{"limit_state": "Service II", "V": f"{shear} kip"}] for shear in shears(count)]
    path = folder / f"components-{count}.json"
    path.write_text(json.dumps(project(*(JOINT | {"id": f"J{n}", "cases": c} for n, c in enumerate(cases))), indent=1))
    return path


def past_the_limits(folder: Path) -> dict[str, list[str | Path]]:
    """Arguments of `check` that must be refused."""
    aliases = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    texts = {
        "aliases": "\n".join(["a0: &a0 [x]", *aliases]),
        "nesting": "a: " + "[" * 1_000_000,
        "size": "#" * 30_000_000,
    }
    found: dict[str, list[str | Path]] = {}
    for name, text in texts.items():
        (folder / f"{name}.yaml").write_text(text)
        found[name] = [folder / f"{name}.yaml"]
    with (
        zipfile.ZipFile(folder / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/a.xml", "w") as entry,
    ):
        for _ in range(300):
            entry.write(b" " * 1_000_000)
    found["workbook"] = [folder / "packed.xlsx"]
    for name, check in {"exponent": "n**999999999 <= 1", "expression": "n" + " + n" * 100_000 + " <= 1"}.items():
        pack = folder / name / "demo" / "1"
        pack.mkdir(parents=True)
        (pack / "pack.yaml").write_text("{format: 1, spec: demo, edition: 1, title: Demo}")
        rule = f"{{id: r, article: 1, check: {check}}}"
        (pack / "r.yaml").write_text(f"{{component: bolted_connection, basis: primary, rules: [{rule}]}}")
        (folder / "uses-demo.yaml").write_text("{name: x, specs: [demo@1]}")
        found[name] = [folder / "uses-demo.yaml", "--rules", folder / name]
    return found
