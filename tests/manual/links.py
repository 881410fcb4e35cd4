"""Finds the relative links of a page that lead nowhere."""

import re
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

from page import Fault, Page, read_page

LINK = re.compile(r"""\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"|^\[[^\]]+\]: +(\S+)""")
HEADING = re.compile(r"#+ +(.*)")
INLINE_CODE = re.compile(r"(`+).+?\1")


def anchors(page: Page) -> set[str]:
    """Names each heading as GitHub does."""
    seen: Counter[str] = Counter()
    names = set()
    for _, line in page.prose:
        if heading := HEADING.fullmatch(line):
            text = re.sub(r"\]\([^)]*\)", "", heading[1].strip())
            name = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
            names.add(f"{name}-{seen[name]}" if seen[name] else name)
            seen[name] += 1
    return names


def why_broken(source: Path, link: str) -> str | None:
    parts = urlsplit(link)
    if parts.scheme or parts.netloc:
        return None
    target = source.parent / unquote(parts.path) if parts.path else source
    if not target.exists():
        return "no such file"
    if parts.fragment and target.suffix == ".md":
        return None if parts.fragment in anchors(read_page(target)) else "no such heading"
    return None


def broken_links(page: Page) -> list[Fault]:
    faults = []
    for number, line in page.prose:
        for match in LINK.finditer(INLINE_CODE.sub("", line)):
            link = match[1] or match[2] or match[3]
            if reason := why_broken(page.path, link):
                faults.append(Fault(page.path, number, f"link {link}: {reason}"))
    return faults
