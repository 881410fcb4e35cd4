"""Splits a Markdown page into prose and code blocks."""

import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

FENCE = re.compile(r"\s*(`{3,}|~{3,})\s*([^`\s]*)[^`]*")
MARK = re.compile(r"\s*<!--\s*([a-z ]+):\s*(\S+)\s*-->\s*")
LIST_ITEM = re.compile(r"\s*(?:[-*+]|\d+\.) +")


@dataclass
class Fault:
    path: Path
    line: int
    message: str


@dataclass
class Mark:
    kind: str
    name: str


@dataclass
class Block:
    line: int  # of its first line of code
    language: str  # empty for an indented block
    lines: list[str]
    mark: Mark | None


@dataclass
class Page:
    path: Path
    prose: list[tuple[int, str]] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)


def indentation(line: str) -> int:
    return len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip())


def end_of_fence(lines: list[str], start: int, fence: str) -> int:
    return next((at for at in range(start, len(lines)) if lines[at].strip() == fence), len(lines))


def end_of_indented(lines: list[str], start: int, depth: int) -> int:
    end = start
    while end < len(lines) and (not lines[end].strip() or indentation(lines[end]) >= depth):
        end += 1
    return end


def code_lines(lines: list[str]) -> list[str]:
    return textwrap.dedent("\n".join(lines)).rstrip().splitlines()


def read_page(path: Path) -> Page:
    page = Page(path)
    lines = path.read_text(encoding="utf-8").splitlines()
    mark: Mark | None = None
    margin = 0  # of the text in the current list item
    in_paragraph = False
    at = 0
    while at < len(lines):
        line = lines[at]
        if not line.strip():
            at, in_paragraph = at + 1, False
        elif fence := FENCE.fullmatch(line):
            end = end_of_fence(lines, at + 1, fence[1])
            page.blocks.append(Block(at + 2, fence[2], code_lines(lines[at + 1:end]), mark))
            at, mark, in_paragraph = end + 1, None, False
        elif indentation(line) >= margin + 4 and not in_paragraph:
            end = end_of_indented(lines, at, margin + 4)
            page.blocks.append(Block(at + 1, "", code_lines(lines[at:end]), mark))
            at, mark = end, None
        else:
            if item := LIST_ITEM.match(line):
                margin = item.end()
            elif not in_paragraph and indentation(line) < margin:
                margin = 0
            comment = MARK.fullmatch(line)
            mark = Mark(comment[1], comment[2]) if comment else None
            page.prose.append((at + 1, line))
            at, in_paragraph = at + 1, not comment and not line.startswith("#")
    return page
