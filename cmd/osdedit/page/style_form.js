// The controls for how typed text is shown. Every choice comes from the library.
import {byId, make, offer} from "./dom.js";
import {showsChosenBank} from "./sample.js";

/** Its dots are large enough to judge, and it leaves room for a sentence. */
const MOST_COLUMNS_AT_FIRST = 20;

/** A still picture would not show it. */
const USELESS_SWITCH = "flash";

/**
 * Named colours come before the many that have only numbers.
 * @param {string[]} colors
 */
function namedFirst(colors) {
  return [...colors].sort((a, b) => Number(a.startsWith("#")) - Number(b.startsWith("#")));
}

export class StyleForm {
  /** @param {import("./model.js").Model} model */
  constructor(model) {
    this.model = model;
    this.modeSelect = byId("mode", HTMLSelectElement);
    this.sizeSelect = byId("size", HTMLSelectElement);
    this.colorSelect = byId("color", HTMLSelectElement);
    this.backgroundSelect = byId("background", HTMLSelectElement);
    this.switchBox = byId("switches", HTMLElement);
    this.switches = new Set(["border"]);
    this.bankName = "";
    this.modeSelect.onchange = () => {
      this.offerForMode();
      model.notify();
    };
    this.sizeSelect.onchange = this.colorSelect.onchange = this.backgroundSelect.onchange = () => model.notify();
    model.watch(() => this.followBank());
  }

  followBank() {
    const {model} = this;
    if (this.bankName === model.bank.name) return;
    this.bankName = model.bank.name;
    const names = this.modes.map(({name}) => name);
    offer(this.modeSelect, names, names[0]);
    const switches = new Set([...this.modes.flatMap((mode) => mode.switches), ...model.font.choices.switches]);
    switches.delete(USELESS_SWITCH);
    this.switchBox.replaceChildren(...Array.from(switches, (name) => this.makeSwitch(name)));
    this.offerForMode();
  }

  offerForMode() {
    const {sizes, colors, backgrounds} = this.mode;
    const named = sizes.filter((size) => size.alias);
    const first = named.find((size) => size.columns_in_view <= MOST_COLUMNS_AT_FIRST) || named.pop() || sizes[0];
    const labels = new Map(sizes.map(({name, alias}) => [name, alias ? `${name}, ${alias}` : name]));
    offer(this.sizeSelect, [...labels.keys()], first.name, (name) => labels.get(name) || name);
    offer(this.colorSelect, namedFirst(colors), "white");
    const hasOnlyScreens = !backgrounds.length && this.model.font.choices.has_screen_background;
    offer(this.backgroundSelect, ["none", ...namedFirst(hasOnlyScreens ? colors : backgrounds)], "none");
    for (const box of this.switchBox.querySelectorAll("input")) {
      box.checked = this.switches.has(box.name) && this.hasSwitch(this.mode, box.name);
    }
  }

  /** @param {Mode} mode @param {string} name */
  hasSwitch(mode, name) {
    return mode.switches.includes(name) || this.model.font.choices.switches.includes(name);
  }

  /**
   * A switch that the mode lacks takes the text to the first mode that has it.
   * @param {string} name
   */
  switchOn(name) {
    this.switches.add(name);
    const mode = [this.mode, ...this.modes].find((candidate) => this.hasSwitch(candidate, name));
    this.modeSelect.value = (mode || this.mode).name;
    this.offerForMode();
  }

  /** @param {string} name */
  makeSwitch(name) {
    const box = make("input", {id: `switch-${name}`, name, type: "checkbox"});
    box.onchange = () => {
      if (box.checked) this.switchOn(name);
      else this.switches.delete(name);
      this.model.notify();
    };
    return make("label", {}, box, name[0].toUpperCase() + name.slice(1));
  }

  /** Those that can show the chosen glyph. */
  get modes() {
    return this.model.font.choices.modes.filter((mode) => showsChosenBank(this.model, mode));
  }

  get mode() {
    const {modes} = this.model.font.choices;
    return modes.find(({name}) => name === this.modeSelect.value) || modes[0];
  }

  /** @returns {Style} */
  get style() {
    const {mode} = this;
    return {
      mode,
      size: mode.sizes.find(({name}) => name === this.sizeSelect.value) || mode.sizes[0],
      color: this.colorSelect.value,
      background: this.backgroundSelect.value,
      switches: [...this.switches],
    };
  }
}
