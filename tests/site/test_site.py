"""The woven article, in headless Chromium, from file://."""
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

ROOT = Path(__file__).resolve().parents[2]
SITE = ROOT / "build/site"
PAGE = (SITE / "index.html").as_uri()
ENTRY = "table1:0.5:0.25"


@pytest.fixture(scope="module")
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update"):
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    yield driver
    driver.quit()


def visit(chromium, fragment="", width=1300):
    chromium.get("about:blank")
    chromium.get_log("performance")
    chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
        "width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
    chromium.get(PAGE + fragment)
    wait_for(chromium, "body.ready")


def wait_for(chromium, selector):
    return WebDriverWait(chromium, 30).until(
        lambda _: chromium.find_elements(By.CSS_SELECTOR, selector))[0]


def test_it_loads_from_its_own_folder_without_errors(chromium):
    visit(chromium)
    events = [json.loads(line["message"])["message"] for line in chromium.get_log("performance")]
    urls = [event["params"]["request"]["url"] for event in events
            if event["method"] == "Network.requestWillBeSent"]
    assert len(urls) > 10
    assert [url for url in urls if not url.startswith((SITE.as_uri(), "data:"))] == []
    assert chromium.get_log("browser") == []
    assert chromium.execute_script("return [...document.images].every(i => i.naturalWidth > 0)")
    assert [path for path in SITE.rglob("*") if path.is_symlink()] == []


def test_every_formula_is_typeset(chromium):
    visit(chromium)
    assert len(chromium.find_elements(By.CSS_SELECTOR, ".math .katex")) > 200
    assert chromium.find_elements(By.CSS_SELECTOR, ".math:not(:has(.katex)), .katex-error") == []
    prose = chromium.execute_script("""
        document.querySelectorAll('.math, pre').forEach(element => element.remove());
        return document.body.textContent""")
    assert re.findall(r".{0,30}(?:[$\\]|\{\{|\[\[|#\+|@@).{0,30}", prose) == []


def test_no_link_is_dead(chromium):
    visit(chromium)
    ids = chromium.execute_script("return [...document.querySelectorAll('[id]')].map(e => e.id)")
    links = set(chromium.execute_script(
        "return [...document.links].map(a => a.getAttribute('href'))"))
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in links if link.startswith("#")} - set(ids) == set()
    assert [link for link in links if link[0] != "#" and not (SITE / link).exists()] == []
    assert {f"#{entry['id']}" for entry in json.loads((SITE / "diff.json").read_text())} <= links


def test_a_click_shows_the_trail_that_the_command_gives(chromium):
    visit(chromium)
    chromium.find_element(By.CSS_SELECTOR, f'a.entry[href="#{ENTRY}"]').click()
    shown = " ".join(wait_for(chromium, "dialog[open]").text.split())
    trail = subprocess.check_output([ROOT / "build/isingtc", "audit", ENTRY], text=True)
    for line in trail.splitlines():
        assert " ".join(line.split()) in shown
    assert f"isingtc audit {ENTRY}" in shown

    chromium.find_element(By.CSS_SELECTOR, 'dialog[open] a[href="#eq-A1"]').click()
    wait_for(chromium, "body:not(:has(dialog[open]))")
    assert 0 <= chromium.execute_script(
        "return document.getElementById('eq-A1').getBoundingClientRect().top") < 200


def test_a_trail_offers_the_script_that_the_command_gives(chromium):
    visit(chromium, f"#{ENTRY}")
    link = wait_for(chromium, "dialog[open] a[download]").get_dom_attribute("href")
    assert (SITE / link).read_bytes() == subprocess.check_output(
        [ROOT / "build/isingtc", "audit", ENTRY, "--script"])


def test_a_fragment_opens_an_entry_and_the_keyboard_does_the_rest(chromium):
    visit(chromium, f"#{ENTRY}")
    assert wait_for(chromium, "dialog[open]").get_attribute("id") == ENTRY
    webdriver.ActionChains(chromium).send_keys(Keys.ESCAPE).perform()
    wait_for(chromium, "body:not(:has(dialog[open]))")
    webdriver.ActionChains(chromium).send_keys(Keys.TAB, Keys.ENTER).perform()
    assert wait_for(chromium, "dialog[open]").get_attribute("id") == "table1:0.5:0.5"


@pytest.mark.parametrize("width", [360, 900, 1300])
def test_the_page_never_scrolls_sideways(chromium, width):
    visit(chromium, width=width)
    assert chromium.execute_script("return document.documentElement.scrollWidth") <= width
    assert chromium.execute_script("""
        return [...document.querySelectorAll('.math.display')]
            .filter(e => e.scrollWidth > e.clientWidth + 2).map(e => e.parentNode.id)""") == []


def test_weaving_twice_gives_the_same_bytes():
    def contents():
        return {path: path.read_bytes() for path in SITE.rglob("*") if path.is_file()}

    first = contents()
    shutil.rmtree(SITE)
    subprocess.run(["make", "-s", "paper"], cwd=ROOT, check=True)
    assert contents() == first


def test_the_codecheck_manifest_lists_real_outputs():
    listed = re.findall(r"- file: (\S+)", (ROOT / "codecheck.yml").read_text())
    assert [name for name in listed if not (ROOT / name).exists()] == []
    assert {str(path.relative_to(ROOT)) for path in SITE.glob("figures/*")} <= set(listed)
