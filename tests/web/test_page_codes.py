"""The building codes on the page."""

from web.page_steps import choose_file, expect, figures

pytest_plugins = ["web.page_fixtures"]

SOFT = b"""\
compare: [7-16-s1]
risk_category: II
system: SMF
site_class: E
hn: 15 ft
W: 1000 kip
editions: {7-16: {Ss: 0.2, S1: 0.14}}
"""


def test_a_code_is_ticked_and_heads_its_own_card(page):
    choose_file(page, "Open", "soft.yaml", SOFT)
    expect(figures(page)).to_have_text(["40"])
    page.get_by_text("Building codes", exact=True).click()
    page.get_by_role("checkbox", name="IBC-2021", exact=True).check()
    expect(figures(page)).to_have_text(["40", "44.8"])
    expect(page.locator(".card h3")).to_have_text(["7-16-s1", "IBC-2021"])
    figures(page).last.click()
    expect(page.get_by_role("dialog")).to_contain_text("44.8")
