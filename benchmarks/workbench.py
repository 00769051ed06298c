"""How soon the workbench answers an edit of the bascule: `python benchmarks/workbench.py`."""

import json
import random
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

from measuring import YARDSTICK, bridgecheck, process_cost, show

BASCULE = Path(__file__).parent.parent / "projects" / "bascule.yaml"
EDITS, RUNS, TARGET = 40, 3, 0.1
EDITS_TO_A_YARDSTICK = 8
WHOLE_TRAIN = ("motor", "n", "870 rpm")


class Page:
    """Asks what the page asks, over HTTP."""

    def __init__(self, address: str) -> None:
        parts = urlsplit(address)
        self.connection, self.path = HTTPConnection(parts.netloc), parts.path
        self.state = self.ask("state")

    def ask(self, action: str, **fields: object) -> dict:
        self.connection.request("POST", f"{self.path}api/{action}", json.dumps({"project": BASCULE.name} | fields))
        response = self.connection.getresponse()
        if response.status != 200:
            raise ValueError(response.read())
        return json.load(response)

    def edit_time(self, component: str, name: str, value: str) -> float:
        """From sending a value until it is saved, and the verdict, the tree, the form and its rows have come."""
        entry, start = {"component": component, "name": name, "value": value}, time.perf_counter()
        self.state = self.ask("enter", version=self.state["version"], entries=[entry])
        self.ask("component", component=component)
        return time.perf_counter() - start

    def least_time(self, component: str, name: str, written: str) -> float:
        number, unit = written.split(" ", 1)
        values = [f"{float(number) * (1 - step / 1000):.6g} {unit}" for step in range(1, RUNS)]
        return min(self.edit_time(component, name, value) for value in (*values, written))

    def measures(self) -> list[tuple[str, str, str]]:
        """Every stated input that is a number, other than zero, with a unit."""
        return [
            (node["id"], field["name"], field["value"])
            for group in self.state["groups"]
            for node in group["components"]
            for field in self.ask("component", component=node["id"])["fields"]
            if field["type"] == "measure" and re.fullmatch(r"[\d.]*[1-9][\d.]* [a-zA-Z].*", str(field["value"]))
        ]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        command = bridgecheck("serve", shutil.copy(BASCULE, folder), "--no-browser")
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = Page(server.stdout.readline().split()[-1])
                times, yardsticks = [], []
                for count, edit in enumerate([WHOLE_TRAIN, *random.Random(1).sample(page.measures(), EDITS)]):
                    times.append(page.least_time(*edit))
                    if count % EDITS_TO_A_YARDSTICK == 0:  # in turn, so that both meet the same load
                        yardsticks.append(process_cost(YARDSTICK).seconds)
            finally:
                server.terminate()
    (train, *times), yardstick = times, statistics.median(yardsticks)
    print(f"The yardstick is {yardstick:.2f} s.")
    for what, seconds in [
        (f"An edit of the bascule, the median of {EDITS} inputs", statistics.median(times)),
        ("The slowest of them", max(times)),
        ("The speed of the motor, which reaches the whole drive train", train),
    ]:
        show(f"{what}, in yardsticks", f"{seconds * 1000:.0f} ms", seconds / yardstick, TARGET)


if __name__ == "__main__":
    main()
