// The three languages that need handlers, and a parse driven by an outside lexer.
import { readFileSync } from 'node:fs';
import moo from 'moo';
import { describe, expect, test } from 'vitest';
import { compile } from 'earleo';
import { blocks, layout } from '../../grammars/blocks/index.js';
import { heredoc, options } from '../../grammars/heredoc/index.js';
import { onReject, semicolons } from '../../grammars/semicolons/index.js';

const sample = (path) => readFileSync(new URL(`../../grammars/${path}`, import.meta.url), 'utf8');
const errorAt = (line, column, reason) =>
  expect.objectContaining({ line, column, reason: expect.stringMatching(reason) });

/** Statements and tokens, without the nodes that only wrap one. */
function outline({ type, text, children }) {
  if (!children) return text;
  return children.length === 1 && type !== 'Block'
    ? outline(children[0])
    : `${type}(${children.map(outline).join(' ')})`;
}

function letterByLetter(grammar, text, options) {
  const recognizer = grammar.recognizer(options);
  for (const letter of text) recognizer.write(letter);
  recognizer.end();
  return recognizer;
}

describe('indentation', () => {
  test.each([
    ['a:\n  b\nc\n', 'Program(Section(a Block(b)) c)'],
    ['a:\r\n\tb:\r\n\t\tc\r\nd', 'Program(Section(a Block(Section(b Block(c)))) d)'],
    ['a:\n  b:\n    c', 'Section(a Block(Section(b Block(c))))'],
    ['\n# note\na:  # note\n\n      # note\n  b\n \n  c\n   # note', 'Section(a Block(b c))'],
    ['a:\n  b = [1,\n2,\n       3]\n  c\n  ', 'Section(a Block(Assign(b Items(1 2 3)) c))'],
    ['if if:\n  else = while\nelse:\n  if\n', 'If(if Block(Assign(else while)) Block(if))'],
    ['else:\n  a\n', 'Section(else Block(a))'],
    ['', 'Program()'],
    ['  \n  ', 'Program()'],
    ['  # note\na', 'a'],
    ['a:\r b\rc', 'Program(Section(a Block(b)) c)'],
    ['\fa:\n\f  b\n\f\n  c\n \fd', 'Program(Section(a Block(b c)) d)'],
  ])('%j', (text, expected) => {
    expect(outline(blocks.tree(text, layout))).toBe(expected);
    expect(outline(letterByLetter(blocks, text, layout).tree())).toBe(expected);
  });

  test.each([
    ['a:\n    b\n  c\n', 3, 3, /not indented like any block/],
    ['a\n  b\n', 2, 3, /unexpected indent/],
    ['a:\n\tb\n    c\n', 3, 5, /tabs and spaces/],
    ['a:\nb\n', 2, 1, /an indented block/],
    ['  a', 1, 3, /unexpected indent/],
    ['  a\n', 1, 3, /unexpected indent/],
    ['# note\n\ta\n\tb\n', 2, 2, /unexpected indent/],
    ['a:', 1, 3, /an indented block/],
  ])('refuses %j', (text, ...place) => {
    expect(() => blocks.tree(text, layout)).toThrow(errorAt(...place));
  });

  test('the sample parses, and streams', async () => {
    const text = sample('blocks/sample.blocks');
    const types = [];
    for await (const { type } of blocks.stream([...text], { ...layout, item: 'Statement' })) types.push(type);
    expect(types).toEqual(['Section', 'While', 'Do']);
    expect(blocks.tree(text, layout).children.map(({ type }) => type)).toEqual(types);
  });

  test('a restore takes back the blocks opened since', () => {
    const recognizer = blocks.recognizer(layout);
    recognizer.write('a:\n  b');
    const checkpoint = recognizer.checkpoint();
    recognizer.write(':\n      c');
    recognizer.restore(checkpoint);
    recognizer.write('\n  d\n');
    recognizer.end();
    expect(outline(recognizer.tree())).toBe('Section(a Block(b d))');
  });
});

describe('here-documents', () => {
  test.each(['\n', '\r\n'])('two are opened on one line that ends in %j', (lineEnd) => {
    const lines = (...texts) => ({ document: texts.map((text) => text + lineEnd).join('') });
    const expected = [
      ['diff', lines('one', 'two'), lines('one', 'OLD is no end here'), '--brief'],
      ['echo', 'done'],
    ];
    const text = sample('heredoc/sample.sh').replaceAll('\n', lineEnd);
    expect(heredoc.parse(text, options)).toEqual(expected);
    expect(letterByLetter(heredoc, text, options).value()).toEqual(expected);
  });

  test('one may be empty, and end the input', () => {
    expect(heredoc.parse('cat <<A <<B\nA\nB', options)).toEqual([
      ['cat', { document: '' }, { document: '' }],
    ]);
  });

  test('one that is never ended is an error at its marker', () => {
    expect(() => heredoc.parse('ls\ncat <<END\nENDS\n', options)).toThrow(errorAt(2, 5, /no line "END"/));
  });
});

describe('optional semicolons', () => {
  test('the grammar alone demands them', () => {
    expect([semicolons.accepts('print 1;'), semicolons.accepts('print 1')]).toEqual([true, false]);
  });

  test('the sample parses', () => {
    const text = sample('semicolons/sample.txt');
    const expected =
      'Program(Let(width 3) Let(height 4) Let(area Product(width * height)) Block(area) Product(Sum(area + 1) / 2))';
    expect(outline(semicolons.tree(text, { onReject }))).toBe(expected);
    expect(outline(letterByLetter(semicolons, text, { onReject }).tree())).toBe(expected);
  });

  test('none is supplied in mid-line', () => {
    expect(() => semicolons.tree('print 1 print 2', { onReject })).toThrow(errorAt(1, 9, /print/));
  });
});

test('moo can drive a grammar that has no lexical rules', () => {
  const lexer = moo.compile({ space: / +/, number: /\d+/, plus: '+' });
  const grammar = compile(
    ':virtual ~ number; :virtual ~ plus; Sum ::= number+ separator => plus action => sum',
  );
  const recognizer = grammar.recognizer({
    actions: { sum: (numbers, { end }) => [numbers.reduce((a, b) => a + b), end] },
  });
  for (const { type, text, offset } of lexer.reset('1 + 20 + 300')) {
    if (type !== 'space')
      expect(recognizer.read(type, Number(text), offset + text.length - recognizer.offset)).toBe(true);
  }
  recognizer.end();
  expect(recognizer.value()).toEqual([321, 12]);
});
