"""Spreads documents over worker processes. Workers return bytes and write no file."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import Self, TypeVar

from ptreport.documents.parts import Document
from ptreport.errors import Problem, Refusal, RendererMissing

K = TypeVar("K")
Printed = tuple[bytes, list[Problem]]


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 4)


class Printer:
    """With one job it renders in this process. Workers start at once, and load their libraries meanwhile."""

    def __init__(self, jobs: int = 1, *, is_single_document: bool = False) -> None:
        self.jobs = jobs
        self._size = 1 if is_single_document else jobs
        self.warnings: list[Problem] = []
        self._pool: ProcessPoolExecutor | None = None
        self._workers: set[multiprocessing.process.BaseProcess] = set()

    def __enter__(self) -> Self:
        if self.jobs > 1:
            others = set(multiprocessing.active_children())
            with _interrupts_ignored():
                self._pool = ProcessPoolExecutor(self._size, multiprocessing.get_context("spawn"), _start_worker)
                for _ in range(self._size):
                    self._pool.submit(int)  # the pool starts a worker only for a task
            self._workers = set(multiprocessing.active_children()) - others
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.kill()  # they hold nothing that needs saving
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def print_one(self, document: Document) -> bytes:
        [(_, pdf)] = self.print_all([(None, document)])
        return pdf

    def print_all(self, documents: Iterable[tuple[K, Document]]) -> Iterator[tuple[K, bytes]]:
        """In the order that they finish. Only a few are composed ahead, so memory does not grow with their number."""
        if self._pool is None:
            yield from ((key, self._taken(_render(document))) for key, document in documents)
            return
        running: dict[Future[Printed], K] = {}
        try:
            for key, document in documents:
                running[self._pool.submit(_render, document)] = key
                yield from self._finished(running, leave=2 * self.jobs)
            yield from self._finished(running, leave=0)
        except BrokenProcessPool:
            cause = "A worker process died, probably for lack of memory."
            raise Refusal(Problem("", cause, "Run again with `--jobs 1`.")) from None

    def _finished(self, running: dict[Future[Printed], K], leave: int) -> Iterator[tuple[K, bytes]]:
        while len(running) > leave:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), self._taken(future.result())

    def _taken(self, printed: Printed) -> bytes:
        self.warnings += [warning for warning in printed[1] if warning not in self.warnings]
        return printed[0]


def _render(document: Document) -> Printed:
    from ptreport.documents.printing.pdf import render

    return render(document)


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers inherit this, and leave Ctrl-C to the main process from their first moment."""
    is_main = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if is_main else None
    try:
        yield
    finally:
        if is_main:
            signal.signal(signal.SIGINT, handler)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()
    with suppress(RendererMissing):  # the first document reports it
        import ptreport.documents.printing.pdf  # noqa: F401
    gc.freeze()  # the libraries live for ever, and need not be searched after each document
    gc.enable()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
