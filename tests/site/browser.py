"""Opens the woven article from file://."""
from pathlib import Path

from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

ROOT = Path(__file__).resolve().parents[2]
SITE = ROOT / "build/site"
PAGE = (SITE / "index.html").as_uri()


def resize(chromium, width):
    chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
        "width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})


def visit(chromium, fragment="", width=1300, ready="body.ready"):
    chromium.get("about:blank")
    chromium.get_log("performance")
    resize(chromium, width)
    chromium.get(PAGE + fragment)
    wait_for(chromium, ready)


def wait_for(chromium, selector):
    return WebDriverWait(chromium, 30, poll_frequency=0.05).until(
        lambda _: chromium.find_elements(By.CSS_SELECTOR, selector))[0]
