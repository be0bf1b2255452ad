"""How the package starts, stops and shares a process."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

COMPUTE = "assert abs(defourier.cos(lambda x: np.exp(-x), 1).value - 0.5) < 1e-10"
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and fork")


def start(*lines: str, **environment: str) -> subprocess.Popen[str]:
    code = "\n".join(["import defourier, jpype, numpy as np", *lines])
    return subprocess.Popen(
        [sys.executable, "-u", "-c", code],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | environment,
        # A shell starts its background jobs with Ctrl-C ignored.
        preexec_fn=(lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        if os.name == "posix"
        else None,
    )


def finish(process: subprocess.Popen[str]) -> tuple[int, str]:
    with process:
        try:
            printed, _ = process.communicate(timeout=60)
        finally:
            process.kill()
    return process.returncode, printed


@pytest.mark.parametrize(
    "lines",
    [
        ["assert not jpype.isJVMStarted()", COMPUTE, "defourier.sin('1/x', 1)"],
        ["jpype.startJVM('--enable-native-access=ALL-UNNAMED')", COMPUTE],
        [
            "from concurrent.futures import ThreadPoolExecutor",
            "with ThreadPoolExecutor(3) as pool:",
            "    list(pool.map(defourier.cos, ['exp(-x)'] * 3, [1, 2, 3]))",
            COMPUTE,
        ],
    ],
    ids=["starts", "joins", "starts in threads"],
)
def test_python_runs_in_silence_and_exits(lines: list[str]) -> None:
    assert finish(start(*lines)) == (0, "")


@pytest.mark.parametrize("files", [[], ["lib/server/libjvm.so"]], ids=["absent", "damaged"])
def test_the_lack_of_java_is_said_plainly(tmp_path: Path, files: list[str]) -> None:
    for name in files:
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).touch()

    code, printed = finish(start(COMPUTE, JAVA_HOME=str(tmp_path)))

    assert code == 1
    assert "Install Java 17 or later" in printed.splitlines()[-1]


@posix
@pytest.mark.parametrize(
    "work",
    [
        "defourier.cos(lambda x: time.sleep(600), 1)",
        "defourier.cos('1/(1+besselk(9e4,9e4+i*x)+x^2)', range(1, 10**5), sweep='single')",
        "time.sleep(600)",
    ],
    ids=["in f", "in Java", "in Python"],
)
def test_ctrl_c_stops_the_work_and_no_more(work: str) -> None:
    process = start(
        "import os, signal, threading, time",
        COMPUTE,
        "threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()",
        f"try: {work}",
        "except KeyboardInterrupt: print('stopped')",
        COMPUTE,
    )

    assert finish(process) == (0, "stopped\n")


@posix
def test_a_forked_process_is_refused_rather_than_left_to_hang() -> None:
    _, printed = finish(
        start(
            "import os",
            COMPUTE,
            "if os.fork(): os.wait()",
            "else:",
            "    try: defourier.cos('exp(-x)', 1)",
            "    except defourier.JavaError as error: print(error)",
            "    os._exit(0)",
        )
    )

    assert "spawn" in printed
