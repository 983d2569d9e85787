"""The site of the bundled sources, and a real browser to visit it in."""

import os
import shutil
import threading
from contextlib import ExitStack
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from bearingbook.build.site.render import write_site

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
SUB_PATH = "some team/bearings"


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    return tmp_path_factory.mktemp("host")


@pytest.fixture(scope="session")
def site(built, host):
    """The site's folder. Do not change it."""
    write_site(built / "catalogue.duckdb", built / "data", host / SUB_PATH, None)
    return host / SUB_PATH


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def served(site, host):
    """The site's address on a local server, under a sub-path."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=host)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH.replace(' ', '%20')}/"
        server.shutdown()


# Playwright holds an event loop for as long as it runs, so it must not outlive a module.
@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        advice = "needs Chromium on PATH: `sudo apt-get install chromium`"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(advice)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture(scope="module")
def shared_page(browser):
    """A new page costs a new process, so the tests of a module take turns at one."""
    return browser.new_page()


@pytest.fixture
def tab(browser, shared_page):
    """Opens a page of the site at `root`. Any error, failed request or outside request fails."""
    faults = []
    with ExitStack() as stack:

        def open_page(root, path, **options):
            page = stack.enter_context(browser.new_page(**options)) if options else shared_page
            page.set_default_timeout(20_000)
            inside = (root, "blob:", "data:")
            for event, listener in {
                "pageerror": lambda error: faults.append(error.stack),
                "console": lambda line: line.type == "error" and faults.append(line.text),
                "dialog": lambda dialog: (faults.append(dialog.message), dialog.dismiss()),
                "request": lambda sent: sent.url.startswith(inside) or faults.append(sent.url),
                "requestfailed": lambda sent: faults.append(f"{sent.url}: {sent.failure}"),
                "response": lambda got: got.status >= 400 and faults.append(got.url),
            }.items():
                page.on(event, listener)
                stack.callback(page.remove_listener, event, listener)
            page.goto(root + path)
            return page

        yield open_page
    assert faults == []


@pytest.fixture
def local(tab, site):
    """Opens a page from file://."""
    return partial(tab, f"{site.as_uri()}/")


@pytest.fixture(params=["file", "sub-path"])
def visit(request, tab, local):
    """Opens a page from file://, and in a second run from a server."""
    return local if request.param == "file" else partial(tab, request.getfixturevalue("served"))
