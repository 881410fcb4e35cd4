"""Opens reports in headless Chromium. The argument is the command."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

BURNISH = sys.argv.pop(1)
REVERSE = """% caf\u00e9 \U0001f600
go(L, R) :- rev(L, [], R).
rev([], A, A).
rev([H|T], A, R) :- rev(T, [H|A], R).
other(1).
"""


def open_browser():
    options = webdriver.ChromeOptions()
    for flag in ("headless", "window-size=1300,900", "disable-gpu", "disable-dev-shm-usage",
                 "disable-background-networking", "disable-component-update", "disable-sync",
                 "no-first-run"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root without it
    return webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)


class Report(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = open_browser()
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def show(self, program, *options, name="p.pl"):
        (self.folder / name).write_text(program, encoding="utf-8")
        done = subprocess.run([BURNISH, "specialize", name, "--report", "r.html", *options],
                              cwd=self.folder, check=True, capture_output=True, encoding="utf-8")
        self.browser.get((self.folder / "r.html").as_uri())
        return done.stdout

    def texts(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def click(self, selector, start):
        index = [text.startswith(start) for text in self.texts(selector)].index(True)
        self.browser.find_elements(By.CSS_SELECTOR, selector)[index].click()

    def test_a_click_on_a_residual_clause_marks_its_source(self):
        self.show("p(X) :- q(X).\nq(a).\nq(b) :- r.\nr.\nunused.\n", "-e", "p(X)")
        self.click("#residual .sentence", "p(b)")
        self.assertEqual(self.texts("#source .marked"), ["p(X) :- q(X).", "q(b) :- r.", "r."])
        self.click("#residual .sentence", "p(a)")
        self.assertEqual(self.texts("#source .marked"), ["p(X) :- q(X).", "q(a)."])
        self.click("#source .sentence", "r.")
        self.assertEqual(self.texts("#residual .marked"), ["p(b)."])

    def test_both_programs_are_shown_whole(self):
        residual = self.show(REVERSE, "-e", "go(L, R)")
        self.assertEqual("".join(self.texts("#source pre:not(.numbers)")), REVERSE)
        self.assertEqual("".join(self.texts("#residual pre:not(.numbers)")), residual)

    def test_markup_in_a_program_is_text(self):
        atom = "'</script><!-- <script>document.title=1</script><img src=x>&amp;'"
        self.show(f"p(X, L) :- q({atom}, L, X).\nq(A, [], A).\nq(A, [_|T], X) :- q(A, T, X).\n",
                  "-e", "p(X, L)", name="<b>.pl")
        for pane in ("#source", "#residual", "#list"):
            self.assertIn(atom, self.texts(pane)[0])
        self.assertEqual(self.browser.title, "Burnish: <b>.pl")
        self.assertEqual(self.texts("img, b"), [])
        self.assertEqual(len(self.texts("script")), 2)

    def test_a_goal_shows_its_patterns_and_why_unfolding_stopped(self):
        self.show(REVERSE, "-e", "go(L, R) : ground(L)")
        self.click("#list .branch .goal", "rev(")
        self.assertIn("ground", self.texts("#details dd")[1])
        self.assertNotEqual(self.texts("#residual .marked"), [])
        self.show("go(N) :- n(a, N).\nn(X, N) :- write(X), n(f(X), N).\n", "-e", "go(N)")
        self.click("#tabs button", "Stops")
        self.assertEqual(self.texts("#list .kind")[0], "embedding")
        self.assertEqual(self.texts("#list dd code")[:2], ["n(a, A)", "n(f(a), A)"])

    def test_modules_in_files_of_their_own(self):
        (self.folder / "m.pl").write_text(":- module(m, [q/1]).\nq(1).\n")
        self.show(":- use_module(m).\np(X) :- q(X).\n", "--out-dir", "out")
        self.assertEqual(self.texts("#residual h3"), ["p.pl", "m.pl"])
        self.click("#residual .sentence", "p(1)")
        self.assertCountEqual(self.texts("#source .marked"), ["p(X) :- q(X).", "q(1)."])

    def test_a_large_program_is_laid_out_in_parts(self):
        self.show("".join(f"p{i}(X) :- q{i}(X).\nq{i}({i}).\n" for i in range(2500)))
        self.assertLess(len(self.texts("#list .goal")), 500)
        self.assertGreater(len(self.texts("#source .chunk")), 10)
        self.browser.execute_script(
            "[...document.querySelectorAll('#residual .sentence')].at(-2).click()")
        self.assertEqual(self.texts("#source .marked"), ["p2499(X) :- q2499(X).", "q2499(2499)."])
        self.assertTrue(self.browser.execute_script("""
            const [mark, pane] = ['#source .marked', '#source'].map(
                selector => document.querySelector(selector).getBoundingClientRect());
            return mark.top >= pane.top && mark.bottom <= pane.bottom"""))


if __name__ == "__main__":
    unittest.main()
