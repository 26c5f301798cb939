// A glyph's dots, and the ways to change them. Every function returns new dots.

/** In a rounding bank, the bits of a dot's value. */
export const MAIN = 1;
export const ROUNDING = 2;

/** @param {string[]} rows @returns {Dots} */
export function dotsOf(rows) {
  return rows.map((row) => Array.from(row, (sign) => (sign === "#" ? 1 : Number(sign) || 0)));
}

/** @param {Dots} dots @returns {string[]} as the library spells them */
export function rowsOf(dots) {
  return dots.map((row) => row.map((value) => ".#"[value] || value).join(""));
}

/** @param {Bank} bank */
export function highestValue(bank) {
  return 2 ** bank.planes - 1;
}

/**
 * Drops what the bank cannot hold.
 * @param {Bank} bank
 * @param {(x: number, y: number) => number} valueAt
 * @returns {Dots}
 */
function build(bank, valueAt) {
  return Array.from({length: bank.height}, (_, y) => {
    const mask = y >= (bank.rounding_rows || bank.height) ? MAIN : highestValue(bank);
    return Array.from({length: bank.width}, (__, x) => valueAt(x, y) & mask);
  });
}

/**
 * 0 outside the glyph.
 * @param {Dots} dots
 * @param {number} x
 * @param {number} y
 */
export function dotAt(dots, x, y) {
  return (dots[y] || [])[x] || 0;
}

/** @param {Bank} bank */
export function blank(bank) {
  return build(bank, () => 0);
}

/** @param {Bank} bank @param {Dots} dots @param {number} right @param {number} down */
export function shifted(bank, dots, right, down) {
  return build(bank, (x, y) => dotAt(dots, x - right, y - down));
}

/**
 * A rounding dot lies between two columns, so its mirror image is one column further left. That of
 * the last column lies between two cells, and stays.
 * @param {Bank} bank
 * @param {Dots} dots
 */
export function flippedAcross(bank, dots) {
  const last = bank.width - 1;
  if (bank.dots !== "rounding") return build(bank, (x, y) => dots[y][last - x]);
  return build(bank, (x, y) => (dots[y][last - x] & MAIN) | (dots[y][x === last ? x : last - 1 - x] & ROUNDING));
}

/** @param {Bank} bank @param {Dots} dots */
export function flippedDown(bank, dots) {
  const last = bank.height - 1;
  if (bank.dots !== "rounding") return build(bank, (x, y) => dots[last - y][x]);
  return build(bank, (x, y) => (dots[last - y][x] & MAIN) | (dotAt(dots, x, last - 1 - y) & ROUNDING));
}

/**
 * Rounding dots fill the old corners, so they go.
 * @param {Bank} bank
 * @param {Dots} dots
 */
export function inverted(bank, dots) {
  return build(bank, (x, y) => ~dots[y][x] & (bank.dots === "rounding" ? MAIN : highestValue(bank)));
}

/**
 * Dots of any size and kind, from the top left. Among another kind, every lit dot becomes `ink`.
 * @param {Bank} bank
 * @param {Dots} dots
 * @param {number} ink
 */
export function fitted(bank, dots, ink) {
  const isOfThisBank = dots.length === bank.height && dots[0].length === bank.width &&
    dots.every((row) => row.every((value) => value <= highestValue(bank)));
  return build(bank, (x, y) => (isOfThisBank ? dotAt(dots, x, y) : dotAt(dots, x, y) && ink));
}

/**
 * The spots of a straight line, both ends too.
 * @param {Spot} from
 * @param {Spot} to
 */
export function lineBetween(from, to) {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  return Array.from({length: steps + 1}, (_, step) => ({
    x: Math.round(from.x + (to.x - from.x) * step / steps),
    y: Math.round(from.y + (to.y - from.y) * step / steps),
  }));
}

/**
 * Gives the bits `mask` of each spot the value `value`.
 * @param {Bank} bank
 * @param {Dots} dots
 * @param {Spot[]} spots
 * @param {number} mask
 * @param {number} value
 */
export function painted(bank, dots, spots, mask, value) {
  return build(bank, (x, y) =>
    (spots.some((spot) => spot.x === x && spot.y === y) ? (dots[y][x] & ~mask) | value : dots[y][x]));
}
