// What the controls share.
/* exported findIn, svgElement, withError */
"use strict";

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function findIn(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {...(string | Element)} children
 */
function svgElement(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/**
 * Writes a positive number with its standard error, rounded up, in the last digit: 4.5116(3).
 * One with no error gets eight digits.
 * @param {number} value
 * @param {number} error
 */
function withError(value, error) {
  const exponent = value < 1e-3 || value >= 1e3 ? Math.floor(Math.log10(value)) : 0;
  const power = exponent === 0 ? "" : `e${exponent}`;
  const [mantissa, spread] = [value / 10 ** exponent, error / 10 ** exponent];
  if (spread < 1e-12 * mantissa) return mantissa.toPrecision(8) + power;
  const decimals = Math.max(0, -Math.floor(Math.log10(spread / 0.9)));
  return `${mantissa.toFixed(decimals)}(${Math.ceil(spread * 10 ** decimals)})${power}`;
}
