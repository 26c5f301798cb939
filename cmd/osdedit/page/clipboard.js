// Copy and paste. The system's clipboard gets the rows as text, so they also go to and from font JSON.
import {MAIN, dotsOf, fitted} from "./dots.js";

/**
 * Rows of dots, bare or in JSON's quotes; or none.
 * @param {string} text
 */
function rowsIn(text) {
  const quoted = (text.match(/"[.#0-7]{2,}"/g) || []).map((row) => row.slice(1, -1));
  const rows = quoted.length ? quoted : text.trim().split(/\s+/);
  return rows.length > 1 && rows.every((row) => /^[.#0-7]+$/.test(row)) ? rows : [];
}

export class Clipboard {
  /** @param {import("./model.js").Model} model @param {import("./pen.js").Pen} pen */
  constructor(model, pen) {
    this.model = model;
    this.pen = pen;
    /** @type {string[]} */
    this.rows = [];
  }

  /** @returns {string} the rows as text */
  copy() {
    if (this.model.glyph) this.rows = this.model.glyph.rows;
    this.model.notify();
    return `${this.rows.join("\n")}\n`;
  }

  /**
   * Pastes the rows in `text`, or without any text those last copied.
   * @param {string} [text]
   */
  paste(text) {
    const rows = text ? rowsIn(text) : this.rows;
    const ink = this.model.bank.palette ? this.pen.ink : MAIN;
    if (rows.length) this.model.changeDots((bank) => fitted(bank, dotsOf(rows), ink));
  }
}
