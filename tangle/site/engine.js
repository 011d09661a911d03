// The C++ of the article, compiled to WebAssembly. The page's scripts hold no physics of their own.
/* exported hasEngine, withEngine */
"use strict";

const hasEngine = "WebAssembly" in window && window.isingtcModule !== undefined;

class Engine {
  /** @param {Exports} exports */
  constructor(exports) {
    this.exports = exports;
  }

  /** @param {number} address @returns {string} the C string there */
  read(address) {
    const bytes = new Uint8Array(this.exports.memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /** @param {string} text for the next call */
  write(text) {
    const bytes = new TextEncoder().encode(text);
    const address = this.exports.reserveText(bytes.length);
    new Uint8Array(this.exports.memory.buffer, address).set(bytes);
  }

  /** @param {Root} root @returns {string} kTc/Jz, to 55 digits */
  temperature({ method, j }) {
    this.write(method);
    return this.read(this.exports.temperature(...j));
  }

  /** @param {number} value @param {number} error @returns {string} as in 4.5116(3) */
  withError(value, error) {
    return this.read(this.exports.withError(value, error));
  }

  /** @param {string} name @returns {string[]} the items of that list of the appendix */
  appendixList(name) {
    this.write(name);
    return this.read(this.exports.appendixList()).trim().split("\n");
  }
}

/** @returns {Promise<Engine>} */
async function startEngine() {
  const bytes = Uint8Array.from(atob(window.isingtcModule || ""), (byte) => byte.charCodeAt(0));
  const fail = (/** @type {number} */ message) => {
    throw new Error(engine.read(message));
  };
  // The C library links in calls for files and the environment. The page has neither.
  const system = new Proxy({}, { get: () => () => 0 });
  const imports = { env: { fail }, wasi_snapshot_preview1: system };
  const { instance } = await WebAssembly.instantiate(bytes, imports);
  /** @type {Engine} */
  const engine = new Engine(/** @type {Exports & WebAssembly.Exports} */ (instance.exports));
  engine.exports._initialize();
  return engine;
}

/** @type {Promise<Engine> | null} */
let runningEngine = null;

/**
 * Shows in `output` the text that `task` returns, or why it failed.
 * @param {HTMLElement} output
 * @param {(engine: Engine) => string} task
 */
function withEngine(output, task) {
  output.setAttribute("aria-busy", "true");
  runningEngine = runningEngine || startEngine();
  runningEngine
    .then(task)
    .catch((error) => {
      runningEngine = null; // a C++ throw leaves its stack as it was
      return `The computation failed: ${error.message}.`;
    })
    .then((text) => {
      output.textContent = text;
      output.removeAttribute("aria-busy");
    });
}
