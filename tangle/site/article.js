// Formulas, and the links that open a trail or unfold a place.
"use strict";

/** Typesets what the build has not. An error is left to reach the console, where the tests see it. */
function typeset() {
  for (const formula of document.querySelectorAll(".math")) {
    const displayMode = formula.classList.contains("display");
    if (!formula.firstElementChild) katex.render(formula.textContent || "", formula, { displayMode });
    keepPunctuation(formula);
  }
}

/**
 * Moves a following comma or full stop into the formula, so that no line starts with it.
 * @param {Element} formula
 */
function keepPunctuation(formula) {
  const after = formula.nextSibling;
  const last = formula.querySelector(".katex-html > :last-child");
  if (last && after instanceof Text && /^[,.;:)]/.test(after.data)) {
    const mark = document.createElement("span");
    mark.className = "punctuation";
    mark.textContent = after.data[0];
    last.append(mark);
    after.deleteData(0, 1);
  }
}

/**
 * Shrinks a wide equation to its column, down to a size still legible; past that it scrolls.
 * @param {ParentNode} within
 */
function fitEquations(within) {
  /** @type {NodeListOf<HTMLElement>} */
  const formulas = within.querySelectorAll(".math.display");
  for (const formula of formulas) {
    formula.style.fontSize = "";
    const fit = formula.clientWidth / formula.scrollWidth;
    if (fit < 1) formula.style.fontSize = `${Math.max(0.68, fit * 0.97)}em`;
  }
}

/** @returns {HTMLElement | null} what the URL's fragment names */
function target() {
  return document.getElementById(location.hash.slice(1).replace(/%3A/gi, ":"));
}

/** Opens the trail, or unfolds and shows the place, that the URL's fragment names. */
function followFragment() {
  const place = target();
  document.querySelectorAll("dialog").forEach((trail) => trail.close());
  if (place instanceof HTMLDialogElement) {
    const links = `a[href="#${place.id}"]`;
    const entry = document.querySelector(`${links}.entry`) || document.querySelector(links);
    if (entry instanceof HTMLElement && !document.querySelector(`${links}:focus`)) entry.focus();
    place.showModal();
    fitEquations(place);
  } else if (place) {
    const folded = place.closest("details");
    if (folded) folded.open = true;
    place.scrollIntoView();
  }
}

for (const trail of document.querySelectorAll("dialog")) {
  // Without its fragment in the URL, the same entry can be opened again.
  trail.addEventListener("close", () => {
    if (target() === trail && !trail.open) history.replaceState(null, "", location.href.split("#")[0]);
  });
  trail.addEventListener("click", (event) => {
    if (event.target === trail) trail.close(); // the backdrop
  });
}

typeset();
addEventListener("hashchange", followFragment);
addEventListener("resize", () => fitEquations(document));
addEventListener("load", async () => {
  await document.fonts.ready;
  fitEquations(document);
  followFragment();
  document.body.classList.add("ready");
});
