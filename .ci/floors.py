"""Prints each dependency in pyproject.toml as a requirement for exactly its lowest version."""

import re
import sys
import tomllib
from pathlib import Path

project = Path(__file__).resolve().parent.parent / "pyproject.toml"
for dependency in tomllib.loads(project.read_text(encoding="utf-8"))["project"]["dependencies"]:
    wanted, semicolon, marker = dependency.partition(";")
    name, floor = re.match(r"[\w.-]+(\[.*\])?", wanted), re.search(r"[>=~]= *([\w.]+)", wanted)
    if not (name and floor):
        sys.exit(f"`{dependency}` states no lowest version")
    print(f"{name[0]}=={floor[1]}{semicolon}{marker}")
