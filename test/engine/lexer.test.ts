import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, walk } from 'earleo';
import { CACHES, compileWithCache } from '../support/random-grammar.js';

const { regex } = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '😀', '[ab]', '[^a]', '.', 'ab'),
    fc.tuple(tie('regex'), tie('regex')).map(([a, b]) => a + b),
    fc.tuple(tie('regex'), tie('regex')).map(([a, b]) => `(?:${a}|${b})`),
    fc
      .tuple(tie('regex'), fc.constantFrom('*', '+', '?', '{2}', '{1,3}'))
      .map(([a, times]) => `(?:${a})${times}`),
  ),
}));
const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'a', 'b', '😀'), maxLength: 9 }), {
  minLength: 20,
  maxLength: 20,
});

function tokensOf(tree) {
  const tokens = [];
  walk(tree, { enter: (node) => void (node.children || tokens.push(`${node.type} ${node.text}`)) });
  return tokens;
}

function outcomeOf(parse) {
  try {
    return tokensOf(parse());
  } catch (error) {
    if (error.name !== 'ParseError') throw error;
    return error.offset;
  }
}

function written(grammar, chunks, options) {
  const recognizer = grammar.recognizer(options);
  for (const chunk of chunks) recognizer.write(chunk);
  recognizer.end();
  return recognizer.tree();
}

describe.each(['on', 'tiny'])('with the cache %s', (cache) => {
  test('the longest match is that of native regular expressions, wherever the text is cut', () => {
    fc.assert(
      fc.property(regex, regex, regex, texts, (x, y, without, inputs) => {
        // Inside a choice, the subtraction reserves no words.
        const source = `S ::= { x | y }*; x ~ /${x}/; y ~ 'z' | /${y}/ - /${without}/; :lexeme ~ x priority => 1`;
        const grammar = compileWithCache(source, CACHES[cache]);
        const [isX, isY, isOut] = [x, y, without].map((body) => new RegExp(`^(?:${body})$`, 'u'));
        const typeOf = (text) => (isX.test(text) ? 'x' : isY.test(text) && !isOut.test(text) ? 'y' : null);
        for (const input of inputs) {
          let expected = [];
          for (let at = 0; at < input.length;) {
            const rest = [...input.slice(at)];
            const longest = rest.map((_, i) => rest.slice(0, i + 1).join('')).findLast(typeOf);
            expected = longest ? [...expected, `${typeOf(longest)} ${longest}`] : at;
            at += longest?.length ?? Infinity;
          }
          expect([input, outcomeOf(() => grammar.tree(input))]).toEqual([input, expected]);
          expect([input, outcomeOf(() => written(grammar, input.split('')))]).toEqual([input, expected]);
        }
      }),
      { seed: 1, numRuns: Number(process.env.RUNS ?? 100) },
    );
  });
});

const BUSY = compile(String.raw`
  Program ::= Statement*
  Statement ::= name '=' Value ';' | 'print' Value ';'
  Value ::= name | number | string | Value '..' number
  name ~ /\p{L}+/
  number ~ /\d+(\.\d+)?/
  string ~ /"[^"]*"/
  :lexeme ~ string pause => before event => string
  :lexeme ~ number pause => after event => number
  event statement = completed Statement
  :discard ~ /\s+/
  :discard ~ comment event => comment
  comment ~ '(*' inside '*)'
  inside ~ piece*
  piece ~ [^(*] | comment
`);

test('any cutting into chunks, of text or of bytes, gives the same tree, events and error', () => {
  const piece = fc.constantFrom(
    'x = 1;',
    'print 𝒳;',
    'y=1..2.5;',
    ' ',
    '(* a (* 😀 *) *)',
    's = "é😀";',
    'print = print;',
    '1.',
    '(*',
  );
  const run = (chunks) => {
    const events = [];
    return [
      outcomeOf(() => written(BUSY, chunks, { lossless: true, onEvent: (event) => events.push(event) })),
      events,
    ];
  };
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), fc.infiniteStream(fc.nat(6)), (pieces, sizes) => {
      const text = pieces.join('');
      const cut = (whole) => {
        const chunks = [];
        for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += sizes.next().value)));
        return chunks;
      };
      const expected = run([text]);
      expect(outcomeOf(() => BUSY.tree(text, { lossless: true }))).toEqual(expected[0]);
      expect(run(cut(text))).toEqual(expected);
      expect(run(cut(new TextEncoder().encode(text)))).toEqual(expected);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('a lossless tree spells the input, with each discard under its own name', () => {
  const tree = BUSY.tree(' x = (* a (* b *) *) 1; ', { lossless: true });
  expect(tokensOf(tree)).toEqual([
    '/\\s+/  ',
    'name x',
    '/\\s+/  ',
    "'=' =",
    '/\\s+/  ',
    'comment (* a (* b *) *)',
    '/\\s+/  ',
    'number 1',
    "';' ;",
    '/\\s+/  ',
  ]);
  expect([tree.start, tree.end]).toEqual([0, 24]);
});

test('a lexeme that is acceptable here wins over a longer one that is not', () => {
  const grammar = compile("Q ::= word 'contains' word; word ~ /\\w+/; :discard ~ ' '");
  expect(grammar.parse('description contains contains').children).toEqual([
    'description',
    'contains',
    'contains',
  ]);
});

test('an alphabet of many classes widens the DFA in mid-lexeme', () => {
  const words = Array.from({ length: 300 }, (_, i) => String.fromCodePoint(0x4e00 + i, 0x1f300 + i));
  const grammar = compile(
    `S ::= word+ action => ::array; word ~ ${words.map((word) => `'${word}'`).join(' | ')}`,
  );
  expect(grammar.parse(words.join(''))).toEqual(words);
});
