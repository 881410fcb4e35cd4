"""usage: tidy.py BUILD_FOLDER [FILE...]   Runs clang-tidy on the given sources, or on all of them.

Most of clang-tidy's time goes into the standard headers, so the sources of a target are checked as
one translation unit, as they are compiled.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

Flags = tuple[str, ...]
Group = tuple[str, Flags]  # a target, and the flags of some of its sources


def compiler_flags(entry: dict[str, str]) -> Flags:
    words = shlex.split(entry["command"])
    return tuple(
        flag
        for before, flag in zip(words, words[1:])
        if flag.startswith(("-I", "-D", "-std=", "-isystem")) or before == "-isystem"
    )


def sources_of(build: Path, compiled: Path) -> list[Path]:
    """Leaves out those that the build makes."""
    sources = [compiled]
    if compiled.parent.name == "Unity":
        included = re.findall(r'^#include "(.+)"$', compiled.read_text(), re.M)
        sources = [Path(path).resolve() for path in included]
    return [source for source in sources if build not in source.parents]


def groups_of_sources(build: Path, wanted: set[Path]) -> list[tuple[Group, list[Path]]]:
    groups: dict[Group, list[Path]] = {}
    listed: set[Path] = set()
    for entry in json.loads((build / "compile_commands.json").read_text()):
        target = re.findall(r"CMakeFiles/(\S+?)\.dir/", entry["command"])[0]
        for source in sources_of(build, Path(entry["file"]).resolve()):
            if source not in listed and (not wanted or source in wanted):
                listed.add(source)
                groups.setdefault((target, compiler_flags(entry)), []).append(source)
    return sorted(groups.items(), key=lambda group: -len(group[1]))


def check_group(unit: Path, sources: list[Path], flags: Flags) -> str:
    """Returns the output if the check fails."""
    unit = unit.with_suffix(sources[0].suffix)
    unit.write_text("".join(f'#include "{source}"  // NOLINT\n' for source in sources))
    command = ["clang-tidy-16", "--quiet", f"--config-file={ROOT}/.clang-tidy", str(unit), "--"]
    run = subprocess.run([*command, *flags], capture_output=True, text=True, check=False)
    return "" if run.returncode == 0 else run.stdout or run.stderr


def main(folder: str, *files: str) -> int:
    build = Path(folder).resolve()
    (build / "tidy").mkdir(exist_ok=True)
    groups = groups_of_sources(build, {Path(file).resolve() for file in files})
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        reports = [
            pool.submit(check_group, build / "tidy" / f"{target}_{index}", sources, flags)
            for index, ((target, flags), sources) in enumerate(groups)
        ]
    findings = "".join(report.result() for report in reports)
    count = sum(len(sources) for _, sources in groups)
    print(f"{findings}clang-tidy: {count} sources, {'some' if findings else 'no'} findings")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
