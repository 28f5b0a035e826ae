"""Runs Python from standard input inside FreeCAD, and exits with a status that tells the truth."""

import os
import sys
import traceback

sys.path.insert(0, os.environ["CHECKOUT"])
assert sys.__stdout__ and sys.__stderr__
sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__  # not the GUI's report view
status = 0
try:
    exec(os.fdopen(0).read(), {"os": os, "sys": sys})
except SystemExit as stop:
    status = int(stop.code or 0)
except BaseException:
    traceback.print_exc()
    status = 1
sys.stdout.flush()
sys.stderr.flush()
os._exit(status)
