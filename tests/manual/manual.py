"""Checks README.md and the pages under docs/: usage is `manual.py BURNISH CHECKOUT`.

Commands. Each page gets its own copy of docs/examples, and its commands run there in order.

  - A line of a code block that starts with `burnish` or `./dev run` is run by bash, and must end
    with status 0. A synopsis, which has FILE or COMMAND among its words, is not run.
  - In a `console` block a command follows `$ `, and the lines below it are all that it prints,
    standard error included. A command may fail if the next one is `echo $?`. There `cat`, `echo`
    and `grep` are run too, if the block has a `burnish` command. Other programs never are.
  - Any other use of the command in a code block is a fault, unless the block has a mark.

Marks. An HTML comment just above a code block says what the block is.

  <!-- listing: NAME -->     All of the file NAME in the page's copy, which a command may have made
  <!-- excerpt: NAME -->     Some consecutive lines of that file
  <!-- tested by: PATH -->   Left to the test at PATH in the checkout

The NAME `output` is what the last command printed. In all shown text, `...` stands for any part of
a line, or for any lines if it is alone. A `prolog` block with no mark and no query must be free of
syntax errors.

Links. Each relative link and image leads to a file, and each anchor to a heading.
"""

import sys
from pathlib import Path

from examples import ExampleChecker
from links import broken_links
from page import Fault, Page, read_page


def read_manual(checkout: Path) -> list[Page]:
    paths = [checkout / "README.md", *sorted((checkout / "docs").rglob("*.md"))]
    return [read_page(path) for path in paths]


def check_manual(burnish: Path, checkout: Path) -> tuple[list[Fault], int]:
    """Gives the faults, and the number of commands that were run."""
    faults: list[Fault] = []
    commands_run = 0
    for page in read_manual(checkout):
        checker = ExampleChecker(burnish, checkout, page)
        faults += checker.check() + broken_links(page)
        commands_run += checker.commands_run
    return faults, commands_run


def main() -> int:
    if len(sys.argv) != 3:
        print("usage: manual.py BURNISH CHECKOUT", file=sys.stderr)
        return 2
    faults, commands_run = check_manual(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
    for fault in faults:
        print(f"{fault.path}:{fault.line}: error: {fault.message}")
    print(f"{commands_run} commands run, {len(faults)} faults")
    return 1 if faults or commands_run == 0 else 0


if __name__ == "__main__":
    sys.exit(main())
