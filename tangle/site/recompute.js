// The button in a trail that works its entry out afresh.
/* global findIn, hasEngine, withEngine */
"use strict";

/** @param {string} number in decimal @returns {string} its digits from the first that is not 0 */
function significantDigits(number) {
  return number.replace(".", "").replace(/^0+/, "");
}

/**
 * @param {Engine} engine
 * @param {Recipe} recipe
 * @returns {string} the fresh result, above the published one
 */
function recomputed(engine, recipe) {
  if (recipe.kind === "list") {
    const derived = engine.appendixList(recipe.name);
    const equal = recipe.printed.filter((item, i) => item === derived[i]).length;
    return `Derived here: ${derived.length} items.\n` +
      `Published: ${recipe.printed.length} items, of which ${equal} are the same.`;
  }
  if (recipe.kind === "percentage") {
    const [estimate, against] = [recipe.estimate, recipe.against].map((side) =>
      typeof side === "string" ? side : engine.temperature(side).replace(/(\.\d{3}).*/, "$1"));
    const percent = (100 * (Number(estimate) / Number(against) - 1)).toFixed(4);
    return `Computed here from ${estimate} against ${against}, and as published:\n` +
      `${percent}\n${recipe.published}`;
  }
  const fresh = engine.temperature(recipe.root).slice(0, recipe.proven.length);
  const [ours, proven] = [fresh, recipe.proven].map(significantDigits);
  const differing = [...proven].findIndex((digit, i) => digit !== ours[i]);
  const agreement = fresh === recipe.proven
    ? `All ${proven.length} digits are the proven ones.`
    : `Only ${Math.max(0, differing)} of ${proven.length} digits are the proven ones.`;
  return `Computed here, and as published:\n${fresh}\n${recipe.published}\n${agreement}`;
}

for (const panel of hasEngine ? document.querySelectorAll(".recompute") : []) {
  findIn(panel, "button", HTMLElement).addEventListener("click", () => {
    const recipe = JSON.parse(panel.getAttribute("data-recipe") || "");
    withEngine(findIn(panel, "output", HTMLElement), (engine) => recomputed(engine, recipe));
  });
  panel.removeAttribute("hidden");
}
