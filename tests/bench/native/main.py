"""Solves the task on standard input with one native peer, and prints the options that it chose."""

import importlib
import json
import sys

task = json.load(sys.stdin)
peer = importlib.import_module(f"{task['peer']}_model")
json.dump([{"option": option, "start": start} for option, start in peer.solve(task)], sys.stdout)
