"""Work that is shared with a second process."""

import errno
import os
import signal
import subprocess
import sys
import time

import pytest

from bearingbook.build.site import sharing
from bearingbook.build.site.sharing import shared_map

pytestmark = pytest.mark.skipif(not sharing._can_fork(), reason="needs Linux and two cores")

# It has no `__main__` guard. Both processes hold its output open for as long as they live.
ENDLESS = """
import os, time
from bearingbook.build.site.sharing import shared_map

def work(item):
    os.write(1, b"working\\n")
    time.sleep(120)

try:
    shared_map(work, range(2))
except KeyboardInterrupt:
    print("interrupted")
"""


def wait_for(path):
    deadline = time.monotonic() + 60
    while not path.exists():
        assert time.monotonic() < deadline, "the fork took no work"
        time.sleep(0.005)


@pytest.mark.parametrize("count", [0, 1, 2, 256, 257, 1000])
def test_results_come_in_order(count):
    calls = []
    results = shared_map(str, range(count), lambda: calls.append("first"))
    assert (results, calls) == ([str(item) for item in range(count)], ["first"])


def test_the_fork_works_meanwhile_and_each_item_is_done_once(tmp_path):
    def work(item):
        (tmp_path / str(item)).touch(exist_ok=False)
        return os.getpid()

    workers = shared_map(work, range(300), lambda: wait_for(tmp_path / "0"))
    assert workers[0] != os.getpid()
    assert len(list(tmp_path.iterdir())) == 300


def test_a_full_disk_in_the_fork_is_an_os_error_here(tmp_path, capfd):
    def work(item):
        if item == 0:
            (tmp_path / "tried").touch()
            raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OSError, match="No space left"):
        shared_map(work, range(9), lambda: wait_for(tmp_path / "tried"))
    assert capfd.readouterr() == ("", "")


def test_the_work_of_a_killed_fork_is_done_here(tmp_path):
    parent = os.getpid()

    def work(item):
        if item == 3 and os.getpid() != parent:
            (tmp_path / "dying").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return -item

    results = shared_map(work, range(6), lambda: wait_for(tmp_path / "dying"))
    assert results == [0, -1, -2, -3, -4, -5]


def test_an_error_here_ends_the_fork_first(tmp_path):
    def work(item):
        (tmp_path / str(os.getpid())).touch()
        (tmp_path / "working").touch()
        time.sleep(120)

    def fail():
        wait_for(tmp_path / "working")
        raise ValueError("here")

    with pytest.raises(ValueError, match="here"):
        shared_map(work, range(2), fail)
    [fork] = tmp_path.glob("[0-9]*")
    with pytest.raises(ProcessLookupError):
        os.kill(int(fork.name), 0)


def refuse():
    raise OSError(errno.EAGAIN, "Resource temporarily unavailable")


@pytest.mark.parametrize(
    ("name", "stand_in"), [("fork", refuse), ("sched_getaffinity", {0: {0}}.get)]
)
def test_one_process_does_all_without_a_fork_or_a_second_core(monkeypatch, name, stand_in):
    monkeypatch.setattr(os, name, stand_in)
    workers = shared_map(lambda _: os.getpid(), range(5), lambda: time.sleep(0.1))
    assert workers == [os.getpid()] * 5


@pytest.mark.parametrize(
    ("send", "number", "output"),
    [("kill", "SIGKILL", ""), ("kill", "SIGTERM", ""), ("killpg", "SIGINT", "interrupted\n")],
)
def test_the_fork_ends_quietly_with_its_parent(tmp_path, send, number, output):
    script = tmp_path / "script.py"
    script.write_text(ENDLESS, "utf-8")
    with subprocess.Popen(
        [sys.executable, script],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell's background job inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert [process.stdout.readline() for _ in range(2)] == ["working\n"] * 2
        getattr(os, send)(process.pid, getattr(signal, number))
        assert process.communicate(timeout=60) == (output, "")
