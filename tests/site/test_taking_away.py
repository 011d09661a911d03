"""What a reader copies or downloads from the page, and how a keyboard gets through it."""
import csv
import re

from browser import ROOT, SITE, visit, wait_for
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

PAPER = (ROOT / "paper.org").read_text()


def copied_by(page, place, label):
    page.execute_cdp_cmd("Browser.grantPermissions", {
        "permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})
    button = place.find_element(By.XPATH, f".//button[.='copy {label}']")
    button.click()
    return page.execute_async_script("navigator.clipboard.readText().then(arguments[0])")


def press(page, *keys):
    webdriver.ActionChains(page).send_keys(*keys).perform()
    return page.switch_to.active_element


def tables_of(page):
    return page.find_elements(By.CSS_SELECTOR, "figure.table")


def test_a_display_copies_as_its_tex(page):
    tex = copied_by(page, page.find_element(By.ID, "eq-9"), "TeX")
    assert tex.startswith("\\begin{aligned}\na_2") and f"\n{tex} \\tag{{9}}" in PAPER
    assert len(page.find_elements(By.XPATH, "//button[.='copy TeX' or .='copied']")) == (
        PAPER.count("\\begin{equation*}"))


def test_table_1_copies_as_csv_and_as_latex(page):
    rows = list(csv.reader(copied_by(page, tables_of(page)[0], "CSV").splitlines()))
    assert {len(row) for row in rows} == {8} and len(rows) == 3 + 27
    assert rows[1] == ["Jx/Jz", "0", "0", "0.25", "0.5", "0.75", "1", "1"]
    assert rows[8][:4] == ["0.5", "1.699", "1.641", "2.226"]
    lines = copied_by(page, tables_of(page)[0], "LaTeX").splitlines()
    assert lines[0] == r"\begin{tabular}{llllllll}" and r"\multicolumn{7}{c}{$J_y/J_x$}" in lines[1]
    assert r"& 2.226$|$409 &" in lines[10] and lines[-1] == r"\end{tabular}"


def test_every_table_copies_with_even_rows_and_in_plain_tex(page):
    for as_csv, as_latex in page.execute_script(
            "return arguments[0].map(figure => [csvOf(figure), latexOf(figure)])", tables_of(page)):
        rows = list(csv.reader(as_csv.splitlines()))
        assert len({len(row) for row in rows}) == 1 and len(rows) > 2
        assert as_latex.isascii() and not re.search(r"(?<!\\)[%#]", as_latex)
        assert as_latex.count("$") % 2 == 0 and as_latex.count(" \\\\\n") == len(rows)


def test_every_plot_downloads_with_its_data(page):
    links = {link.get_dom_attribute("href")
             for link in page.find_elements(By.CSS_SELECTOR, "figure a[download]")}
    assert {str(path.relative_to(SITE)) for path in SITE.glob("figures/**/*.svg")} <= links
    for plot in SITE.glob("figures/*.svg"):
        assert f"figures/{plot.stem}.dat" in links
        assert plot.with_suffix(".dat").read_text().startswith("# ")


def test_each_exercise_has_a_folded_answer(page):
    answers = page.find_elements(By.CSS_SELECTOR, "details.answer")
    assert [answer.text for answer in answers] == ["Answer"] * 6
    answers[0].find_element(By.TAG_NAME, "summary").click()
    assert "Perron" in answers[0].text


def test_one_press_passes_a_table_and_the_arrows_move_within_it(page):
    is_within = "return arguments[0].contains(document.activeElement)"
    for table in tables_of(page):
        stop, = table.find_elements(By.CSS_SELECTOR, "[tabindex='0']")
        page.execute_script("arguments[0].focus()", stop)
        assert press(page, Keys.END).text in ("copy LaTeX", "copied")
        press(page, Keys.HOME, Keys.TAB)
        assert not page.execute_script(is_within, table)
    page.execute_script("arguments[0].focus()", wait_for(page, 'a.entry[href="#table1:0.5:0.25"]'))
    assert press(page, Keys.DOWN, Keys.RIGHT).get_dom_attribute("href") == "#table1:0.4:0.5"


def test_the_first_press_offers_the_content(chromium):
    visit(chromium)
    skip = press(chromium, Keys.TAB)
    assert skip.text == "Skip to the findings" and skip.location["y"] >= 0
    press(chromium, Keys.ENTER)
    assert press(chromium, Keys.TAB).find_elements(
        By.XPATH, "ancestor::*[@id='outline-container-findings']")
