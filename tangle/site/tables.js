// A table is one stop of the Tab key. The arrow keys move among its links and buttons.
"use strict";

/**
 * @param {HTMLElement[]} stops
 * @param {number} from
 * @param {number} way 1 for down, or -1 for up
 * @returns {number} the nearest stop that way in the same column, or else the nearest of any
 */
function stopInColumn(stops, from, way) {
  const columnOf = (/** @type {number} */ i) => {
    const cell = stops[i].closest("td");
    return cell ? cell.cellIndex : 0;
  };
  const rowOf = (/** @type {number} */ i) => stops[i].closest("tr");
  for (let i = from + way; rowOf(from) && i >= 0 && i < stops.length; i += way) {
    if (rowOf(i) && rowOf(i) !== rowOf(from) && columnOf(i) === columnOf(from)) return i;
  }
  return from + way;
}

/** @param {HTMLElement[]} stops @param {number} from @param {string} key */
function stopAfterKey(stops, from, key) {
  /** @type {Record<string, () => number>} */
  const moves = {
    ArrowLeft: () => from - 1,
    ArrowRight: () => from + 1,
    ArrowUp: () => stopInColumn(stops, from, -1),
    ArrowDown: () => stopInColumn(stops, from, 1),
    Home: () => 0,
    End: () => stops.length - 1,
  };
  return key in moves ? stops[moves[key]()] : undefined;
}

/** @param {HTMLElement} figure */
function makeOneStop(figure) {
  /** @type {NodeListOf<HTMLElement>} */
  const focusable = figure.querySelectorAll("a, button, .scroll");
  // A wide table scrolls as its links take the focus. One with no links must take it itself.
  const stops = [...focusable].filter((element) => !element.querySelector("a"));
  const choose = (/** @type {HTMLElement} */ chosen) => {
    for (const element of focusable) element.tabIndex = element === chosen ? 0 : -1;
  };
  choose(stops[0]);
  figure.setAttribute("aria-description", "The arrow keys move within the table, and Tab leaves it.");
  for (const [index, stop] of stops.entries()) {
    stop.addEventListener("focus", () => choose(stop));
    stop.addEventListener("keydown", (event) => {
      const scrollsSideways = stop.matches(".scroll") && /Left|Right/.test(event.key);
      const next = stopAfterKey(stops, index, event.key);
      if (!next || scrollsSideways || event.altKey || event.metaKey) return;
      event.preventDefault();
      next.focus();
    });
  }
}

for (const figure of document.querySelectorAll("figure")) {
  if (figure.matches(".table")) makeOneStop(figure);
}
