// Tc and its error, for couplings that the reader types.
/* global findIn, hasEngine, withEngine */
"use strict";

/**
 * @param {HTMLInputElement} field
 * @returns {number | string} its number, or what is wrong with it
 */
function couplingIn(field) {
  const text = field.value.trim().replace(/−/g, "-");
  const parts = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.exec(text);
  if (!parts) {
    return `${field.name} must be a number such as 0.5 or 2e-3${text && `, not “${text}”`}.`;
  }
  const size = Math.abs(Number(text));
  const inRange = Number(parts[1]) === 0 || (size >= 1e-100 && size <= 1e100);
  return inRange ? Number(text) : `${field.name} must be 0, or from 1e-100 to 1e100 in size.`;
}

/**
 * @param {Engine} engine
 * @param {number[]} couplings
 * @param {HTMLOptionElement} unit its value is that of one unit in kelvin
 * @returns {string} a line for each thing to be said
 */
function temperatureReport(engine, couplings, unit) {
  const [weak, middle, strong] = couplings.map(Math.abs).sort((a, b) => a - b);
  const [name, suffix] = unit.text === "none" ? ["kTc", ""] : ["Tc", " K"];
  if (middle === 0) return `${name} = 0${suffix}\nWith fewer than two couplings, nothing orders.`;
  const [jx, jy] = [middle / strong, weak / strong];
  if (jx < 1e-100) return "The middle coupling must be at least 1e-100 of the strongest.";

  const scale = strong * Number(unit.value);
  const tc = engine.exports.trueTemperature(jx, jy);
  const basis = jy === 0 ? "This is Onsager’s exact value." : "Estimated; the brackets hold one standard error.";
  const error = engine.exports.trueUncertainty(jx, jy);
  const lines = [`${name} = ${engine.withError(scale * tc, scale * error)}${suffix}`, basis];
  if (engine.exports.isExtrapolated(jx, jy)) {
    lines.push("It is extrapolated beyond the simulated couplings.");
  }
  if (jx >= 1e-4) {
    const paper = Number(engine.temperature({ method: "crossing", j: [jx, jy, 1] }));
    const excess = (100 * (paper / tc - 1)).toFixed(2);
    lines.push(`The paper’s method gives ${engine.withError(scale * paper, 0)}${suffix}, ${excess}% higher.`);
  } else {
    lines.push("For the paper’s method at such weak couplings, use the isingtc command.");
  }
  if (couplings.some((coupling) => coupling < 0)) {
    lines.push("Signs do not matter: flipping alternate planes undoes them.");
  }
  return lines.join("\n");
}

function startCalculator() {
  const form = findIn(document, "#calculator", HTMLFormElement);
  const fields = [...form.querySelectorAll("input")];
  const answer = () =>
    withEngine(findIn(form, "output", HTMLElement), (engine) => {
      const values = fields.map(couplingIn);
      fields.forEach((field, i) => {
        field.setAttribute("aria-invalid", String(typeof values[i] === "string"));
      });
      const complaints = values.filter((value) => typeof value === "string");
      if (complaints.length > 0) return complaints.join("\n");
      const unit = findIn(form, "option:checked", HTMLOptionElement);
      return temperatureReport(engine, values.map(Number), unit);
    });
  let pause = 0; // the paper's method takes longer than a keystroke
  form.addEventListener("input", () => {
    findIn(form, "output", HTMLElement).setAttribute("aria-busy", "true");
    clearTimeout(pause);
    pause = setTimeout(answer, 200);
  });
  form.hidden = false;
  // The first answer waits until it can be seen, so that it does not hold up the page.
  new IntersectionObserver((sightings, observer) => {
    if (!sightings.some((sighting) => sighting.isIntersecting)) return;
    observer.disconnect();
    answer();
  }).observe(form);
}

if (hasEngine) startCalculator();
