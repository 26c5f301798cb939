/* Every kind of finding. An id keeps its meaning for good, since programs test for it. The man page
 * osdfont-rules(7) has the same sentences. */
#ifndef OSDF_BASE_RULES_H
#define OSDF_BASE_RULES_H

/* clang-format off */
#define OSDF_RULES(RULE) \
    RULE(INPUT, "input", "A file or an option cannot be used.") \
    RULE(ADDITIVE, "additive", "Text without a background adds to the video, and looks pale.") \
    RULE(AFTER_CTRL_Z, "after-ctrl-z", "Text after the end record and a Ctrl-Z was not read.") \
    RULE(ANALOG_PORT, "analog-port", "Analog output is on while R, G or B is a port.") \
    RULE(ANTI_ALIASED, "anti-aliased", "A sheet's soft edges were cut at half.") \
    RULE(ASLEEP, "asleep", "The run ended with the CPU long asleep after WIT.") \
    RULE(BANK, "bank", "Firmware sets the bank register wrongly, or reads a missing bank.") \
    RULE(BLANK, "blank", "The image is all 0xFF or 0x00, or a vertical blank is on with all blocks off.") \
    RULE(BYTE_ORDER, "byte-order", "The byte order of a dump's words is taken to be xxd's.") \
    RULE(CAPTION_COLORS, "caption-colors", "The chip cannot show a caption's colours, so near ones are drawn.") \
    RULE(CAPTION_FIELD, "caption-field", "The commands of CC1 or CC2 are read as field 2.") \
    RULE(CAPTION_GLYPHS, "caption-glyphs", "The font lacks characters that the captions use.") \
    RULE(CAPTION_PARITY, "caption-parity", "Some caption bytes have bad parity.") \
    RULE(CAPTION_SPACE, "caption-space", "The font has dots in the transparent space of captions.") \
    RULE(CAPTION_START, "caption-start", "Seconds are counted from the hour at which the file starts.") \
    RULE(CHECKSUM, "checksum", "The order declares another checksum than the image has, or none.") \
    RULE(CLOCK, "clock", "The display runs on OSC1, whose pins are used otherwise.") \
    RULE(CLOCK_RATING, "clock-rating", "OSC1 is faster or slower than the part allows.") \
    RULE(CLOCK_STOPPED, "clock-stopped", "The display or the CPU runs on a stopped clock.") \
    RULE(CLOTTED, "clotted", "A letter's strokes may have run together in a small cell.") \
    RULE(COMMENTED_RECORD, "commented-record", "A comment holds a whole record, which was not read.") \
    RULE(COPIES, "copies", "The copies differ, or the factory wants more of them.") \
    RULE(CROPPED, "cropped", "Ink outside the cell was cut off.") \
    RULE(DECIMAL_ADDRESS, "decimal-address", "An address after @ is read as decimal, but looks like hex.") \
    RULE(DEFAULT_CHARSET, "default-charset", "The font does not name its characters, so usual codes are assumed.") \
    RULE(DEFAULT_REGISTERS, "default-registers", "The dump lacks some registers, so defaults are used.") \
    RULE(DEFINED_TWICE, "defined-twice", "A font file has two glyphs for one character.") \
    RULE(DIFFERENCE, "difference", "Two images differ in bytes that the picture does not show.") \
    RULE(DIRECTION, "direction", "Right-to-left text is laid out from the left, as typed.") \
    RULE(DISPLAY_ADDRESS, "display-address", "A logged write lies past the end of a line.") \
    RULE(DISTORTED, "distorted", "A letter of a pixel font lost columns to fit the cell.") \
    RULE(DOUBTFUL_COLUMN, "doubtful-column", "A column that is taken as a language may be something else.") \
    RULE(DOUBTFUL_ENCODING, "doubtful-encoding", "A table is valid UTF-8, though another encoding was stated.") \
    RULE(DOUBTFUL_GLYPH, "doubtful-glyph", "A glyph looks like some characters, but is left unnamed.") \
    RULE(DOUBTFUL_HEADER, "doubtful-header", "It is unclear which row of a table is its header.") \
    RULE(DOUBTFUL_REMARK, "doubtful-remark", "A row with an id is skipped, since it starts with #.") \
    RULE(DOUBTFUL_TRANSLATION, "doubtful-translation", "A translation has other placeholders, or seems damaged by a spreadsheet.") \
    RULE(DROPPED_ATTRIBUTE, "dropped-attribute", "The chip does not show an attribute in this mode.") \
    RULE(EMPTY_PROGRAM, "empty-program", "The program area, or one program file, holds no code.") \
    RULE(ENCODING, "encoding", "The font does not say which characters its glyphs are.") \
    RULE(END_RECORD, "end-record", "The file has no end record, or data follows it.") \
    RULE(ERASED, "erased", "Empty cells of a sheet erase glyphs of the base.") \
    RULE(FACE, "face", "The file has several faces, and the first was used.") \
    RULE(FALLBACK, "fallback", "Letters came from a fallback font, or were adjusted for it.") \
    RULE(FF_AREA, "ff-area", "A byte outside the name, program and glyphs is not 0xFF.") \
    RULE(FIELD_TIME, "field-time", "The writes before each field end after its first line starts.") \
    RULE(FILE_KIND, "file-kind", "A file given with an address looks like no memory image.") \
    RULE(FIRMWARE_SUM, "firmware-sum", "Patched firmware may fail a check of its own sum.") \
    RULE(FIT, "fit", "The size, width and baseline that were chosen for a typeface.") \
    RULE(FITTED_FOR_STRINGS, "fitted-for-strings", "A typeface given to osdtext was fitted for the table's letters.") \
    RULE(FIXED_BIT, "fixed-bit", "A register has a wrong bit that the datasheet fixes.") \
    RULE(FIXED_BITS, "fixed-bits", "A glyph's byte has a wrong bit that the datasheet fixes.") \
    RULE(FLOPPY, "floppy", "The floppy file is not the order's image without its name.") \
    RULE(FONT_OFFSET, "font-offset", "A Toshiba order has its characters at 0x0000 instead of 0x4000.") \
    RULE(FONT_ONLY, "font-only", "The image holds a font, but no program.") \
    RULE(FOUND_DIFFERS, "found-differs", "The text in the table's column named found differs from that in the ROM.") \
    RULE(FRAMES, "frames", "These characters were drawn for the cell, not taken from the font.") \
    RULE(FUSED_MARK, "fused-mark", "An accent or tone mark touches its letter.") \
    RULE(FUZZY, "fuzzy", "Translations that are marked fuzzy are left out.") \
    RULE(GAP, "gap", "The file lacks some bytes, which are taken as 0xFF.") \
    RULE(GLYPH_DOES_NOT_FIT, "glyph-does-not-fit", "The sibling part cannot have a glyph at this code.") \
    RULE(GLYPH_NOT_IN_ROM, "glyph-not-in-rom", "A translation uses a glyph that the image lacks so far.") \
    RULE(HEADER_RECORD, "header-record", "An S0 header looks like a damaged data record.") \
    RULE(INK, "ink", "Which of a sheet's colours were taken as ink.") \
    RULE(INSTANCE, "instance", "The font is variable, and its default instance was used.") \
    RULE(INTERRUPT_LOST, "interrupt-lost", "An enabled interrupt was requested but never served.") \
    RULE(ITALIC_CLOCK, "italic-clock", "Italics need a clock of 11 to 14 MHz at this size.") \
    RULE(ITALIC_COLUMN, "italic-column", "The first or last character of a block is italic.") \
    RULE(LACKING_CELL, "lacking-cell", "A text needs a glyph that the font lacks.") \
    RULE(LATCHED, "latched", "A register that waits for VSYNC changes during a field.") \
    RULE(LATE_UPDATE, "late-update", "A block was moved to a line that had already passed.") \
    RULE(LAYER_PAIR, "layer-pair", "Blocks on the two layers are combined in a forbidden way.") \
    RULE(LAYOUT, "layout", "How a sheet was cut into cells, or why that is doubtful.") \
    RULE(LINE_GAP, "line-gap", "Two lines touch, which upsets the line counter.") \
    RULE(LOAD_ADDRESS, "load-address", "A raw program seems to start with a two-byte load address.") \
    RULE(LOST_INK, "lost-ink", "A BDF glyph has ink outside its bounding box.") \
    RULE(MARK, "mark", "The package mark has a forbidden character, or may be too long.") \
    RULE(MEMORY, "memory", "The computer ran out of memory.") \
    RULE(MISSING, "missing", "Characters that the font lacks were left out.") \
    RULE(MISSING_FONT, "missing-font", "The file lacks bytes of the glyphs or the test data.") \
    RULE(MIXING, "mixing", "The setting that mixes the layers is forbidden.") \
    RULE(MORE, "more", "Further findings of the same kind were left out.") \
    RULE(NAME, "name", "The product name at the start of the image is wrong.") \
    RULE(NARROWED, "narrowed", "A letter was narrowed or shortened to fit the cell.") \
    RULE(NO_ADVANCE, "no-advance", "A BDF glyph has lost its DWIDTH line.") \
    RULE(NO_BLOCK, "no-block", "No block is free for a line, so it is left out.") \
    RULE(NO_CAPTION, "no-caption", "No caption shows on that channel, or at that time.") \
    RULE(NO_CAPTION_MODE, "no-caption-mode", "The part cannot show closed captions.") \
    RULE(NO_DOTS, "no-dots", "A visible character came out with no dots.") \
    RULE(NO_FONT, "no-font", "The image's glyphs are all erased or all blank.") \
    RULE(NO_ID_COLUMN, "no-id-column", "The column of ids is named like a language.") \
    RULE(NO_INTERRUPT, "no-interrupt", "No OSD interrupt comes while a block could be reloaded.") \
    RULE(NO_SPACE, "no-space", "It is not known which blank code is the space.") \
    RULE(NO_TEXT, "no-text", "The program has no text, or lacks the word.") \
    RULE(NOT_A_PACKAGE, "not-a-package", "Writing the package would replace a file that is no package's.") \
    RULE(NOT_CARRIED, "not-carried", "Bytes outside the part's ROM are left out of the new image.") \
    RULE(NOT_FROZEN, "not-frozen", "The order's font is drawn anew from its sources each time.") \
    RULE(NOT_IN_SET, "not-in-set", "A drawn letter was left out, because the default set lacks it.") \
    RULE(NOT_MODELLED, "not-modelled", "Firmware uses a peripheral that gives only a harmless answer.") \
    RULE(NOTHING_VISIBLE, "nothing-visible", "The picture shows no block.") \
    RULE(NUL_LEADER, "nul-leader", "The records follow NULs, which may be lost data.") \
    RULE(OFF_GRID, "off-grid", "A pixel font is used at a size that makes it uneven.") \
    RULE(OFF_PICTURE, "off-picture", "A block or its text lies outside the TV's picture.") \
    RULE(OLD_PACKAGE, "old-package", "The folder still holds files of an older order.") \
    RULE(OLD_SHEET, "old-sheet", "The package's sheet does not match its order file.") \
    RULE(ORDER, "order", "Which characters a sheet's cells were taken to be.") \
    RULE(OTHER_PART, "other-part", "The image has the name or the layout of another part.") \
    RULE(OUT_CONTROL, "out-control", "Solid space or colour switching is on without blank output.") \
    RULE(OUTLINE, "outline", "The black outline of a MAX7456 font was left out.") \
    RULE(OUTSIDE_IMAGE, "outside-image", "The file has data past the end of the part's image.") \
    RULE(OVERLAP, "overlap", "One line cuts off or hides another.") \
    RULE(PALETTE, "palette", "The colours of the dot values, or a conflict between them.") \
    RULE(PART_FILE, "part-file", "A value in the part file is probably a slip.") \
    RULE(PIN_IS_PORT, "pin-is-port", "A pin that the picture needs is switched to a port.") \
    RULE(PLACEHOLDER_ORDER, "placeholder-order", "Unnumbered placeholders change places in right-to-left text.") \
    RULE(PLAYER_SIZE, "player-size", "The ROM, RAM and CPU time that the player takes.") \
    RULE(PLAYER_TIME, "player-time", "The player would finish a line or a register too late.") \
    RULE(PLURAL, "plural", "Only the first of a translation's plural forms is used.") \
    RULE(PORT_DIRECTION, "port-direction", "A pin that the picture needs has the wrong direction.") \
    RULE(POSITION, "position", "A block has a position that the datasheet forbids.") \
    RULE(PRIORITY, "priority", "More lines ask for priority than the chip allows.") \
    RULE(PRIORITY_INTERRUPT, "priority-interrupt", "A block with priority has its interrupt enabled.") \
    RULE(PROGRAM_AREA, "program-area", "A byte of the program lies outside the program area.") \
    RULE(PROGRAM_GAP, "program-gap", "Parts of the program area are in no file, and hold 0xFF.") \
    RULE(PROGRAM_HOLE, "program-hole", "A program file has a gap of 16 bytes or more.") \
    RULE(PROGRAM_OFFSET, "program-offset", "The program is at the wrong address, or is too large.") \
    RULE(PROGRAM_OVERLAP, "program-overlap", "Two programs give different values for one address.") \
    RULE(PROM_IMAGE, "prom-image", "An image for a PROM part is given as a mask order.") \
    RULE(RAM_GAP, "ram-gap", "The dump lacks a part of the OSD RAM.") \
    RULE(RAW_PROGRAM, "raw-program", "A raw program with no address does not fill its area.") \
    RULE(RECOGNIZED, "recognized", "In which style recognition read a font, or how many glyphs it named.") \
    RULE(RECORD_COUNT, "record-count", "The file's count of records is wrong.") \
    RULE(REPEATED_ADDRESS, "repeated-address", "The file gives one address twice.") \
    RULE(RESERVED_CODE, "reserved-code", "The screen uses a code that has no glyph.") \
    RULE(RESET_VECTOR, "reset-vector", "Execution would not start in the program's code.") \
    RULE(ROM_WRITE, "rom-write", "Firmware writes to ROM.") \
    RULE(SAME_DOTS, "same-dots", "Two different characters came out as the same dots.") \
    RULE(SAME_FILE, "same-file", "One file stands for several copies or several programs.") \
    RULE(SAVE_STATE, "save-state", "A beam's saved state is damaged or belongs to another family.") \
    RULE(SCC_FORMAT, "scc-format", "The file is not a Scenarist SCC caption file.") \
    RULE(SCC_ORDER, "scc-order", "A line's timecode is earlier than that of the line before.") \
    RULE(SCC_TIME, "scc-time", "A line of an SCC file starts with no valid timecode.") \
    RULE(SCC_WORD, "scc-word", "A word of an SCC file is not four hex digits.") \
    RULE(SETUP, "setup", "A snapshot lacks the setup that its screen needs.") \
    RULE(SHA256, "sha256", "The order declares another SHA-256 than the image has.") \
    RULE(SHEET_WARNINGS, "sheet-warnings", "The package was made in spite of warnings that its sheet lists.") \
    RULE(SHORT_LINE, "short-line", "A line of a dump has fewer bytes than the others.") \
    RULE(SHOWN_WRITE, "shown-write", "Display memory is written while another line is on the screen.") \
    RULE(SIZE, "size", "A block has a size that its mode lacks.") \
    RULE(SLICER_OFF, "slicer-off", "Captions were given, but the data slicer never ran.") \
    RULE(SNAPSHOTS, "snapshots", "The screen takes several snapshots, which firmware should not use.") \
    RULE(SOLID_SPACE, "solid-space", "Solid space is on, but the last character is not transparent.") \
    RULE(SPIN, "spin", "The run ended with the firmware still polling a register.") \
    RULE(STACK_OVERFLOW, "stack-overflow", "The stack ran out of its page, or into the registers.") \
    RULE(STACK_UNDERFLOW, "stack-underflow", "More was pulled from the stack than was pushed.") \
    RULE(STALE, "stale", "The copies differ from the order's image, or were not compared.") \
    RULE(STOPPED, "stopped", "The firmware ended the run with STP.") \
    RULE(STRING_ADDRESS, "string-address", "A string's id or room is no valid place in the program.") \
    RULE(STRINGS, "strings", "How many codes a string table takes, or why it cannot fit.") \
    RULE(TBL_ENTRY, "tbl-entry", "An entry of a .tbl file cannot label a glyph.") \
    RULE(TEST_DATA, "test-data", "A reserved code does not hold what the datasheet demands.") \
    RULE(TIGHTEST_UPDATE, "tightest-update", "The update of a schedule that has the least time.") \
    RULE(TOO_LONG, "too-long", "A text has more cells than it has room for.") \
    RULE(TOO_MANY_LINES, "too-many-lines", "A field has more lines of text than the datasheet allows.") \
    RULE(TOO_WIDE, "too-wide", "A span or line can be longer than its width.") \
    RULE(TRANSPARENT_SPACE, "transparent-space", "The code of the transparent space has dots.") \
    RULE(TRUNCATED, "truncated", "The file ends before the image does.") \
    RULE(UNCLOSED_STRING, "unclosed-string", "A string in a PO file lacks its closing quote.") \
    RULE(UNDEFINED_OPCODE, "undefined-opcode", "The CPU met an opcode that it does not have.") \
    RULE(UNFILLED, "unfilled", "A string's placeholders do not match the values that the key named with gives.") \
    RULE(UNFINISHED, "unfinished", "The writing of this package was interrupted.") \
    RULE(UNJOINED, "unjoined", "An Arabic letter stays unjoined, since Unicode has no forms for it.") \
    RULE(UNMAPPED_READ, "unmapped-read", "Firmware reads an address that has no memory.") \
    RULE(UNMAPPED_WRITE, "unmapped-write", "Firmware writes to an address that has no memory.") \
    RULE(UNPROGRAMMED_ROM, "unprogrammed-rom", "A jump or vector leads to where there is no code.") \
    RULE(UNSET_DISPLAY, "unset-display", "The display shows RAM or registers that were never written.") \
    RULE(UNSET_FLAG, "unset-flag", "The T or D flag is used before it is set.") \
    RULE(UNSET_RAM, "unset-ram", "RAM is read before it is set.") \
    RULE(UNSET_STACK, "unset-stack", "The stack is used before its pointer is set.") \
    RULE(UNTRANSLATED, "untranslated", "A text is empty, so another one is used in its place.") \
    RULE(UNUSED_POKE, "unused-poke", "The run ended before the field of a poke.") \
    RULE(UPDATE_TIME, "update-time", "An update of a schedule cannot be done in its time.") \
    RULE(VALUE_RANGE, "value-range", "A value is out of its range, and was clamped.") \
    RULE(VECTOR, "vector", "An interrupt vector leads to neither code nor RAM.") \
    RULE(WINDOW_ORDER, "window-order", "The window's edges are in the wrong order.") \
    RULE(WINDOW_POSITION, "window-position", "An edge of the window has a forbidden position.") \
    RULE(WIRING, "wiring", "A data or address line seems stuck, swapped or inverted.") \
    RULE(WRITE_WHILE_SHOWN, "write-while-shown", "A block is changed while it is being shown.") \
    RULE(ZERO_PADDING, "zero-padding", "The image is padded with 0x00 instead of 0xFF.")
/* clang-format on */

#define OSDF_RULE_NAME(name, id, meaning) OSDF_RULE_##name,
enum osdf_rule { OSDF_RULES(OSDF_RULE_NAME) OSDF_RULE_COUNT };

#endif
