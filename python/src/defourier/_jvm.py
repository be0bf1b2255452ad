"""Starts or joins the JVM, and finds the classes of the jar."""

import ctypes
import functools
import os
import shutil
import threading
from pathlib import Path
from typing import Any

import jpype

_LEAST_JAVA = 17
_ADVICE = f"Install Java {_LEAST_JAVA} or later, or set JAVA_HOME to where it is."
_FLAGS = (
    "-Xrs",  # Signals stay Python's.
    "-XX:-UsePerfData",
    "--enable-native-access=ALL-UNNAMED",  # Or Java 24 warns of JPype.
)
_EXCEPTIONS = {
    "java.lang.IllegalArgumentException": ValueError,
    "java.io.IOException": OSError,
    "java.lang.OutOfMemoryError": MemoryError,
}
_starting = threading.Lock()
_forked = False


class JavaError(RuntimeError):
    """There is no Java that defourier can run in."""


def _after_fork() -> None:
    global _forked
    _forked = jpype.isJVMStarted()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _library() -> str:
    """Returns the JVM of JAVA_HOME, or of the java on the PATH, or else any that JPype finds."""
    chosen, launcher = os.environ.get("JAVA_HOME"), shutil.which("java")
    home = chosen or (launcher and Path(launcher).resolve().parent.parent)
    for name in "lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll":
        if home and Path(home, name).exists():
            return str(Path(home, name))
    if chosen:
        raise JavaError(f"defourier found no Java in JAVA_HOME, which is {chosen}. {_ADVICE}")
    return str(jpype.getDefaultJVMPath())


def _start() -> None:
    flags = (*_FLAGS, *os.environ.get("JAVA_OPTS", "").split())
    try:
        library = _library()
        if os.name == "posix":
            ctypes.CDLL(library)  # JPype aborts the process if it cannot load it.
        # With interrupt=True, JPype installs no handler of its own for Ctrl-C.
        jpype.startJVM(library, *flags, ignoreUnrecognized=True, interrupt=True)
    except (OSError, ValueError) as error:
        raise JavaError(f"defourier found no Java that it could start. {_ADVICE}") from error
    if threading.current_thread() is not threading.main_thread():
        # At exit, the JVM would wait for the thread that started it.
        thread = jpype.JClass("java.lang.Thread")
        thread.detach()
        thread.attachAsDaemon()


@functools.cache
def _loader() -> Any:
    """Returns a loader of the jar's own, so that its libraries cannot clash with a host's."""
    if not jpype.isJVMStarted():
        _start()
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if float(version) < _LEAST_JAVA:
        raise JavaError(f"defourier found Java {version}. {_ADVICE}")
    jar = jpype.JClass("java.io.File")(str(Path(__file__).with_name("defourier.jar")))
    if not jar.exists():
        raise JavaError(f"Java cannot open {jar}. A path outside ASCII needs a UTF-8 locale.")
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")([jar.toURI().toURL()], parent)


@functools.cache
def java(name: str) -> Any:
    """Returns a class of the jar or of the JDK."""
    with _starting:
        return jpype.JClass(name, loader=_loader())


class InJava:
    """A block that calls Java. Its refusals come out as Python's own exceptions."""

    def __enter__(self) -> None:
        if _forked:
            raise JavaError(
                "Java does not survive a fork. Use threads, or start processes by 'spawn'."
            )

    def __exit__(self, kind: object, error: Any, traceback: object) -> None:
        if isinstance(error, jpype.JException):
            for name, counterpart in _EXCEPTIONS.items():
                if isinstance(error, java(name)):
                    raise counterpart(str(error.getMessage())) from None
