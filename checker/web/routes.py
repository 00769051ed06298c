"""The addresses of the workbench: its own files, its actions and its reports."""

import os
from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route, Router
from starlette.types import ASGIApp

from checker.base.errors import InputError, Problem
from checker.render.json_report import problem_data
from checker.web.actions import ACTIONS
from checker.web.asking import Ask
from checker.web.desk import Desk
from checker.web.downloads import report_file
from checker.web.guards import Guard
from checker.web.open_project import Conflict

_PAGE_FILES = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
"""Stated here, since a Windows registry may call a script plain text, which a browser then will not run."""


def _refused(status: int, *problems: Problem) -> Response:
    return JSONResponse({"problems": list(map(problem_data, problems))}, status)


def _answered(desk: Desk, work: Callable[[], Response]) -> Response:
    try:
        with desk.lock:
            return work()
    except InputError as error:
        return _refused(409 if isinstance(error, Conflict) else 422, *error.problems)
    except OSError as error:
        return _refused(422, Problem(f"a file could not be used: {error.strerror}", "check that it can be written"))
    except Exception as error:
        if os.environ.get("BRIDGECHECK_DEBUG"):
            raise
        message = f"bridgecheck itself went wrong ({type(error).__name__}: {error})"
        return _refused(500, Problem(message, "please report it with your input"))


def _page_file(request: Request) -> Response:
    path = _PAGE_FILES.get(request.path_params.get("name", "index.html"))
    if path is None:
        return PlainTextResponse("There is no such page.", 404)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])


def workbench(desk: Desk, token: str, port: int) -> ASGIApp:
    async def act(request: Request) -> Response:
        try:
            action, ask = ACTIONS[request.path_params["action"]], Ask.model_validate_json(await request.body())
        except (KeyError, ValidationError):
            return _refused(400, Problem("the request was not understood", "reload the page"))
        return await run_in_threadpool(_answered, desk, lambda: JSONResponse(action(desk, ask)))

    def download(request: Request) -> Response:
        def work() -> Response:
            opened, baseline = desk.open(request.query_params.get("project", "")), request.query_params.get("baseline")
            content = report_file(opened, request.path_params["form"], desk.path_of(baseline) if baseline else None)
            return Response(
                content, headers={"Content-Disposition": "attachment"}, media_type="application/octet-stream"
            )

        return _answered(desk, work)

    routes = [
        Route("/", _page_file),
        Route("/api/{action}", act, methods=["POST"]),
        Route("/report/{form}", download),
        Route("/{name}", _page_file),
    ]
    return Guard(Router([Mount(f"/{token}", routes=routes)]), token, port)
