"""The chores of a process that runs for weeks."""

import ctypes
import sys
import time
from threading import Event

from analyzer.store.database import Store
from analyzer.store.retention import remove_old_audio

_TRIM_EVERY_S = 10.0
_RETENTION_EVERY_S = 3600.0


def keep_up(store: Store, finished: Event) -> None:
    retention_due_s = 0.0
    while not finished.wait(_TRIM_EVERY_S):
        _return_free_memory()
        if time.monotonic() >= retention_due_s:
            remove_old_audio(store, time.time())
            retention_due_s = time.monotonic() + _RETENTION_EVERY_S


def _return_free_memory() -> None:
    """glibc keeps what each thread has freed, and bursts of every length leave it full of holes."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
