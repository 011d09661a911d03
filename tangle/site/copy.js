// Buttons that copy a display as TeX, and a table as CSV or LaTeX.
/* global findIn */
"use strict";

/** @param {Element} formula @returns {string} KaTeX keeps its source in it */
function texOf(formula) {
  return findIn(formula, "annotation", Element).textContent || "";
}

/**
 * @param {Node} node
 * @param {(text: string) => string} fromText
 * @param {(tex: string) => string} fromTex
 * @returns {string}
 */
function contentOf(node, fromText, fromTex) {
  if (node instanceof Element && node.matches(".math")) {
    const mark = node.querySelector(".punctuation");
    return fromTex(texOf(node)) + (mark ? contentOf(mark, fromText, fromTex) : "");
  }
  if (node instanceof Text) return fromText(node.data);
  return [...node.childNodes].map((child) => contentOf(child, fromText, fromTex)).join("");
}

/** @param {Element} figure @returns {HTMLElement[][]} the list of weights has one cell to a row */
function cellsOf(figure) {
  const table = figure.querySelector("table");
  if (table) return [...table.rows].map((row) => [...row.cells]);
  return [...figure.querySelectorAll("li")].map((item) => [item]);
}

/** @param {HTMLElement} cell */
function columnsOf(cell) {
  return cell instanceof HTMLTableCellElement ? cell.colSpan : 1;
}

/** @param {string} text @returns {string} quoted, and marked as text if it could run as a formula */
function csvCell(text) {
  const safe = /^[-+=@]/.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /[",;\n]/.test(safe) ? `"${safe.replace(/"/g, '""')}"` : safe;
}

/**
 * A heading over several columns is given in each. Tables 1 and 2 give the published numbers alone,
 * so that a spreadsheet reads them; the page's footer offers ours.
 * @param {Element} shown
 * @returns {string}
 */
function csvOf(shown) {
  const figure = /** @type {Element} */ (shown.cloneNode(true));
  figure.querySelectorAll(".diff .ours, .diff .true").forEach((ours) => ours.remove());
  const fromText = (/** @type {string} */ text) => text.replace(/−/g, "-");
  const fromTex = (/** @type {string} */ tex) => tex.replace(/[\\_{}]/g, "");
  const cells = (/** @type {HTMLElement} */ cell) =>
    Array(columnsOf(cell)).fill(csvCell(contentOf(cell, fromText, fromTex).trim()));
  return cellsOf(figure).map((row) => `${row.flatMap(cells).join(",")}\n`).join("");
}

/** @type {Record<string, string>} */
const latexOfLetter = {
  "%": "\\%", "&": "\\&", "#": "\\#", "_": "\\_", "|": "$|$", "<": "$<$", ">": "$>$", "−": "$-$",
  "×": "$\\times$", "±": "$\\pm$", "≈": "$\\approx$", "≠": "$\\ne$", "–": "--", "†": "\\dag{}",
  "‡": "\\ddag{}", "§": "\\S{}", "^": "\\^{}",
};

/** @param {Element} figure @returns {string} a tabular that needs no package */
function latexOf(figure) {
  const fromText = (/** @type {string} */ text) =>
    [...text].map((letter) => latexOfLetter[letter] || letter).join("");
  const cell = (/** @type {HTMLElement} */ element) => {
    const text = contentOf(element, fromText, (tex) => `$${tex}$`).trim();
    const columns = columnsOf(element);
    return columns > 1 ? `\\multicolumn{${columns}}{c}{${text}}` : text;
  };
  const rows = cellsOf(figure);
  const lines = rows.map((row) => `${row.map(cell).join(" & ")} \\\\`);
  lines.splice(figure.querySelectorAll("thead tr").length, 0, "\\hline");
  const columns = "l".repeat(rows[rows.length - 1].length);
  return [`\\begin{tabular}{${columns}}`, ...lines, "\\end{tabular}", ""].join("\n");
}

/** @param {string} label @param {() => string} text */
function copyButton(label, text) {
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = label;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "copied";
    } catch (error) {
      button.textContent = `not copied: ${error}`;
    }
    setTimeout(() => (button.textContent = label), 2000);
  });
  return button;
}

for (const display of document.querySelectorAll("main .equation")) {
  findIn(display, ".links", HTMLElement).append(copyButton("copy TeX", () => texOf(display)));
}
for (const figure of document.querySelectorAll("figure.table")) {
  const links = document.createElement("p");
  links.className = "links";
  links.append(copyButton("copy CSV", () => csvOf(figure)));
  links.append(copyButton("copy LaTeX", () => latexOf(figure)));
  figure.append(links);
}
