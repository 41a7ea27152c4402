"""python -m benchmarks.school MODULE.FUNCTION ARGUMENTS, with JSON in and out."""

import json
import sys
from importlib import import_module

import django

django.setup()
module, function = sys.argv[1].split(".")
called = getattr(import_module(f"benchmarks.school.{module}"), function)
json.dump(called(*json.loads(sys.argv[2])), sys.stdout)
