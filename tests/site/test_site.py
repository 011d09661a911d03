"""The woven article, in headless Chromium, from file://."""
import json
import re
import shutil
import subprocess

import pytest
from browser import ROOT, SITE, resize, visit, wait_for
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

ENTRY = "table1:0.5:0.25"


def test_it_loads_from_its_own_folder_without_errors(page):
    events = [json.loads(line["message"])["message"] for line in page.get_log("performance")]
    urls = [event["params"]["request"]["url"] for event in events
            if event["method"] == "Network.requestWillBeSent"]
    assert len(urls) > 10
    assert [url for url in urls if not url.startswith((SITE.as_uri(), "data:"))] == []
    assert page.get_log("browser") == []
    assert page.execute_script("return [...document.images].every(i => i.naturalWidth > 0)")
    assert [path for path in SITE.rglob("*") if path.is_symlink()] == []


def test_every_formula_is_typeset(page):
    assert len(page.find_elements(By.CSS_SELECTOR, ".math .katex")) > 200
    assert page.find_elements(By.CSS_SELECTOR, ".math:not(:has(.katex)), .katex-error") == []
    prose = page.execute_script("""
        const body = document.body.cloneNode(true);
        body.querySelectorAll('.math, code').forEach(element => element.remove());
        return body.textContent""")
    assert re.findall(r".{0,30}(?:[$\\]|\{\{|\[\[|#\+|@@).{0,30}", prose) == []


def test_no_link_is_dead(page):
    ids = page.execute_script("return [...document.querySelectorAll('[id]')].map(e => e.id)")
    links = set(page.execute_script(
        "return [...document.links].map(a => a.getAttribute('href'))"))
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in links if link.startswith("#")} - set(ids) == set()
    assert [link for link in links if link[0] != "#" and not (SITE / link).exists()] == []
    assert {f"#{entry['id']}" for entry in json.loads((SITE / "diff.json").read_text())} <= links


def test_a_click_shows_the_trail_that_the_command_gives(page):
    page.find_element(By.CSS_SELECTOR, f'a.entry[href="#{ENTRY}"]').click()
    shown = " ".join(wait_for(page, "dialog[open]").text.split())
    trail = subprocess.check_output([ROOT / "build/isingtc", "audit", ENTRY], text=True)
    for line in trail.splitlines():
        assert " ".join(line.split()) in shown
    assert f"isingtc audit {ENTRY}" in shown

    page.find_element(By.CSS_SELECTOR, 'dialog[open] a[href="#eq-A1"]').click()
    wait_for(page, "body:not(:has(dialog[open]))")
    assert 0 <= page.execute_script(
        "return document.getElementById('eq-A1').getBoundingClientRect().top") < 200


def test_the_number_of_an_equation_opens_its_entry(page):
    page.find_element(By.ID, "eq-9").find_element(By.LINK_TEXT, "(9)").click()
    trail = wait_for(page, 'dialog[open][id="equation:9"]')
    assert "return 32 * cosh" in trail.text and "published\n" not in trail.text
    assert trail.find_element(By.CSS_SELECTOR, ".katex-display").is_displayed()
    webdriver.ActionChains(page).send_keys(Keys.ESCAPE).perform()
    wait_for(page, "body:not(:has(dialog[open]))")


def test_a_trail_offers_the_script_that_the_command_gives(page):
    link = wait_for(page, f'[id="{ENTRY}"] a[download]').get_dom_attribute("href")
    assert (SITE / link).read_bytes() == subprocess.check_output(
        [ROOT / "build/isingtc", "audit", ENTRY, "--script"])


def test_an_equation_leads_to_its_check_even_if_that_is_folded(page):
    check = wait_for(page, "#chunk-check-blocks")
    assert "TEST_CASE" not in check.text and "Checked: symmetry splits U" in check.text
    page.find_element(By.ID, "eq-5").find_element(By.LINK_TEXT, "check").click()
    assert "TEST_CASE" in wait_for(page, "#chunk-check-blocks[open]").text


@pytest.mark.parametrize("width", [360, 390, 900, 1300])
def test_the_page_never_scrolls_sideways(page, width):
    resize(page, width)
    page.execute_async_script("requestAnimationFrame(() => setTimeout(arguments[0]))")
    assert page.execute_script("return document.documentElement.scrollWidth") <= width
    assert page.execute_script("""
        document.querySelectorAll('details').forEach(folded => folded.open = true);
        return [...document.querySelectorAll('.math.display, pre')]
            .filter(e => e.scrollWidth > e.clientWidth + 2).map(e => e.parentNode.id)""") == []


def test_a_fragment_opens_an_entry_and_the_keyboard_does_the_rest(chromium):
    visit(chromium, f"#{ENTRY}")
    assert wait_for(chromium, "dialog[open]").get_attribute("id") == ENTRY
    webdriver.ActionChains(chromium).send_keys(Keys.ESCAPE).perform()
    wait_for(chromium, "body:not(:has(dialog[open]))")
    webdriver.ActionChains(chromium).send_keys(Keys.RIGHT, Keys.ENTER).perform()
    assert wait_for(chromium, "dialog[open]").get_attribute("id") == "table1:0.5:0.5"


def test_without_scripts_the_formulas_figures_and_trails_remain(chromium):
    chromium.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        visit(chromium, f"#{ENTRY}", width=390, ready="footer")
        assert_whole_and_still(chromium)
        assert chromium.find_elements(By.CSS_SELECTOR, "body.ready") == []
        assert "2.22640915" in chromium.find_element(By.ID, ENTRY).text
    finally:
        chromium.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})


def assert_whole_and_still(chromium):
    assert chromium.find_elements(By.CSS_SELECTOR, ".math:not(:has(.katex))") == []
    drawn = [image.get_property("naturalWidth") > 0
             for image in chromium.find_elements(By.CSS_SELECTOR, "figure img")]
    assert drawn == [True] * len(list(SITE.glob("figures/**/*.svg")))
    assert chromium.find_elements(By.CSS_SELECTOR, ".recompute:not([hidden])") == []
    assert not any(form.is_displayed()
                   for form in chromium.find_elements(By.CSS_SELECTOR, "form.control"))


def test_it_is_whole_without_webassembly_and_weaves_twice_to_the_same_bytes(chromium):
    def contents():
        return {path: path.read_bytes() for path in SITE.rglob("*") if path.is_file()}

    if (SITE / "article.pdf").exists():  # from an earlier make pdf, which also changed the footer
        shutil.rmtree(SITE)
        subprocess.run(["make", "-s", "web"], cwd=ROOT, check=True)
    first = contents()
    shutil.rmtree(SITE)
    subprocess.run(["make", "-s", "paper"], cwd=ROOT, check=True)
    visit(chromium)
    assert_whole_and_still(chromium)
    assert chromium.get_log("browser") == []
    subprocess.run(["make", "-s", "web"], cwd=ROOT, check=True)
    assert contents() == first


def test_every_table_of_the_article_has_a_caption(page):
    assert len(page.find_elements(By.CSS_SELECTOR, "figure.table > figcaption")) > 10
    assert page.find_elements(By.CSS_SELECTOR,
                              "main table:not(:is(figure, form, details) *)") == []


@pytest.mark.parametrize("width", [360, 1300])
def test_both_tables_show_both_numbers_without_scrolling(page, width):
    resize(page, width)
    cell = page.find_element(By.CSS_SELECTOR, f'a.entry[href="#{ENTRY}"]')
    assert "".join(cell.text.split()) == "2.226|409"
    assert page.execute_script("""return [...document.querySelectorAll('.scroll:has(.diff)')]
        .map(e => e.scrollWidth <= e.clientWidth)""") == [True, True]


def pages_of(pdf):
    text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_the_pdf_has_the_whole_article_and_no_dead_link(tmp_path):
    site = shutil.copytree(SITE, tmp_path / "a site")
    subprocess.run(["bash", ROOT / "tangle/print-pdf", site], check=True)
    assert 'href="article.pdf"' in (site / "index.html").read_text()
    pdf = site / "article.pdf"
    pages = pages_of(pdf)
    text = " ".join(pages)
    assert "Two oracles" in text and "block_minor_sum(const" in text
    assert "TEST_CASE" not in text and "#include" not in text
    assert "prove this (Appendix C)" in text and "a valley (section 11)" in text
    assert "\\frac" not in text and "Recompute in this browser" not in text
    assert [page.split()[-1] for page in pages] == [str(n + 1) for n in range(len(pages))]
    for heading in ("Things to try", "Sources", "Appendix G. The fitted surface"):
        assert heading in pages[int(re.search(heading + r" (\d+)", text)[1]) - 1]
    links = set(re.findall(rb"/Dest /(\S+?)(?:\s|>>)", pdf.read_bytes()))
    places = set(re.findall(rb"/(\S+) \[\d+ 0 R /XYZ", pdf.read_bytes()))
    assert len(links) > 30 and links <= places and b"/URI" not in pdf.read_bytes()


def test_the_committed_pdf_is_short_and_begins_with_the_result():
    pages = pages_of(ROOT / "docs/article.pdf")
    assert "2.226|409" in " ".join(pages[:3])
    assert "Appendix A. The digits" in " ".join(pages[3:32]) and len(pages) <= 44


def test_the_codecheck_manifest_lists_real_outputs():
    listed = re.findall(r"- file: (\S+)", (ROOT / "codecheck.yml").read_text())
    assert [name for name in listed if not (ROOT / name).exists()] == []
    assert {str(path.relative_to(ROOT)) for path in SITE.glob("figures/*.svg")} <= set(listed)
