"""Share work with a second process, where that is safe and a second core is there."""

import ctypes
import gc
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from io import BufferedWriter, FileIO
from typing import NoReturn, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

# A batch's ticket is one byte in a pipe, so only one of the processes can take it.
_MOST_BATCHES = 256
_PR_SET_PDEATHSIG = 1


def shared_map(
    work: Callable[[Item], Result], items: Sequence[Item], first: Callable[[], None] | None = None
) -> list[Result]:
    """Call `first`, and then give `work(item)` for each item, while a fork takes some of them.

    What the fork does not finish is done here, so an error is raised here or not at all.
    Thus `work` must be safe to repeat. It must also keep off the database, the terminal and all
    else that has a lock, since the thread that holds one is not in the fork.
    """
    count = min(len(items), _MOST_BATCHES)
    bounds = [len(items) * batch // count for batch in range(count)] + [len(items)]

    def run(batch: int) -> list[Result]:
        return [work(item) for item in items[bounds[batch] : bounds[batch + 1]]]

    first = first or (lambda: None)
    if count < 2 or not _can_fork():
        first()
        return [work(item) for item in items]
    with _pipe() as (tickets, dispenser):
        dispenser.write(bytes(range(count)))
        dispenser.close()

        def take_batches() -> dict[int, list[Result]]:
            return {ticket[0]: run(ticket[0]) for ticket in iter(lambda: tickets.read(1), b"")}

        with _forked(take_batches) as wait:
            first()
            done = take_batches() | wait()
    return [result for batch in range(count) for result in done.get(batch) or run(batch)]


def _can_fork() -> bool:
    """Only Linux can have a fork killed with its parent."""
    return sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1


@contextmanager
def _pipe() -> Iterator[tuple[FileIO, FileIO]]:
    reader, writer = os.pipe()
    with FileIO(reader, "r") as reading, FileIO(writer, "w") as writing:
        yield reading, writing


@contextmanager
def _forked(job: Callable[[], dict[int, Result]]) -> Iterator[Callable[[], dict[int, Result]]]:
    """Run `job` in a fork that ends with the block. Gives a wait for its result, or for {}."""
    parent, child = os.getpid(), 0
    set_option = ctypes.CDLL(None).prctl
    with _pipe() as (answer, reply):

        def wait() -> dict[int, Result]:
            with suppress(EOFError, pickle.UnpicklingError):
                return dict(pickle.loads(answer.readall()))
            return {}

        try:
            # The fork keeps its signals blocked, so the parent alone answers Ctrl-C.
            with _signals_blocked():
                with suppress(OSError), warnings.catch_warnings():
                    # From 3.12 on, Python warns of any other thread, such as DuckDB's idle ones.
                    warnings.simplefilter("ignore", DeprecationWarning)
                    child = os.fork()
                if os.getpid() != parent:
                    _serve(job, reply, parent, set_option)
            reply.close()
            yield wait
        finally:
            if child:
                with suppress(ProcessLookupError, ChildProcessError):
                    os.kill(child, signal.SIGKILL)
                    os.waitpid(child, 0)


@contextmanager
def _signals_blocked() -> Iterator[None]:
    before = signal.pthread_sigmask(signal.SIG_BLOCK, ())
    try:
        signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(
    job: Callable[[], object], reply: FileIO, parent: int, set_option: Callable[..., int]
) -> NoReturn:
    """The fork's whole life. It runs none of the parent's finalisers or exit handlers."""
    try:
        gc.disable()
        tied = set_option(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL)) == 0
        if tied and os.getppid() == parent:
            with BufferedWriter(reply) as stream:
                pickle.dump(job(), stream)
    finally:
        os._exit(0)
