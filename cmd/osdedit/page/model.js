// The font as saved, the edits over it, their history, and the chosen glyph. Glyphs never change in
// place, so a view can tell by identity which are new.
import {dotsOf, highestValue, rowsOf} from "./dots.js";
import {charactersOf} from "./labels.js";

/** @typedef {{key: string, before: Glyph, after: Glyph}} Step */

/** @param {Bank} bank @param {number} code */
export function keyOf(bank, code) {
  return `${bank.name}:${code}`;
}

/** @param {Glyph} a @param {Glyph} b */
export function isSameGlyph(a, b) {
  const essence = (/** @type {Glyph} */ glyph) => JSON.stringify([glyph.rows, charactersOf(glyph), glyph.name]);
  return essence(a) === essence(b);
}

/**
 * Why the code cannot be drawn in, or "".
 * @param {Bank} bank
 * @param {number} code
 */
export function lockOf(bank, code) {
  if (bank.reserved.includes(code)) return `This code is reserved for ${bank.reserved_for}.`;
  const mustBeBlank = code === bank.blank_code && bank.blank_is === "required";
  return mustBeBlank ? "This code is the transparent space, and must stay blank." : "";
}

/**
 * Whether it holds just what the ROM has where no glyph is.
 * @param {Bank} bank
 * @param {Glyph} glyph
 */
export function isUnused(bank, glyph) {
  const [unusedRow] = rowsOf([Array(bank.width).fill(bank.unused_is_solid ? highestValue(bank) : 0)]);
  return !glyph.char && !glyph.name && glyph.rows.every((row) => row === unusedRow);
}

/** @param {Font} font @returns {Bank[]} */
function banksOf(font) {
  return font.part.banks.map((layout, index) => ({...layout, ...font.choices.banks[index]}));
}

export class Model {
  /** @param {Font} font */
  constructor(font) {
    this.font = font;
    this.banks = banksOf(font);
    /** @type {GlyphTable} */
    this.edits = {};
    /** @type {Step[]} */
    this.done = [];
    /** @type {Step[]} */
    this.undone = [];
    /** @type {(() => void)[]} */
    this.listeners = [];
    /** @type {Record<string, number | undefined>} the code last chosen, by the bank's name */
    this.lastCodes = {};
    this.bank = this.banks[0];
    this.code = this.startingCode(this.bank);
  }

  /**
   * Calls `listener` now, and after every change.
   * @param {() => void} listener
   */
  watch(listener) {
    this.listeners.push(listener);
    listener();
  }

  notify() {
    for (const listener of this.listeners) listener();
  }

  get key() {
    return keyOf(this.bank, this.code);
  }

  get editCount() {
    return Object.keys(this.edits).length;
  }

  /** The chosen glyph, unless its code is locked. */
  get glyph() {
    return lockOf(this.bank, this.code) ? undefined : this.glyphAt(this.key);
  }

  /** Whether the chosen glyph is all lit only because nothing was drawn there. */
  get isUnusedSolid() {
    return this.bank.unused_is_solid && this.glyph !== undefined && isUnused(this.bank, this.glyph);
  }

  /**
   * A reserved code has none.
   * @param {string} key
   * @returns {Glyph | undefined}
   */
  glyphAt(key) {
    return this.edits[key] || this.font.glyphs[key];
  }

  /**
   * The glyph's own characters, or else the one that text takes it for.
   * @param {Bank} bank
   * @param {number} code
   */
  charactersAt(bank, code) {
    const glyph = this.glyphAt(keyOf(bank, code));
    if (glyph && glyph.char) return charactersOf(glyph);
    const saved = this.font.glyphs[keyOf(bank, code)];
    return bank.characters[code] && !saved.char ? [String.fromCodePoint(bank.characters[code])] : [];
  }

  /** @param {Bank} bank */
  codesOf(bank) {
    return Array.from({length: bank.last_code - bank.first_code + 1}, (_, index) => bank.first_code + index);
  }

  /** @param {Bank} bank @param {string} character */
  codeShowing(bank, character) {
    return this.codesOf(bank).find((code) => this.charactersAt(bank, code).includes(character));
  }

  /** @param {Bank} bank */
  startingCode(bank) {
    const code = this.codeShowing(bank, "A");
    return code === undefined ? bank.first_code : code;
  }

  /** @param {Bank} bank @param {number} code */
  select(bank, code) {
    this.lastCodes[this.bank.name] = this.code;
    this.bank = bank;
    this.code = Math.min(Math.max(code, bank.first_code), bank.last_code);
    this.notify();
  }

  /** @param {Bank} bank */
  selectBank(bank) {
    const code = bank === this.bank ? this.code : this.lastCodes[bank.name];
    this.select(bank, code === undefined ? this.startingCode(bank) : code);
  }

  /** @param {string} key @param {Glyph} glyph */
  put(key, glyph) {
    if (isSameGlyph(glyph, this.font.glyphs[key])) delete this.edits[key];
    else this.edits[key] = glyph;
  }

  /**
   * Changes the chosen glyph.
   * @param {Partial<Glyph>} changes
   * @param {Step} [stroke] the step to continue, so that a drag is undone at once
   * @returns {Step | undefined} the step that it is part of
   */
  change(changes, stroke) {
    const before = this.glyph;
    const after = before && {...before, ...changes};
    if (!before || !after || isSameGlyph(before, after)) return stroke;
    const continues = stroke && stroke === this.done[this.done.length - 1] && stroke.key === this.key;
    const step = continues ? stroke : {key: this.key, before, after};
    step.after = after;
    if (!continues) this.done.push(step);
    this.undone = [];
    this.put(this.key, after);
    this.notify();
    return step;
  }

  /** @param {(bank: Bank, dots: Dots) => Dots} redraw @param {Step} [stroke] */
  changeDots(redraw, stroke) {
    return this.glyph && this.change({rows: rowsOf(redraw(this.bank, dotsOf(this.glyph.rows)))}, stroke);
  }

  /** @param {Step[]} from @param {Step[]} to @param {"before" | "after"} side */
  retrace(from, to, side) {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    this.put(step.key, step[side]);
    const [name, code] = step.key.split(":");
    this.select(this.banks.find((bank) => bank.name === name) || this.bank, Number(code));
  }

  undo() {
    this.retrace(this.done, this.undone, "before");
  }

  redo() {
    this.retrace(this.undone, this.done, "after");
  }

  /** What the chosen glyph's drawing replaces; if it replaces nothing, the glyph as saved. */
  get original() {
    return this.font.originals[this.key] || this.font.glyphs[this.key];
  }

  revert() {
    const {rows, char, name} = this.original;
    this.change({rows, char, name});
  }

  /**
   * Takes the font as it now is on disk.
   * @param {Font} font
   * @param {GlyphTable} edits those to keep over it
   */
  adopt(font, edits) {
    const bankIndex = this.banks.indexOf(this.bank);
    this.font = font;
    this.banks = banksOf(font);
    this.bank = this.banks[bankIndex];
    this.edits = {};
    for (const [key, glyph] of Object.entries(edits)) this.put(key, glyph);
    this.notify();
  }

  forgetHistory() {
    this.done = [];
    this.undone = [];
  }
}
