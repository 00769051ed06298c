"""Listens on this computer only, at an address that holds a secret."""

import gc
import secrets
import socket
import threading
import webbrowser

import uvicorn

from checker.base.errors import refusal
from checker.web.desk import Desk
from checker.web.routes import workbench

HOST = "127.0.0.1"
_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000  # a pause in one edit of several, and not several in each


class Server:
    """The port is taken at once, so the address works as soon as it is known."""

    def __init__(self, desk: Desk, port: int = 0) -> None:
        try:
            self._socket = socket.create_server((HOST, port))
        except OSError as error:
            raise refusal(f"cannot listen on port {port}: {error.strerror}", "leave out --port") from None
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port, token = self._socket.getsockname()[1], secrets.token_urlsafe(24)
        self.address = f"http://{HOST}:{port}/{token}/"
        app = workbench(desk, token, port)
        settings = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", proxy_headers=False)
        self._uvicorn = uvicorn.Server(settings)

    def run(self, open_browser: bool = False) -> None:
        if open_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(self.address,), daemon=True).start()
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, 20, 20)
        with self._socket:
            self._uvicorn.run([self._socket])
