"""A fault is a value, and each front end words its remedy."""

import pytest

import seismicode
from seismicode.files.faults import Kind
from seismicode.files.remedies import FILE_WORDING, Action
from seismicode.portfolio.remedies import PORTFOLIO_WORDING
from seismicode.web.remedies import PAGE_WORDING


@pytest.mark.parametrize("wording", [FILE_WORDING, PAGE_WORDING, PORTFOLIO_WORDING])
def test_each_front_end_words_every_action(wording):
    assert set(wording) == set(Action)


def test_one_fault_in_three_wordings():
    with pytest.raises(seismicode.InputError) as caught:
        seismicode.calculate({"Ss": 1.5, "site_class": "C"}, "7-22", only="SMS")
    (fault,) = caught.value.faults
    assert (fault.kind, fault.subject) == (Kind.MISSING, "SMS")
    assert fault.text.endswith('under "editions: 7-22:". Or give latitude and longitude, and run "seismicode fetch".')
    assert fault.worded(PAGE_WORDING).endswith(
        "Press Vary to give 7-22 another. Or press Look up, with the latitude and longitude."
    )
    assert fault.worded(PORTFOLIO_WORDING).endswith("Give it in a column such as SMS@7-22.")
