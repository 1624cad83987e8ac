// TAP as test runners write it. Each generator gives its stream in pieces, until about `size` characters.

const WORDS = 'parses rejects the an empty nested list of numbers with trailing commas and comments'.split(
  ' ',
);

function description(number) {
  const words = Array.from(
    { length: 3 + (number % 5) },
    (_, i) => WORDS[(number * 7 + i * 3) % WORDS.length],
  );
  return words.join(' ');
}

/** Points with a few failures, directives and comments, and the plan last. */
export function* flatTap(size, margin = '') {
  let number = 0;
  for (let length = 0; length < size;) {
    let piece = '';
    for (let i = 0; i < 1000; i++) {
      const line = `ok ${++number} - ${description(number)}`;
      if (number % 500 === 0) piece += `${margin}not ${line}\n${margin}#   at t/list.t line ${number}.\n`;
      else piece += `${margin}${line}${number % 40 === 0 ? ' # SKIP no network' : ''}\n`;
    }
    length += piece.length;
    yield piece;
  }
  yield `${margin}1..${number}\n`;
}

/** All of a flat stream inside one subtest. */
export function* oneSubtestTap(size) {
  yield '# Subtest: all\n';
  yield* flatTap(size, '    ');
  yield 'not ok 1 - all\n1..1\n';
}

/** As node:test writes it: suites two deep, and a YAML block for every test. */
export function* nestedTap(size) {
  const test = (margin, number, body = '') =>
    `${margin}# Subtest: ${description(number)}\n${body}${margin}ok ${number} - ${description(number)}\n` +
    `${margin}  ---\n${margin}  duration_ms: ${(number * 0.37).toFixed(3)}\n${margin}  ...\n`;
  const level = (margin, count, body) =>
    `${Array.from({ length: count }, (_, i) => test(margin, i + 1, body)).join('')}${margin}1..${count}\n`;
  const suite = level('    ', 3, level('        ', 6));
  yield 'TAP version 13\n';
  let number = 0;
  for (let length = 0; length < size; length += suite.length) yield test('', ++number, suite);
  yield `1..${number}\n`;
}
