// How many terminal cells a text fills, after Unicode's East Asian Width (UAX #11) and emoji (UTS #51).

const PRINTABLE_ASCII = /^[ -~]*$/;

// The patterns are strings because an engine resolves the properties of a literal when it loads the module.
const EMOJI = String.raw`\p{RI}{2}|(?:\p{EPres}|\p{Emoji}\ufe0f|\p{EBase}(?=\p{EMod}))(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*`;
const NO_CELL = String.raw`[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]`;
const TWO_CELLS = String.raw`[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]`;
let glyphs: RegExp | undefined;

/** The width in cells of a text that has no control characters. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  glyphs ??= new RegExp(`(${NO_CELL})|(${EMOJI}|${TWO_CELLS})|.`, 'gsu');
  let width = 0;
  for (const [, noCell, twoCells] of text.matchAll(glyphs)) width += noCell ? 0 : twoCells ? 2 : 1;
  return width;
}
