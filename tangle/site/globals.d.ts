declare const katex: { render(tex: string, into: Element, options: object): void };

interface Window {
  /** The WebAssembly module in base 64. Only `make web` supplies it. */
  isingtcModule?: string;
}

/** src/web/exports.cpp and calculator.cpp say what these do. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  reserveText(bytes: number): number;
  temperature(jx: number, jy: number, jz: number): number;
  withError(value: number, error: number): number;
  appendixList(): number;
  kappa(size: number, jx: number, jy: number, t: number): number;
  crossing(jx: number, jy: number): number;
  trueTemperature(jx: number, jy: number): number;
  trueUncertainty(jx: number, jy: number): number;
  kelvin(unit: number, convention: number, spin: number): number;
  report(unknown: number, a: number, b: number, c: number, aError: number, bError: number,
    cError: number, kelvin: number, independent: boolean): number;
}

/** A temperature to solve for. */
interface Root {
  method: string;
  j: [number, number, number];
}

/** How to work an entry out: tangle/isingtc-controls-html.el writes these. */
type Recipe =
  | { kind: "root"; root: Root; published: string; proven: string }
  | { kind: "percentage"; estimate: Root | string; against: Root | string; published: string }
  | { kind: "list"; name: string; printed: string[] };

interface Orbit {
  states: number[];
  weights: number[][];
}

// For tangle/typeset.js, which runs in Node.
declare function require(name: string): any;
declare const process: { argv: string[] };
declare module "fs";
declare module "path";
