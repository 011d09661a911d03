"""The article's controls, by their values. The oracles are the command and the printed appendix."""
import json
import re
import subprocess

import pytest
from browser import ROOT, SITE, wait_for
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

ENTRIES = {entry["id"]: entry for entry in json.loads((SITE / "diff.json").read_text())}


def command(jx, jy, jz, *flags):
    return json.loads(subprocess.check_output(
        [ROOT / "build/isingtc", "tc", f"--jx={jx}", f"--jy={jy}", f"--jz={jz}", "--format=json",
         *flags]))


def answer(page, control):
    return wait_for(page, f"{control} output:not([aria-busy]):not(:empty)").text


def assert_states(text, result):
    """The text's first number with an error in brackets is the result, to its last digit."""
    digits, units, power = re.search(r"([\d.]+)\((\d+)\)(e-?\d+)?", text).groups("")
    place = float(f"1{power}") / 10 ** len(digits.partition(".")[2])
    assert abs(float(digits + power) - result["tc"]) <= place
    assert int(units) - 1 < result["uncertainty"] / place <= int(units)


def recompute(page, name):
    return page.execute_async_script("""
        const [id, done] = arguments, trail = document.getElementById(id);
        const output = trail.querySelector('output');
        new MutationObserver(() => done(output.textContent)).observe(output, {childList: true});
        trail.querySelector('.recompute button').click();""", name)


def test_the_browser_gives_all_the_proven_digits_of_every_table_entry(page):
    computed = [entry for name, entry in ENTRIES.items()
                if name.startswith("table") and entry["computed"] and "literature" not in name]
    assert len(computed) > 180
    for entry in computed:
        assert recompute(page, entry["id"]).splitlines()[1:] == [
            entry["computed"], entry["published"], "All 50 digits are the proven ones."]


def test_the_percentages_and_the_appendix_are_recomputed(page):
    percentages = [entry for name, entry in ENTRIES.items() if name.startswith("text:")]
    assert len(percentages) == 8
    for entry in percentages:
        assert recompute(page, entry["id"]).splitlines()[1:] == [
            f"{float(entry['computed']):.4f}", entry["published"]]
    for name, count in {"n": 18, "ma": 18, "mb": 18, "weights": 171}.items():
        assert re.findall(r"\d+", recompute(page, f"appendix:{name}")) == [str(count)] * 3


def test_a_wrong_digit_or_a_failure_is_shown_and_the_next_entry_still_works(page):
    def with_recipe_changed(name, old, new):
        swap = """const data = document.getElementById(arguments[0])
            .querySelector('.recompute').dataset;
            data.recipe = data.recipe.replace(arguments[1], arguments[2]);"""
        page.execute_script(swap, name, old, new)
        shown = recompute(page, name)
        page.execute_script(swap, name, new, old)
        return shown

    assert "Only 5 of 50" in with_recipe_changed("table1:1.0:onsager", "2.26918", "2.26919")
    assert "which 170 are" in with_recipe_changed("appendix:weights", "18,18) 13", "18,18) 14")
    assert "failed: there is no method guess" in with_recipe_changed(
        "table1:1.0:1", "crossing", "guess")
    assert "All 50" in recompute(page, "table1:1.0:1")


@pytest.mark.parametrize("keys, jx, jy", [
    ((Keys.END, Keys.END), 1, 1),
    ((Keys.END + 50 * Keys.LEFT, Keys.HOME + 25 * Keys.RIGHT), 0.5, 0.125),
    ((Keys.HOME, Keys.END), 0.01, 0.01)])
def test_the_sliders_move_the_curves_their_crossing_and_the_truth(page, keys, jx, jy):
    for slider, presses in zip(page.find_elements(By.CSS_SELECTOR, "[type=range]"), keys):
        slider.send_keys(presses)
    text = answer(page, "#crossing-explorer")
    crossing, truth = command(jx, jy, 1, "--method=paper")["tc"], command(jx, jy, 1)
    assert f"cross at {crossing:.5f}," in text
    assert_states(text, truth)

    def drawn(selector, attribute):
        text = wait_for(page, f"#crossing-explorer {selector}").get_dom_attribute(attribute)
        return [float(number) for number in re.findall(r"[\d.]+", text)]

    ticks = page.execute_script("""
        return [...document.querySelectorAll('#crossing-explorer text[text-anchor=middle]')]
            .slice(0, 2).map(tick => [+tick.getAttribute('x'), +tick.textContent])""")
    (x0, t0), (x1, t1) = ticks
    dot, line = drawn("circle", "cx")[0], drawn(".truth", "d")[0]
    for x, expected in ((dot, crossing), (line, truth["tc"])):
        assert t0 + (x - x0) * (t1 - t0) / (x1 - x0) == pytest.approx(expected, rel=1e-4)
    narrow, wide = drawn("path.size-2", "d"), drawn("path.size-3", "d")
    for x, y_narrow, y_wide in zip(narrow[::2], narrow[1::2], wide[1::2]):
        assert (y_wide < y_narrow) == (x > dot)


FINDS = {"tc": ("Tc", ["jx", "jy", "jz"]),
         "chains": ("the coupling between chains", ["tc", "jz", "ratio"]),
         "planes": ("the coupling between planes", ["tc", "jx", "jz"])}


def calculate(page, numbers, find="tc", unit="none", convention="sigma", doublet=None,
              independent=False):
    def fields(name):
        return page.find_elements(By.CSS_SELECTOR, f"#calculator [name={name}]")

    def retype(field, text):
        field.send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, text)

    Select(fields("unknown")[0]).select_by_visible_text(FINDS[find][0])
    Select(fields("unit")[0]).select_by_visible_text(unit)
    Select(fields("convention")[0]).select_by_value(convention)
    for value_field, error_field, text in zip(fields("value"), fields("error"), numbers):
        value, _, error = text.partition("+-")
        retype(value_field, value)
        retype(error_field, error)
    if fields("independent")[0].is_selected() != independent:
        fields("independent")[0].click()
    if doublet:
        answer(page, "#calculator")
        retype(fields("spin")[0], doublet)
    return answer(page, "#calculator")


@pytest.mark.parametrize("find, numbers, options", [
    ("tc", ("0.5", "0.125", "1"), {}), ("tc", ("-3", "0.02", "0.7"), {"unit": "meV"}),
    ("tc", ("2e-21", "1e-22", "3e-21"), {"unit": "J"}),
    ("tc", ("0.50+-0.05", "0.25+-0.02", "1.5+-0.1"), {"convention": "2sigma"}),
    ("tc", ("15.27+-0.03", "0.5", "15.27+-0.03"), {}),
    ("tc", ("15.27+-0.03", "0.5", "15.27+-0.03"), {"independent": True}),
    ("chains", ("2.5+-0.5", "8+-1", "1"), {"unit": "K"}),
    ("chains", ("4.52+-0.02", "1", "1"), {}), ("chains", ("4", "8", "3"), {}),
    ("chains", ("3.94+-0.01", "19.1+-0.1", "0.5+-0.2"),
     {"unit": "cm-1", "convention": "JSS", "doublet": "1/2"}),
    ("chains", ("30+-1", "1+-0.1", "1"), {"unit": "meV", "convention": "2JSS", "doublet": "3/2"}),
    ("planes", ("38.9+-0.3", "15.27+-0.03", "15.27+-0.03"), {"unit": "K"}),
    ("planes", ("2.45", "1", "1"), {}), ("planes", ("2.26+-0.01", "1", "1"), {})])
def test_the_calculator_prints_the_first_line_of_the_command(page, find, numbers, options):
    flags = [f"--{name}={number}" for name, number in zip(FINDS[find][1], numbers)]
    flags += [f"--{name}" if value is True else f"--{name}={value}"
              for name, value in options.items()]
    printed = subprocess.check_output(
        [ROOT / "build/isingtc", "tc" if find == "tc" else "coupling", *flags], text=True)
    assert calculate(page, numbers, find, **options).splitlines()[0] == printed.splitlines()[0]


def test_the_calculator_gives_the_papers_estimate_too(page):
    text = calculate(page, ("-3", "0.02", "0.7"), unit="meV")
    assert float(re.search(r"gives ([\d.e-]+)", text)[1]) == pytest.approx(
        command(-3, 0.02, 0.7, "--unit=meV", "--method=paper")["tc"], rel=1e-7)


@pytest.mark.parametrize("find, numbers, words", [
    ("tc", ("1", "0", "1"), "kTc = 2.2691853\nThis is from Onsager"),
    ("tc", ("0", "0", "1"), "kTc = 0\n"), ("tc", ("1e-30", "1e-30", "1"), "extrapolated"),
    ("tc", ("1e-89", "0", "1e89"), "beyond this page"),
    ("tc", ("1", "1e-999", "1"), "Jy must be 0"),
    ("tc", ("1", "1", ""), "Jz must be a number"),
    ("tc", ("1+--1", "1", "1"), "cannot be negative"),
    ("tc", ("<b>1</b>", "1", "1"), "Jx must be a number such as 0.5 or 2e-3, not “<b>1</b>”"),
    ("chains", ("2.5", "8", "1"), "with Jy = 0, Jx would be 0.00415"),
    ("chains", ("5", "1", "1"), "out of reach"), ("chains", ("0.001", "1", "1"), "beyond this"),
    ("chains", ("2", "0", "1"), "out of reach"), ("chains", ("-2", "1", "1"), "Tc cannot be"),
    ("planes", ("2", "1", "1"), "out of reach")])
def test_the_calculator_explains_edge_cases_and_bad_input(page, find, numbers, words):
    assert words in calculate(page, numbers, find)


def test_each_orbit_shows_its_states_and_its_printed_weights(page):
    source = (ROOT / "paper.org").read_text()
    printed = {(int(i), int(j)): row.split()
               for i, j, row in re.findall(r"\| (\d+),(\d+)\)((?: -?\d+){5})", source)}
    seen = set()
    wait_for(page, "#orbit-picker [value='18']").send_keys(Keys.SPACE)
    for i in range(1, 19):
        page.switch_to.active_element.send_keys(Keys.RIGHT)
        states, rows = page.execute_script("""
            const all = (selector, from = document) => [...from.querySelectorAll(selector)];
            return [all('.states svg').map(state => state.ariaLabel),
                    all('#orbit-picker tbody tr').map(row => all('td', row)
                        .map(cell => cell.textContent.replace('−', '-')))]""")
        assert len(states) == sum(abs(int(row[0])) for row in rows)
        assert [list(g) for g in zip(*rows)][i - 1:] == [printed[i, j] for j in range(i, 19)]
        seen |= set(states)
    assert len(seen) == 256 and all(state.count("down") < 5 for state in seen)


def test_no_control_is_printed(page):
    controls = page.find_elements(By.CLASS_NAME, "control")
    assert [control.is_displayed() for control in controls] == [True] * 3
    page.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    printed = [control.is_displayed() for control in controls]
    page.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
    assert printed == [False] * 3


def test_every_control_has_a_name(page):
    controls = page.find_elements(By.CSS_SELECTOR, "main input, main select")
    names = [control.accessible_name for control in controls]
    assert len(set(names)) == len(names) == 31 and all(names)
