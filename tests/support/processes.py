"""Runs code in a new FreeCAD process, which knows nothing of this checkout."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

RUNNER = Path(__file__).parents[2] / "scripts" / "run_python.py"


def run_in_freecad(code, gui=False, **environment):
    with tempfile.TemporaryDirectory() as elsewhere:
        command = [os.environ["FREECAD" if gui else "FREECADCMD"], shutil.copy(RUNNER, elsewhere)]
        if gui and shutil.which("xvfb-run"):
            command = ["xvfb-run", "-a", *command]
        return subprocess.run(
            command,
            input=f"import FreeCAD as App\n{code}",
            env={**os.environ, "CHECKOUT": elsewhere, **environment},
            cwd=elsewhere,
            encoding="utf-8",
            timeout=300,
        )
