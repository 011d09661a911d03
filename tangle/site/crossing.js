// The two curves L kappa_L, their crossing and the true Tc, under two sliders.
/* global findIn, hasEngine, svgElement, withEngine */
"use strict";

const plotArea = { left: 50, right: 432, top: 8, bottom: 244 };

/**
 * @param {number} low
 * @param {number} high
 * @returns {[number, string][]} about five round numbers between the two, with their labels
 */
function ticksBetween(low, high) {
  const decade = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = decade * ([1, 2, 5].find((factor) => (high - low) / (factor * decade) <= 6) || 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => {
    const tick = (first + i) * step;
    return [tick, tick.toFixed(decimals)];
  });
}

/**
 * @param {(size: number, t: number) => number} scaledKappa
 * @param {number} crossing
 * @param {number} truth
 * @returns {Element[]} the drawing
 */
function crossingPlot(scaledKappa, crossing, truth) {
  const { left, right, top, bottom } = plotArea;
  const [cold, hot] = [0.88 * truth, 1.2 * truth];
  const highest = 1.08 * scaledKappa(3, hot);
  const x = (/** @type {number} */ t) => left + ((right - left) * (t - cold)) / (hot - cold);
  const y = (/** @type {number} */ value) => bottom - ((bottom - top) * value) / highest;
  /** @type {(words: string, x: number, y: number, anchor: string, style?: string) => Element} */
  const label = (words, x, y, anchor, style = "") =>
    svgElement("text", { x, y, "text-anchor": anchor, class: style }, words);
  /** @type {(d: string, style: string) => Element} */
  const path = (d, style) => svgElement("path", { d, class: style });

  const parts = [];
  for (const [t, text] of ticksBetween(cold, hot)) {
    parts.push(path(`M${x(t)} ${top}V${bottom}`, "grid"), label(text, x(t), bottom + 17, "middle"));
  }
  for (const [value, text] of ticksBetween(0, highest)) {
    parts.push(path(`M${left} ${y(value)}H${right}`, "grid"), label(text, left - 5, y(value) + 4, "end"));
  }
  const temperatures = Array.from({ length: 25 }, (_, i) => cold + ((hot - cold) * i) / 24);
  for (const size of [2, 3]) {
    const points = temperatures.map((t) => `${x(t)} ${y(scaledKappa(size, t))}`);
    const t = temperatures[21];
    const height = y(scaledKappa(size, t)) + (size === 2 ? 20 : -8);
    parts.push(path(`M${points.join("L")}`, `curve size-${size}`));
    parts.push(label(`${size} × ${size}`, x(t), height, size === 2 ? "start" : "end", `size-${size}`));
  }
  const meeting = y(scaledKappa(2, crossing));
  parts.push(
    path(`M${left} ${top}V${bottom}H${right}`, "axis"),
    path(`M${x(truth)} ${top}V${bottom}`, "axis truth"),
    path(`M${x(crossing)} ${meeting}V${bottom}`, "axis"),
    svgElement("circle", { cx: x(crossing), cy: meeting, r: 4 }),
    label("true Tc", x(truth) - 6, top + 16, "end"),
    label("crossing", x(crossing) + 6, bottom - 8, "start"),
    label("L κ", left + 6, top + 16, "start"),
    label("kT / Jz", (left + right) / 2, bottom + 40, "middle"));
  return parts;
}

function startCrossingExplorer() {
  const form = findIn(document, "#crossing-explorer", HTMLFormElement);
  const sliders = [...form.querySelectorAll("input")];
  const redraw = () =>
    withEngine(findIn(form, "output", HTMLElement), (engine) => {
      const { exports } = engine;
      for (const slider of sliders) {
        /** @type {Element} */ (slider.nextElementSibling).textContent = slider.valueAsNumber.toFixed(2);
      }
      const [jx, ratio] = sliders.map((slider) => slider.valueAsNumber);
      const jy = jx * ratio;
      const crossing = exports.crossing(jx, jy);
      const truth = exports.trueTemperature(jx, jy);
      const plot = crossingPlot((size, t) => size * exports.kappa(size, jx, jy, t), crossing, truth);
      findIn(form, "svg", SVGElement).replaceChildren(...plot);
      const excess = (100 * (crossing / truth - 1)).toFixed(2);
      return `The curves cross at ${crossing.toFixed(5)}, which is ${excess}% above the true ` +
        `${engine.withError(truth, exports.trueUncertainty(jx, jy))}.`;
    });
  form.addEventListener("input", redraw);
  form.hidden = false;
  redraw();
}

if (hasEngine) startCrossingExplorer();
