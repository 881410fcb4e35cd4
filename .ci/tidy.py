"""usage: tidy.py BUILD_FOLDER [FILE...]   Runs clang-tidy on the given sources, or on all of them.

Most of clang-tidy's time goes into the standard headers, so the sources of a target are checked as
one translation unit. Each source's unnamed namespace is private to it only in a unit of its own:
those that do not compile together are checked one by one.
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
FINDING = re.compile(r"^(/.+?):\d+:\d+: (?:fatal )?(?:error|warning): .*\[([^\]]+)\]$", re.M)

Flags = tuple[str, ...]
Group = tuple[str, Flags]  # a target, and the flags of some of its sources


def compiler_flags(entry: dict[str, str]) -> Flags:
    words = shlex.split(entry["command"])
    return tuple(
        flag
        for before, flag in zip(words, words[1:])
        if flag.startswith(("-I", "-D", "-std=", "-isystem")) or before == "-isystem"
    )


def groups_of_sources(build: Path, wanted: set[Path]) -> list[tuple[Group, list[Path]]]:
    groups: dict[Group, list[Path]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if build in source.parents:
            continue
        if not wanted or source in wanted:
            target = re.findall(r"CMakeFiles/(\S+?)\.dir/", entry["command"])[0]
            groups.setdefault((target, compiler_flags(entry)), []).append(source)
    return sorted(groups.items(), key=lambda group: -len(group[1]))


def tidy(source: Path, flags: Flags, *options: str) -> subprocess.CompletedProcess[str]:
    command = ["clang-tidy-16", "--quiet", f"--config-file={ROOT}/.clang-tidy", *options]
    command += [str(source), "--", *flags]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def write_unit(unit: Path, sources: list[Path]) -> None:
    unit.write_text("".join(f'#include "{source}"  // NOLINT\n' for source in sources))


def sources_that_clash(unit: Path, sources: list[Path], flags: Flags) -> list[Path]:
    """Takes them out of the unit. Parsing alone is quick, so it can be repeated."""
    apart: list[Path] = []
    while len(sources) - len(apart) > 1:
        together = [source for source in sources if source not in apart]
        write_unit(unit, together)
        parsed = tidy(unit, (*flags, "-ferror-limit=0"), "--checks=-*,misc-unused-alias-decls")
        errors = {Path(path) for path, check in FINDING.findall(parsed.stdout) if "error" in check}
        if "clang-diagnostic-error" not in parsed.stdout:
            return apart
        apart += [source for source in together if source in errors] or together
    return sources


def check_group(unit: Path, sources: list[Path], flags: Flags) -> str:
    """Returns the output of the runs that failed."""
    apart = sources_that_clash(unit, sources, flags)
    units = apart if len(apart) == len(sources) else [unit, *apart]
    runs = [tidy(one, flags) for one in units]
    return "".join(run.stdout or run.stderr for run in runs if run.returncode != 0)


def main(folder: str, *files: str) -> int:
    build = Path(folder).resolve()
    (build / "tidy").mkdir(exist_ok=True)
    groups = groups_of_sources(build, {Path(file).resolve() for file in files})
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        reports = [
            pool.submit(check_group, build / "tidy" / f"{target}_{index}.cpp", sources, flags)
            for index, ((target, flags), sources) in enumerate(groups)
        ]
    findings = "".join(report.result() for report in reports)
    count = sum(len(sources) for _, sources in groups)
    print(f"{findings}clang-tidy: {count} sources, {'some' if findings else 'no'} findings")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
