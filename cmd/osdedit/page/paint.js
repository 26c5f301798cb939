// Painting dots on a canvas, for the chart and the drawing board alike.
import {MAIN, ROUNDING} from "./dots.js";

export const INK = "#eef1f6";
export const ROUNDING_INK = "#f08c3a";

/**
 * Rounding dots lie half a dot right of and below their main dots.
 * @param {CanvasRenderingContext2D} context
 * @param {Bank} bank
 * @param {Dots} dots
 * @param {Spot} size of a dot, in pixels
 * @param {string} roundingInk
 */
export function paintDots(context, bank, dots, size, roundingInk) {
  /** @param {number} offset @param {(value: number) => string} colorOf "" for none */
  const paintLayer = (offset, colorOf) => dots.forEach((row, y) => row.forEach((value, x) => {
    if (!colorOf(value)) return;
    context.fillStyle = colorOf(value);
    context.fillRect((x + offset) * size.x, (y + offset) * size.y, size.x, size.y);
  }));
  const palette = bank.palette;
  if (bank.dots === "rounding") paintLayer(0.5, (value) => (value & ROUNDING ? roundingInk : ""));
  if (palette) paintLayer(0, (value) => (value ? palette[value] : ""));
  else paintLayer(0, (value) => (value & MAIN ? INK : ""));
}
