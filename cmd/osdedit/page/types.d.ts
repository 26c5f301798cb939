// What the server sends and takes. docs/editor.md describes the requests.

/** As a drawn source of font JSON has it. */
interface Glyph {
  rows: string[];
  char?: string | string[];
  name?: string;
}

/** The keys are "BANK:CODE". */
type GlyphTable = Record<string, Glyph>;

/** Dot values, by row and then by column. */
type Dots = number[][];

interface BankLayout {
  name: string;
  width: number;
  height: number;
  planes: number;
  first_code: number;
  last_code: number;
  reserved: number[];
}

interface BankChoices {
  dots: "mono" | "color" | "rounding";
  reserved_for: string | null;
  blank_code: number;
  blank_is: "free" | "advised" | "required";
  unused_is_solid: boolean;
  palette?: string[];
  rounding_rows?: number;
  /** By code, what screen text takes a glyph for; else 0. */
  characters: number[];
}

type Bank = BankLayout & BankChoices;

interface Size {
  name: string;
  alias: string | null;
  dot_width_per_mille: number;
  columns_in_view: number;
  lines_in_view: number;
}

interface Mode {
  name: string;
  bank: string;
  extra_bank: string | null;
  switches: string[];
  colors: string[];
  backgrounds: string[];
  sizes: Size[];
}

interface Choices {
  banks: BankChoices[];
  mixes_banks: boolean;
  has_screen_background: boolean;
  modes: Mode[];
  switches: string[];
}

interface Font {
  file: string;
  image: string | null;
  screen: string | null;
  is_on_disk: boolean;
  part: {chip: string; banks: BankLayout[]};
  choices: Choices;
  glyphs: GlyphTable;
  originals: GlyphTable;
  /** The index of the drawn source that gives a glyph, if one does. */
  drawn: Record<string, number | undefined>;
}

interface Finding {
  severity: "note" | "warning" | "error";
  place: string;
  message: string;
}

interface Answer {
  ok: boolean;
  font_revision: number;
  screen_revision: number;
  can_save: boolean;
  problems: Finding[];
  findings: Finding[];
  font?: Font;
  /** Of the screen in a picture. */
  languages?: string[];
  attachment: Blob;
}

/** How typed text is shown. */
interface Style {
  mode: Mode;
  size: Size;
  color: string;
  background: string;
  switches: string[];
}

/** One dot, among the main dots or among the rounding dots. */
interface Spot {
  x: number;
  y: number;
}
