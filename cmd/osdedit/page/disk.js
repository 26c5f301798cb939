// Saving, downloading, and following the files on disk.
import {byId, download, setText} from "./dom.js";
import {counted, findingText, hexOf} from "./labels.js";
import {isSameGlyph, keyOf} from "./model.js";
import {ask} from "./server.js";

/** @typedef {import("./model.js").Model} Model */

const POLL_MILLISECONDS = 500;
export const GONE = "osdedit has stopped, so nothing can be saved.";

/**
 * The edits as font JSON that goes after the font's own.
 * @param {Model} model
 */
function editsAsFontJson(model) {
  const sources = model.banks.flatMap((bank) => model.codesOf(bank).flatMap((code) => {
    const edit = model.edits[keyOf(bank, code)];
    if (!edit) return [];
    const isNewName = edit.name !== model.font.glyphs[keyOf(bank, code)].name;
    const name = isNewName ? edit.name : undefined;
    return [{bank: bank.name, at: `0x${hexOf(bank, code)}`, name, char: edit.char, replace: true, rows: edit.rows}];
  }));
  return `${JSON.stringify({version: 1, sources}, null, 2)}\n`;
}

/** @param {string} name */
function stemOf(name) {
  return name.replace(/\.[^.]*$/, "");
}

/** @param {Finding[]} findings */
function errorsIn(findings) {
  return findings.filter(({severity}) => severity === "error").map(findingText).join("\n");
}

/** @param {Answer | undefined} answer */
function troubleIn(answer) {
  const wayOut = "“Download edits” still gives your work, as font JSON.";
  if (!answer) return `${GONE} ${wayOut}`;
  if (answer.problems.length) return `The font on disk cannot be read.\n${errorsIn(answer.problems)}`;
  return answer.can_save ? "" : `The file or its folder is read-only or gone, so nothing can be saved. ${wayOut}`;
}

export class Disk {
  /** @param {Model} model @param {Answer} first the answer that gave the font */
  constructor(model, first) {
    this.model = model;
    this.fontRevision = first.font_revision;
    this.screenRevision = first.screen_revision;
    /** What the banner says: of the server or the files, and of the last save or download. */
    this.trouble = troubleIn(first);
    this.failure = "";
    this.isSaving = false;
    /** Requests that may change the font take turns. */
    this.turn = Promise.resolve();
    this.dialog = byId("conflict", HTMLDialogElement);
    byId("download-mine", HTMLElement).onclick = () => this.downloadEdits();
    addEventListener("beforeunload", (event) => {
      if (!model.editCount) return;
      event.preventDefault();
      event.returnValue = "unsaved edits";
    });
    model.watch(() => this.show());
    this.pollForEver();
  }

  show() {
    const {font, editCount} = this.model;
    const status = byId("status", HTMLElement);
    const atRest = editCount ? `${counted(editCount, "glyph")} not saved` : font.is_on_disk ? "Saved" : "Not on disk";
    setText(status, this.isSaving ? "Saving…" : atRest);
    status.classList.toggle("changed", editCount > 0);
    setText(byId("file", HTMLElement), font.file);
    setText(byId("part", HTMLElement), font.image ? `${font.part.chip}, over ${font.image}` : font.part.chip);
    document.title = `${editCount ? "• " : ""}${font.file} – osdedit`;
    const banner = byId("banner", HTMLElement);
    setText(banner, this.trouble || this.failure);
    banner.hidden = !banner.textContent;
  }

  /** @param {() => Promise<void>} job */
  inTurn(job) {
    return (this.turn = this.turn.then(job).catch(reportError));
  }

  async pollForEver() {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      await this.inTurn(async () => this.follow(await ask("poll")));
    }
  }

  /**
   * Acts on what every answer tells of the disk.
   * @param {Answer | undefined} answer
   */
  async follow(answer) {
    this.trouble = troubleIn(answer);
    this.show();
    if (!answer) return;
    if (answer.screen_revision !== this.screenRevision) {
      this.screenRevision = answer.screen_revision;
      this.model.notify();
    }
    if (answer.font_revision !== this.fontRevision) await this.takeNewFont();
  }

  async takeNewFont() {
    const answer = await ask("font");
    if (!answer || !answer.font) return;
    const keepsEdits = this.model.editCount > 0 && await this.askToKeepEdits(answer.font);
    // An older step would bring back, unasked, a glyph from before the change.
    this.model.forgetHistory();
    this.fontRevision = answer.font_revision;
    this.failure = "";
    this.model.adopt(answer.font, keepsEdits ? this.model.edits : {});
  }

  /** @param {Font} font as it now is @returns {Promise<boolean>} */
  askToKeepEdits(font) {
    const {model, dialog} = this;
    const clashes = model.banks.flatMap((bank) => model.codesOf(bank)
      .filter((code) => {
        const key = keyOf(bank, code);
        return model.edits[key] && !isSameGlyph(font.glyphs[key], model.font.glyphs[key]);
      })
      .map((code) => `${bank.name} 0x${hexOf(bank, code)}`));
    const consequence = clashes.length
      ? `These changed on disk too, and yours would replace them: ${clashes.join(", ")}.`
      : "None of them changed on disk, so keeping them loses nothing.";
    const unsaved = counted(model.editCount, "glyph");
    setText(byId("conflict-text", HTMLElement), `You have ${unsaved} not saved. ${consequence}`);
    return new Promise((resolve) => {
      byId("keep-mine", HTMLElement).onclick = () => dialog.close("keep");
      byId("drop-mine", HTMLElement).onclick = () => dialog.close("drop");
      dialog.onclose = () => resolve(dialog.returnValue !== "drop");
      dialog.returnValue = "";
      dialog.showModal();
      // Someone who is drawing with the keyboard must not answer by accident.
      byId("conflict-title", HTMLElement).focus();
    });
  }

  /**
   * @param {"save" | "rom"} name
   * @param {string} failure
   * @param {(answer: Answer, sent: GlyphTable) => void} onSuccess
   */
  send(name, failure, onSuccess) {
    return this.inTurn(async () => {
      const edits = {...this.model.edits};
      const answer = await ask(name, {edits, font_revision: this.fontRevision});
      this.failure = answer && !answer.ok ? `${failure}\n${errorsIn(answer.findings)}` : "";
      if (name === "save") this.isSaving = false;
      if (answer && answer.ok) onSuccess(answer, edits);
      await this.follow(answer);
    });
  }

  save() {
    const {model} = this;
    if (!model.editCount && model.font.is_on_disk) return;
    this.isSaving = true;
    this.show();
    this.send("save", "Nothing was saved.", (answer, sent) => {
      // Whatever was drawn or undone while the answer was under way is still an edit.
      /** @type {GlyphTable} */
      const later = {};
      for (const key of Object.keys({...sent, ...model.edits})) {
        const glyph = model.glyphAt(key);
        if (glyph && glyph !== sent[key]) later[key] = glyph;
      }
      this.fontRevision = answer.font_revision;
      model.adopt(answer.font || model.font, later);
    });
  }

  downloadRom() {
    this.send("rom", "The ROM cannot be built.", (answer) => {
      download(`${stemOf(this.model.font.file)}.hex`, answer.attachment);
    });
  }

  downloadEdits() {
    download(`${stemOf(this.model.font.file)}-unsaved.json`, new Blob([editsAsFontJson(this.model)]));
  }
}
