import subprocess
import sys

import seismicode
from conftest import ROOT
from seismicode.writers.grids import Bullets, Grid, Heading, Verbatim, as_html
from writers.report_helpers import AWKWARD, BUILDING, Page


def test_a_result_is_a_table():
    assert Page(seismicode.calculate(BUILDING, "7-10")._repr_html_()).row("Seismic base shear")[:2] == [
        "V [kip]",
        "187.5",
    ]


def test_a_comparison_says_why_an_edition_has_no_answer():
    page = Page(seismicode.compare(BUILDING, "7-05,7-10,7-22")._repr_html_())
    assert page.row("Seismic base shear")[2:4] == ["187.5", "187.5"]
    assert "No answer under 7-22" in page.text and "SMS" in page.text


def test_every_kind_of_block_keeps_text_as_text():
    grid = Grid([AWKWARD, ""], "lr", [[AWKWARD], ["", AWKWARD]])
    page = Page(as_html([AWKWARD, Heading(AWKWARD), Bullets([AWKWARD]), Verbatim([AWKWARD]), grid]))
    assert page.text.count(AWKWARD) == 7 and "b" not in page.tags


def test_display_and_working_need_no_extra():
    script = f"""
import sys
sys.path.insert(0, {str(ROOT / "engine")!r})
sys.modules.update(matplotlib=None, typst=None, jinja2=None)
import seismicode
from seismicode.writers.report import working_html
result = seismicode.calculate({BUILDING!r}, "7-10")
print("187.5" in result._repr_html_(), "187.5" in working_html(result, "V"))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert done.stdout == "True True\n", done.stderr
