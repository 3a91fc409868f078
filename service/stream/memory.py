"""Keeps a worker's memory near what its model needs, and the model out of the garbage collector's pauses."""

import ctypes
import gc
import platform

_M_ARENA_MAX = -8
_glibc = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def share_one_heap() -> None:
    """Else each thread has its own, and the checker cannot use what the loading of a model has freed."""
    if _glibc:
        _glibc.mallopt(_M_ARENA_MAX, 1)


def settle_memory() -> None:
    """After a model is loaded: frees the one before, and exempts this one from later collections."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    if _glibc:
        _glibc.malloc_trim(0)
