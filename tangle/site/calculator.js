// Tc from three couplings, or the weak coupling from Tc, for numbers that the reader types.
/* global findIn, hasEngine, withEngine */
"use strict";

/** For each choice of what to find, the names of its inputs and an example. */
const questions = [
  { names: ["Jx", "Jy", "Jz"], example: ["0.5", "0.125", "1"] },
  { names: ["Tc", "Jz", "Jy/Jx"], example: ["2.5", "8", "1"] },
  { names: ["Tc", "Jx", "Jz"], example: ["2.45", "1", "1"] },
];

/**
 * @param {string} typed
 * @param {string} name
 * @returns {number | string} the number, or what is wrong with it
 */
function numberIn(typed, name) {
  const text = typed.trim().replace(/−/g, "-");
  const parts = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.exec(text);
  if (!parts) return `${name} must be a number such as 0.5 or 2e-3${text && `, not “${text}”`}.`;
  const size = Math.abs(Number(text));
  if (Number(parts[1]) !== 0 && !(size > 1e-90 && size < 1e90)) {
    return `${name} must be 0, or between 1e-90 and 1e90 in size.`;
  }
  return Number(text) < 0 && !/^J.$/.test(name) ? `${name} cannot be negative.` : Number(text);
}

/** @param {string} typed @returns {number | string} */
function spinIn(typed) {
  const spin = typed.trim().endsWith("/2") ? Number(typed.trim().slice(0, -2)) / 2 : Number(typed);
  const isSpin = Number.isInteger(2 * spin) && spin >= 0.5 && spin <= 100;
  return isSpin ? spin : "The doublet is one of 1/2, 1, 3/2 and so on up to 100.";
}

/**
 * @param {Engine} engine
 * @param {number[]} sizes of the three couplings
 * @param {number} kelvin
 * @param {string} suffix
 * @returns {string[]} a line on the paper's estimate, if this page can compute it
 */
function papersEstimate(engine, sizes, kelvin, suffix) {
  const [weak, middle, strong] = [...sizes].sort((a, b) => a - b);
  const [jx, jy] = [middle / strong, weak / strong];
  if (middle === 0) return [];
  if (jx < 1e-4) return ["For the paper’s method at such weak couplings, use the isingtc command."];
  const paper = Number(engine.temperature({ method: "crossing", j: [jx, jy, 1] }));
  const excess = (100 * (paper / engine.exports.trueTemperature(jx, jy) - 1)).toFixed(2);
  const shown = engine.withError(strong * kelvin * paper, 0);
  return [`The paper’s method gives ${shown}${suffix}, ${excess}% higher.`];
}

class Calculator {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    const select = (/** @type {string} */ name) => findIn(form, `[name=${name}]`, HTMLSelectElement);
    const inputs = (/** @type {string} */ name) =>
      [...form.querySelectorAll("input")].filter((input) => input.name === name);
    this.unknown = select("unknown");
    this.unit = select("unit");
    this.convention = select("convention");
    this.values = inputs("value");
    this.errors = inputs("error");
    this.spin = inputs("spin")[0];
    this.independent = inputs("independent")[0];
  }

  /** The old numbers would mean something else, so an example takes their place. */
  changeQuestion() {
    const { names, example } = questions[this.unknown.selectedIndex];
    for (const [i, name] of names.entries()) {
      findIn(document, `#name-${i}`, HTMLElement).textContent = name;
      this.values[i].value = example[i];
      this.errors[i].value = "";
    }
  }

  /** @returns {(number | string)[]} three values, three errors and the spin, or their faults */
  read() {
    const { names } = questions[this.unknown.selectedIndex];
    this.spin.disabled = !this.convention.selectedOptions[0].hasAttribute("data-doublet");
    const read = [
      ...this.values.map((field, i) => numberIn(field.value, names[i])),
      ...this.errors.map((field, i) => numberIn(field.value.trim() || "0", `The error of ${names[i]}`)),
      this.spin.disabled ? 1 : spinIn(this.spin.value),
    ];
    for (const [i, field] of [...this.values, ...this.errors, this.spin].entries()) {
      field.setAttribute("aria-invalid", String(typeof read[i] === "string"));
    }
    return read;
  }

  /** @param {Engine} engine @returns {string} a line for each thing to be said */
  report(engine) {
    const read = this.read();
    const complaints = read.filter((value) => typeof value === "string");
    if (complaints.length > 0) return complaints.join("\n");
    const [a, b, c, aError, bError, cError, spin] = read.map((value) => Math.abs(Number(value)));
    const { selectedIndex: unknown } = this.unknown;
    const kelvin = engine.exports.kelvin(this.unit.selectedIndex, this.convention.selectedIndex, spin);
    const hasUnit = this.unit.value !== "none";
    engine.write(hasUnit ? ` ${this.unit.value}` : "");
    const lines = [engine.read(engine.exports.report(
      unknown, a, b, c, aError, bError, cError, kelvin, this.independent.checked))];
    if (unknown === 0) lines.push(...papersEstimate(engine, [a, b, c], kelvin, hasUnit ? " K" : ""));
    if (read.some((value) => Number(value) < 0)) {
      lines.push("Signs do not matter: flipping alternate planes undoes them.");
    }
    return lines.join("\n");
  }
}

function startCalculator() {
  const form = findIn(document, "#calculator", HTMLFormElement);
  const output = findIn(form, "output", HTMLElement);
  const calculator = new Calculator(form);
  const answer = () => withEngine(output, (engine) => calculator.report(engine));
  let pause = 0; // the paper's method takes longer than a keystroke
  const answerSoon = () => {
    output.setAttribute("aria-busy", "true");
    clearTimeout(pause);
    pause = setTimeout(answer, 200);
  };
  calculator.unknown.addEventListener("change", () => calculator.changeQuestion());
  form.addEventListener("input", answerSoon);
  form.addEventListener("change", answerSoon);
  form.hidden = false;
  // The first answer waits until it can be seen, so that it does not hold up the page.
  new IntersectionObserver((sightings, observer) => {
    if (!sightings.some((sighting) => sighting.isIntersecting)) return;
    observer.disconnect();
    answer();
  }).observe(form);
}

if (hasEngine) startCalculator();
