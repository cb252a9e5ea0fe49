"""Filling the form and reading the results, in a browser."""

import pytest

from web.page_steps import beside, button, expect, figures, paste, shears

pytest_plugins = ["web.page_fixtures"]


def test_the_comparison_and_plots_follow_the_form(page):
    expect(figures(page)).to_have_text(shears())
    page.unroute("**/api/plots")
    page.get_by_label("Risk Category", exact=True).select_option("III")
    expect(figures(page)).to_have_text(shears(importance=1.25))
    expect(page.locator("#plots:not([aria-busy]) img").first).to_be_visible()
    page.get_by_label("weight, row 1").fill("heavy")
    expect(page.locator(".card.unanswered")).to_have_count(4)
    expect(page.locator("#results img")).to_have_count(0)
    page.route("**/api/plots", lambda route: route.fulfill(json={"plots": []}))
    page.get_by_label("weight, row 1").fill("1235")
    page.get_by_role("checkbox", name="7-05", exact=True).uncheck()
    expect(figures(page)).to_have_text(shears(5235, 1.25)[1:])
    page.get_by_role("button", name="Why V differs").click()
    expect(page.locator("#why")).to_contain_text("Hazard maps")


def test_an_empty_form_is_filled_by_keyboard_alone(page):
    def tab_to(label):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate(name) == label:
                return page.keyboard
        raise AssertionError(f"Tab never reaches {label}")

    name = "(e => e.ariaLabel ?? (e.labels?.[0] ?? e).textContent.trim())(document.activeElement)"
    tab_to("New").press("Enter")
    expect(page.locator(".card.unanswered")).to_have_count(4)
    for edition in ("7-05", "7-16", "7-22"):
        tab_to(edition).press("Space")
        expect(page.get_by_label(f"Ss, {edition}")).to_have_count(0)
    tab_to("Site Class").type("C")
    tab_to("Risk Category").type("IV")
    tab_to("Seismic force-resisting system").type("scbf")
    page.keyboard.press("Enter")
    tab_to("Ss, 7-10").type("1.5")
    tab_to("S1, 7-10").type("0.6")
    for row, cells in enumerate([("Roof", "24", "400"), ("2", "12", "600")], 1):
        if row == 1:
            tab_to("name, row 1")
        page.keyboard.type(cells[0])
        tab_to(f"elevation, row {row}").type(cells[1])
        tab_to(f"weight, row {row}").type(cells[2])
        page.keyboard.press("Enter")
    expect(figures(page)).to_have_text(["250"])  # SDS = 1.0 on the plateau, R = 6, Ie = 1.5, W = 1,000
    tab_to("250").press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Eq. 12.8-2")
    page.keyboard.press("Escape")
    expect(figures(page)).to_be_focused()
    tab_to("1.5").press("ArrowDown")
    assert page.evaluate("document.activeElement.dataset.value") == "S1"


def test_bad_input_is_marked_and_its_numbers_go(page):
    field = page.get_by_label("S1, 7-10")
    field.fill("0,8")
    expect(beside(field)).to_contain_text("decimal comma")
    expect(figures(page)).to_have_text([shears()[0], *shears()[2:]])
    expect(page.locator("#results .value[data-edition='7-10']")).to_have_count(0)
    field.fill("0.825")
    page.get_by_label("SMS, 7-22").fill("")
    expect(beside(page.get_by_label("SMS, 7-22"))).to_contain_text("SMS is needed")
    expect(field).not_to_have_attribute("aria-invalid", "true")
    page.get_by_label("Find an input").fill("period analysis")
    period = page.get_by_label("Period from analysis", exact=True)
    period.fill("3 ft")
    expect(beside(period)).to_contain_text("must be a time")
    page.get_by_label("Find an input").fill("cladding")
    expect(page.get_by_text("must be a time")).to_have_count(1)
    page.locator("#faults").get_by_role("button", name="Period from analysis").click()
    expect(period).to_be_focused()


def test_a_failed_check_offers_its_remedy(page):
    page.get_by_label("Seismic force-resisting system", exact=True).fill("SCBF")
    page.keyboard.press("Enter")
    for edition in ("7-05", "7-10", "7-22"):
        page.get_by_role("checkbox", name=edition, exact=True).uncheck()
    page.get_by_label("elevation, row 1").fill("200")  # in Category D the limit is 160 ft, or 240 ft with the increase
    failure = page.locator("#results:not([aria-busy]) [data-check=system_permitted]")
    expect(failure).to_contain_text("240 ft")
    failure.get_by_role("button", name="Use it").click()
    expect(page.locator("#results:not([aria-busy]) [data-value=system_permitted]")).to_have_text("Pass")
    button(page, "Undo").click()
    expect(failure).to_have_count(1)


def test_the_search_never_picks_among_systems(page):
    field = page.get_by_label("Seismic force-resisting system", exact=True)
    field.fill("walls shear concrete special")
    expect(page.get_by_role("option", name="Bearing wall: special RC wall")).to_contain_text("R = 5")
    page.keyboard.press("Enter")
    expect(beside(field)).to_contain_text("can mean")


def test_a_late_reply_is_never_drawn(page):
    held = []
    page.route("**/api/results", lambda route: held.append(route))
    page.evaluate("""() => {
      window.drawn = [];
      const note = () => drawn.push(document.querySelector(".card [data-value=V]")?.textContent);
      new MutationObserver(note).observe(document.getElementById("results"), {childList: true});
    }""")
    with page.expect_request("**/api/results"):
        page.get_by_label("weight, row 1").fill("1235")
    page.get_by_label("weight, row 1").fill("-5")
    expect(page.locator("#results")).to_have_attribute("aria-busy", "true")
    with page.expect_request("**/api/results"):
        held[0].continue_()
    expect(page.locator("#results")).to_have_attribute("aria-busy", "true")
    held[1].continue_()
    expect(page.locator(".card.unanswered")).to_have_count(4)
    assert page.evaluate("drawn") == [None]


def test_numbers_go_when_the_server_does_and_the_inputs_stay(page):
    page.route("**/api/results", lambda route: route.abort())
    page.get_by_label("weight, row 1").fill("1235")
    expect(page.locator("#results")).to_contain_text("not answering")
    expect(page.locator("#results .value")).to_have_count(0)
    page.unroute("**/api/results")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(figures(page)).to_have_text(shears(5235))


def test_pasting_from_excel(page):
    paste(page.get_by_label("weight, row 2"), "1,100\r\n1,200\r\n")
    expect(figures(page)).to_have_text(shears(4535))
    paste(page.get_by_label("name, row 1"), "Roof\t65\t500\r\n2\t30\t1500\r\n")
    expect(figures(page)).to_have_text(shears(2000))
    page.keyboard.press("Control+z")
    expect(figures(page)).to_have_text(shears(4535))
    paste(page.get_by_label("elevation, row 3"), "Weight (lb)\tStory\tElevation (in)\n3,000,000\tTop\t780\n")
    expect(figures(page)).to_have_text(shears(3000))
    button(page, "Paste from Excel").first.click()
    page.get_by_label("Pasted cells").fill("a\t1\t2\t3\nb\t4\t5\t6")
    button(page, "Use these rows").click()
    expect(page.get_by_role("alert")).to_contain_text("4 columns were pasted, and there is room for 3")
    page.get_by_label("Pasted cells").fill("Story\tStiffness (kip/in)\nTop\t900")
    button(page, "Use these rows").click()
    expect(page.get_by_label("stiffness, row 1")).to_have_value("900")
    expect(figures(page)).to_have_text(shears(3000))


def test_rows_and_columns_are_added_and_removed(page):
    page.get_by_label("Remove row 2").click()
    expect(figures(page)).to_have_text(shears(3235))
    button(page, "Add level").click()
    button(page, "Add level").click()
    page.get_by_label("elevation, row 6").fill("39")
    expect(beside(page.get_by_label("elevation, row 6"))).to_contain_text("repeated")
    page.get_by_label("elevation, row 6").fill("52")
    page.get_by_label("weight, row 6").fill("1000")
    expect(figures(page)).to_have_text(shears())
    page.locator("#results").get_by_title("Px", exact=True).first.click()
    expect(page.get_by_label("Px, row 1")).to_be_focused()


def test_a_value_varies_by_direction(page):
    page.get_by_text("Directions", exact=True).click()
    for name in "XY":
        button(page, "Add direction").click()
        expect(page.get_by_label(f"Remove direction {name}")).to_be_visible()
    page.get_by_label("Vary Seismic force-resisting system").click()
    page.locator("#form").get_by_role("button", name="Y, 7-22").click()
    page.keyboard.type("special cbf building steel")
    page.get_by_role("option", name="Building frame: steel special CBF").click()
    expect(figures(page)).to_have_text(shears())
    page.locator("#results").get_by_role("button", name="Direction Y").click()
    expect(figures(page)).to_have_text([*shears()[:3], "1,031"])  # SDS / R * W = 1.46 / 6 * 4,235


def test_the_code_tables_and_the_changes(page):
    button(page, "Code tables").click()
    page.get_by_label("Edition", exact=True).select_option("7-16")
    page.get_by_label("Find a table or rule").fill("Fa_table")
    page.get_by_role("button", name="Short-period site coefficient, by Ss").click()
    expect(page.locator("#tables tr", has=page.get_by_role("cell", name="C", exact=True))).to_contain_text("1.3")
    button(page, "Edition changes").click()
    expect(page.locator("#changes .paper")).to_contain_text("three new site classes")
    page.locator("#changes").get_by_label("Show formulas").check()
    expect(page.locator("#changes .paper")).to_contain_text("blow count")
    page.get_by_label("Only what touches this building").check()
    expect(page.locator("#changes .paper")).to_contain_text("Fa")
    expect(page.locator("#changes .paper")).not_to_contain_text("blow count")


def test_another_standard_and_back(page):
    pytest.importorskip("efficalc")
    page.get_by_label("weight, row 1").fill("1235")
    page.get_by_label("Standard").select_option("AISC 341")
    page.locator("[data-name=section] [role=combobox]").fill("w24x94")
    page.get_by_role("option", name="W24X94").click()
    expect(page.locator("#results:not([aria-busy]) [data-value=section]")).to_have_text(["W24X94"] * 4)
    page.locator("[data-name=member] select").select_option("brace")
    expect(page.locator("#form [data-name=column_section]")).to_have_count(0)
    page.get_by_label("Standard").select_option("ASCE 7")
    expect(figures(page)).to_have_text(shears(5235))


def test_a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 380, "height": 800})
    expect(page.locator("#glance")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
