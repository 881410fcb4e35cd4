"""Runs the commands of a page, and compares what the page shows with what they give."""

import difflib
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from page import Block, Fault, Mark, Page

SHELL_LANGUAGES = {"", "sh", "bash", "shell", "console"}
RUN = re.compile(r"(burnish|\./dev run) ")
COMPANION = re.compile(r"(cat|echo|grep) ")
USE = re.compile(r"(\bburnish|\./dev run) +(specialize|check|analyze|purity|print|--?\w)")
SYNOPSIS = re.compile(r"[^'\"]* \[?(FILE|COMMAND)\b")
SHOW_STATUS = "echo $?"
SECONDS_FOR_A_COMMAND = 120


@dataclass
class Command:
    line: int
    text: str
    shown: list[str] = field(default_factory=list)


def commands_of(block: Block) -> list[Command]:
    commands: list[Command] = []
    for number, line in enumerate(block.lines, block.line):
        if commands and commands[-1].text.endswith("\\"):
            commands[-1].text += "\n" + line
        elif block.language != "console" or line.startswith("$ "):
            commands.append(Command(number, line.removeprefix("$ ")))
        elif commands:
            commands[-1].shown.append(line)
    return commands


def pattern_of(shown: list[str]) -> str:
    return "".join(
        r"(?:.*\n)*?" if line.strip() == "..."
        else ".*".join(re.escape(part) for part in line.split("...")) + r"\n"
        for line in shown)


def difference(shown: list[str], real: str) -> str | None:
    while shown and not shown[-1]:
        shown = shown[:-1]
    real_lines = real.rstrip().splitlines()
    if re.fullmatch(pattern_of(shown), "".join(line + "\n" for line in real_lines)):
        return None
    return "\n".join(difflib.unified_diff(shown, real_lines, "shown", "real", lineterm=""))


class ExampleChecker:
    def __init__(self, burnish: Path, checkout: Path, page: Page) -> None:
        self.burnish = burnish
        self.checkout = checkout
        self.page = page
        self.commands_run = 0
        self.faults: list[Fault] = []
        self.last_output = ""
        self.last_status = 0

    def check(self) -> list[Fault]:
        with tempfile.TemporaryDirectory(prefix="burnish-manual-") as scratch:
            self.prepare(Path(scratch))
            for block in self.page.blocks:
                if block.mark:
                    self.check_marked(block, block.mark)
                elif block.language in SHELL_LANGUAGES:
                    self.check_commands(block)
                else:
                    self.check_other(block)
        return self.faults

    def prepare(self, scratch: Path) -> None:
        self.folder = scratch / "examples"
        shutil.copytree(self.checkout / "docs/examples", self.folder)
        # The README names the examples from the top of the checkout.
        (self.folder / "docs").symlink_to(scratch)
        programs = scratch / "bin"
        programs.mkdir()
        (programs / "burnish").symlink_to(self.burnish)
        self.environment = {**os.environ, "PATH": f"{programs}:{os.environ['PATH']}"}

    def fault(self, line: int, message: str) -> None:
        self.faults.append(Fault(self.page.path, line, message))

    def shell(self, script: str, given: str = "") -> tuple[int, str]:
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", script], cwd=self.folder, env=self.environment,
            input=given, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
            timeout=SECONDS_FOR_A_COMMAND, check=False)
        return done.returncode, done.stdout

    def check_commands(self, block: Block) -> None:
        commands = commands_of(block)
        is_session = block.language == "console" and any(RUN.match(c.text) for c in commands)
        for command, following in zip(commands, [*commands[1:], None]):
            if RUN.match(command.text) and SYNOPSIS.match(command.text):
                continue
            if RUN.match(command.text) or is_session and COMPANION.match(command.text):
                self.run(command, may_fail=following is not None and following.text == SHOW_STATUS)
                if is_session and (diff := difference(command.shown, self.last_output)):
                    self.fault(command.line, f"the command prints something else\n{diff}")
            else:
                self.forbid_use(command.line, command.text)
        if block.language == "console":
            for number, line in enumerate(block.lines, block.line):
                if RUN.match(line) and USE.match(line):
                    self.fault(number, "a command in a console block needs `$ `")

    def run(self, command: Command, may_fail: bool) -> None:
        script = re.sub(r"^\./dev run ", "burnish ", command.text)
        self.last_status, self.last_output = self.shell(f"(exit {self.last_status}); {script}")
        self.commands_run += 1
        if self.last_status != 0 and not may_fail:
            self.fault(command.line, f"exit status {self.last_status}\n{self.last_output}")

    def forbid_use(self, line: int, text: str) -> None:
        if USE.search(text):
            self.fault(line, "this example is not run: start a line of a shell block with "
                             "`burnish`, or mark the block")

    def check_other(self, block: Block) -> None:
        for number, line in enumerate(block.lines, block.line):
            self.forbid_use(number, line)
        if block.language == "prolog" and not any(line.startswith("?-") for line in block.lines):
            status, output = self.shell("burnish print -", "\n".join(block.lines) + "\n")
            if status != 0:
                self.fault(block.line, f"this is not Prolog\n{output}")

    def check_marked(self, block: Block, mark: Mark) -> None:
        if mark.kind == "tested by":
            if not (self.checkout / mark.name).exists():
                self.fault(block.line, f"there is no test {mark.name}")
        elif mark.kind not in ("listing", "excerpt"):
            self.fault(block.line, f"unknown mark `{mark.kind}`")
        elif (real := self.text_named(mark.name)) is None:
            self.fault(block.line, f"there is no file {mark.name} among the examples")
        else:
            shown = ["...", *block.lines, "..."] if mark.kind == "excerpt" else block.lines
            if diff := difference(shown, real):
                self.fault(block.line, f"this is no {mark.kind} of {mark.name}\n{diff}")

    def text_named(self, name: str) -> str | None:
        if name == "output":
            return self.last_output
        file = self.folder / name
        return file.read_text(encoding="utf-8") if file.is_file() else None
