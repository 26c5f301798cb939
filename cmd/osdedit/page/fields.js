// The chosen glyph's code, character and name.
import {byId, setText} from "./dom.js";
import {characterText, hexOf, numbersOf, parseCharacters} from "./labels.js";
import {lockOf} from "./model.js";

/** @typedef {import("./model.js").Model} Model */

/**
 * A drawing can give a glyph another label, but cannot take away that of a source beneath it.
 * @param {Model} model
 * @returns {Partial<Glyph>}
 */
function labelsBeneath(model) {
  return model.font.drawn[model.key] === undefined ? model.original : model.font.originals[model.key] || {};
}

/** @param {Model} model */
export function startFields(model) {
  const character = byId("char", HTMLInputElement);
  const name = byId("name", HTMLInputElement);
  const locked = byId("locked", HTMLElement);
  /** @type {Glyph | undefined} */
  let shown;
  const fill = () => {
    shown = model.glyph;
    character.value = shown ? characterText(shown) : "";
    name.value = (shown && shown.name) || "";
  };
  character.onchange = () => {
    model.change({char: parseCharacters(character.value) || labelsBeneath(model).char});
    fill();
  };
  name.onchange = () => {
    model.change({name: name.value.trim() || labelsBeneath(model).name});
    fill();
  };
  character.onkeydown = name.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) byId("board", HTMLElement).focus();
  };
  model.watch(() => {
    if (model.glyph !== shown) fill();
    setText(byId("code", HTMLElement), `0x${hexOf(model.bank, model.code)}`);
    const characters = model.charactersAt(model.bank, model.code);
    character.placeholder = characters.join(", ");
    setText(byId("numbers", HTMLElement), model.isUnusedSolid ? "unused, so all lit" : numbersOf(characters));
    setText(locked, lockOf(model.bank, model.code));
    character.disabled = name.disabled = !model.glyph;
    locked.hidden = Boolean(model.glyph);
  });
}
