// Picking an orbit shows its states and its row of weights, as the report derived them.
/* global findIn, svgElement */
"use strict";

/** @param {number} pattern bit x + 3y is set where the spin is down */
function patternDrawing(pattern) {
  const spins = Array.from({ length: 9 }, (_, site) => (pattern >> site & 1 ? "down" : "up"));
  const circles = spins.map((spin, site) => svgElement("circle", {
    cx: 5 + 10 * (site % 3), cy: 5 + 10 * Math.floor(site / 3), r: 3.8, class: spin }));
  return svgElement("svg", { viewBox: "0 0 30 30", role: "img", "aria-label": spins.join(" ") }, ...circles);
}

function startOrbitPicker() {
  const form = findIn(document, "#orbit-picker", HTMLFormElement);
  const show = () => {
    const choice = findIn(form, "input:checked", HTMLInputElement);
    /** @type {Orbit} */
    const { states, weights } = JSON.parse(choice.dataset.orbit || "");
    findIn(form, "output", HTMLElement).textContent = `Orbit ${choice.value} holds ` +
      (states.length === 1 ? "this state and its flipped image."
        : `these ${states.length} states and their flipped images.`);
    findIn(form, ".states", HTMLElement).replaceChildren(...states.map(patternDrawing));
    form.querySelectorAll("tbody tr").forEach((row, s) => {
      row.querySelectorAll("td").forEach((cell, j) => {
        cell.textContent = String(weights[j][s]).replace("-", "−");
        cell.className = weights[j][s] === 0 ? "zero" : "";
      });
    });
  };
  form.addEventListener("input", show);
  form.querySelectorAll("[hidden]").forEach((part) => part.removeAttribute("hidden"));
  show();
}

startOrbitPicker();
