// What a stroke draws: the tool, and the dot value or the kind of dot.
import {byId, make, setPressed} from "./dom.js";
import {MAIN, ROUNDING, highestValue} from "./dots.js";

/** @param {Bank} bank @returns {{value: number, label: string}[]} */
function inksOf(bank) {
  if (bank.dots === "rounding") return [{value: MAIN, label: "Main dots"}, {value: ROUNDING, label: "Rounding dots"}];
  return (bank.palette || []).map((color, value) => ({value, label: `Value ${value}, ${color}`})).slice(1);
}

export class Pen {
  /** @param {import("./model.js").Model} model */
  constructor(model) {
    this.model = model;
    this.bank = model.bank;
    this.erases = false;
    this.ink = 0;
    this.inkButtons = byId("inks", HTMLElement);
    this.takeBank();
    model.watch(() => this.show());
  }

  takeBank() {
    const isNewKind = !this.ink || this.bank.dots !== this.model.bank.dots;
    const bank = this.bank = this.model.bank;
    if (isNewKind) this.ink = bank.palette ? highestValue(bank) : MAIN;
    this.inkButtons.hidden = bank.dots === "mono";
    this.inkButtons.replaceChildren(...inksOf(bank).map(({value, label}) => {
      const attributes = {id: `ink-${value}`, title: `${label} (${value})`, "aria-label": label};
      const button = make("button", attributes, bank.palette ? String(value) : label.split(" ")[0]);
      button.onclick = () => this.chooseInk(value);
      if (bank.palette) button.className = "swatch";
      if (bank.palette) button.style.background = bank.palette[value];
      return button;
    }));
  }

  show() {
    if (this.bank !== this.model.bank) this.takeBank();
    setPressed(byId("pencil", HTMLElement), !this.erases);
    setPressed(byId("eraser", HTMLElement), this.erases);
    for (const {value} of inksOf(this.bank)) setPressed(byId(`ink-${value}`, HTMLElement), value === this.ink);
  }

  /** @param {boolean} erases */
  chooseTool(erases) {
    this.erases = erases;
    this.model.notify();
  }

  /**
   * Choosing a colour takes up the pencil; a kind of dot serves both tools.
   * @param {number} value
   */
  chooseInk(value) {
    if (!inksOf(this.bank).some((ink) => ink.value === value)) return;
    this.ink = value;
    this.chooseTool(this.erases && !this.bank.palette);
  }

  get drawsRounding() {
    return this.bank.dots === "rounding" && this.ink === ROUNDING;
  }

  /** The bits of a dot's value that the pen changes. */
  get mask() {
    return this.bank.dots === "rounding" ? this.ink : highestValue(this.bank);
  }

  /** In dots, how far right and down the pen's grid lies. */
  get offset() {
    return this.drawsRounding ? 0.5 : 0;
  }

  get rows() {
    return (this.drawsRounding && this.bank.rounding_rows) || this.bank.height;
  }
}
