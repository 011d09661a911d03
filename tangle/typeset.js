// Usage: node typeset.js FOLDER
// Typesets the formulas of a woven site in advance, so that a reader needs no scripts for them.
/* eslint-env node */
"use strict";

const fs = require("fs");
const path = require("path");

const site = path.resolve(process.argv[2]);
const { renderToString } = require(path.join(site, "katex/katex.min.js"));
const page = path.join(site, "index.html");

/** @param {string} html */
function unescaped(html) {
  return html.replace(/&lt;/g, "<").replace(/&gt;/g, ">").replace(/&amp;/g, "&");
}

fs.writeFileSync(page, fs.readFileSync(page, "utf8").replace(
  /(class="math( display)?">)([^<]+)/g,
  (/** @type {string[]} */ ...[, opening, display, tex]) =>
    opening + renderToString(unescaped(tex), { displayMode: display !== undefined })));
