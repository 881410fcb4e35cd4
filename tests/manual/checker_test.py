"""Shows that manual.py finds each kind of fault: usage is `checker_test.py BURNISH`."""

import sys
import tempfile
import unittest
from pathlib import Path

from manual import check_manual

PRINT = "burnish print one.pl"


def fenced(language: str, *lines: str) -> str:
    return "\n".join([f"```{language}", *lines, "```", ""])


class CheckerTest(unittest.TestCase):
    burnish: Path

    def faults_of(self, page: str) -> list[str]:
        with tempfile.TemporaryDirectory() as scratch:
            checkout = Path(scratch)
            (checkout / "docs/examples").mkdir(parents=True)
            (checkout / "docs/examples/one.pl").write_text("p(1).\np(2).\n")
            (checkout / "README.md").write_text("# The `top`, really\n")
            (checkout / "docs/page.md").write_text(page)
            return [fault.message for fault in check_manual(self.burnish, checkout)[0]]

    def accepts(self, page: str) -> None:
        self.assertEqual(self.faults_of(page), [])

    def rejects(self, page: str, reason: str) -> None:
        faults = self.faults_of(page)
        self.assertEqual(len(faults), 1, faults)
        self.assertIn(reason, faults[0])

    def test_output(self) -> None:
        self.accepts(fenced("console", f"$ {PRINT}", "p(1).", "p(...)."))
        self.accepts(fenced("console", "$ burnish print \\", "    one.pl", "...", "p(2)."))
        self.rejects(fenced("console", f"$ {PRINT}", "p(1).", "p(3)."), "something else")
        self.rejects(fenced("console", f"$ {PRINT}", "p(1)."), "something else")

    def test_status(self) -> None:
        self.accepts(fenced("console", "$ burnish print no.pl", "...", "$ echo $?", "1"))
        self.rejects("    burnish print no.pl\n", "exit status 1")
        self.rejects("- Item\n\n      burnish print no.pl\n", "exit status 1")
        self.rejects(fenced("sh", "./dev run print one.pl --no"), "exit status 2")

    def test_examples_that_are_not_run(self) -> None:
        self.accepts("    burnish print FILE [-o FILE]\n")
        self.accepts("<!-- tested by: docs -->\n" + fenced("make", "a:", f"\t{PRINT}"))
        self.rejects("<!-- tested by: none -->\n" + fenced("make", "a:"), "no test")
        self.rejects(fenced("make", "a:", f"\t{PRINT}"), "not run")
        self.rejects(f"    cd docs && {PRINT}\n", "not run")
        self.rejects(fenced("console", PRINT), "needs `$ `")

    def test_listings(self) -> None:
        self.accepts("<!-- listing: one.pl -->\n" + fenced("prolog", "p(1).", "p(2)."))
        self.accepts(f"    {PRINT} -o two.pl\n\n<!-- excerpt: two.pl -->\n    p(2).\n")
        self.accepts(f"    {PRINT}\n\n<!-- excerpt: output -->\n    p(2).\n")
        self.rejects("<!-- listing: one.pl -->\n    p(1).\n", "no listing")
        self.rejects("<!-- excerpt: one.pl -->\n    p(3).\n", "no excerpt")
        self.rejects("<!-- listing: no.pl -->\n    p(1).\n", "no file")
        self.rejects("<!-- lasting: one.pl -->\n    p(1).\n", "unknown mark")
        self.rejects(fenced("prolog", "p(1"), "not Prolog")

    def test_links(self) -> None:
        self.accepts("## A\n## A\n[a](#a-1) [b](../README.md#the-top-really) `[c](no.md)`\n")
        self.rejects("![a](no.png)\n", "no such file")
        self.rejects("[a](../README.md#bottom)\n", "no such heading")


if __name__ == "__main__":
    CheckerTest.burnish = Path(sys.argv.pop(1)).resolve()
    unittest.main()
