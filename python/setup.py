"""Puts the jar into the package. Maven builds it, unless DEFOURIER_JAR names one that is built."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent


def build_jar() -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building defourier needs Maven (mvn) and a JDK, 17 or later.")
    quick = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip=true"]
    subprocess.run([maven, *quick, "-pl", "app", "-am", "package"], cwd=CHECKOUT, check=True)
    return CHECKOUT / "app" / "target" / "defourier.jar"


# A source distribution has no checkout around it, and holds the jar already.
if (CHECKOUT / "app" / "pom.xml").exists():
    jar = os.environ.get("DEFOURIER_JAR") or build_jar()
    shutil.copyfile(jar, HERE / "src" / "defourier" / "defourier.jar")
    shutil.copyfile(CHECKOUT / "LICENSE", HERE / "LICENSE")

setup()
