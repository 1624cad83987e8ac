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

const AWKWARD = [
  '\0',
  '\r',
  '\ud800',
  '\ufeff',
  '\xa0',
  '“',
  '😀',
  '\\',
  '__proto__',
  'constructor',
  '99999999999',
];

/** Texts made from `sample` by up to three edits of whole words and signs, so that many stay close to valid. */
export function reworded(sample: string, others: readonly string[] = []): fc.Arbitrary<string> {
  const words = sample.match(/\s+|:?\w+|::=|=>|'[^'\s]*'|"[^"\s]*"|[^]/gu)!;
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...new Set(words)), weight: 4 },
    { arbitrary: fc.constantFrom(...AWKWARD, ...others), weight: others.length > 0 ? 3 : 1 },
  );
  const edit = fc.noBias(fc.tuple(fc.nat(), fc.nat(3), fc.array(word, { maxLength: 2 })));
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const mutant = [...words];
    for (const [place, cut, added] of edits) mutant.splice(place % (mutant.length + 1), cut, ...added);
    return mutant.join('');
  });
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

/** The parameters of a seeded property. The variable RUNS multiplies its runs, and SEED picks other ones. */
export function effort(runs: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.SEED ?? 6), numRuns: runs * Number(process.env.RUNS ?? 1) };
}
