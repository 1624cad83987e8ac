import fc from 'fast-check';

/** Texts made from `sample` by up to five edits, each of which cuts a little and puts in one of `insertions`. */
export function mutated(sample: string, insertions: readonly string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(8),
    fc.oneof(fc.constantFrom('', ...insertions), fc.string({ unit: 'binary', maxLength: 2 })),
  );
  return fc.array(edit, { minLength: 1, maxLength: 5 }).map((edits) =>
    edits.reduce((text, [place, cut, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + cut);
    }, sample),
  );
}

/** A text as editors save it: with a byte order mark, other line ends, and no last newline. */
export function savedForms(text: string): Record<string, string | Uint8Array> {
  const marked = `\ufeff${text}`;
  return {
    'a mark in a string': marked,
    'UTF-8 with a mark': Buffer.from(marked),
    'UTF-16': Buffer.from(marked, 'utf16le'),
    CRLF: text.replaceAll('\n', '\r\n'),
    CR: text.replaceAll('\n', '\r'),
    'no last newline': text.trimEnd(),
  };
}
