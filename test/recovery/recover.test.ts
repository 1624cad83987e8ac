import { compile } from 'earleo';
import { describe, expect, test } from 'vitest';
import { actions as jsonActions } from '../../grammars/json/actions.js';
import { GRAMMARS, marked, shape } from './support.js';

// grammar, the input with «+missing» and «-skipped» tokens, and what each error says
// prettier-ignore
const REPAIRS = [
  ['json', '[1, 2]'],
  ['json', `[1«+','» 2]`, `missing ',' before "2"`],
  ['json', `[1«+','» 2«+','» 3]`, `missing ',' before "2"`, `missing ',' before "3"`],
  ['json', '[1«-,»]', 'unexpected "]"; expected a value; skipped ","'],
  ['json', '[1, «-x,» 3]', 'skipped "x,"'],
  ['json', '{"a":«+string» }', 'missing value before "}"'],
  ['json', `[1, 2«-}»«+']'»`, `replaced "}" with ']'`],
  ['json', `[[1«+']'»«+']'»`, `missing ']' and ']' at the end of the input`],
  ['json', `{"a": [1«-,»«+']'»«+'}'»`, `replaced "," with ']' and '}'`],
  ['json', `{"a":«+'{'» "b": 1, "c": 2}}`, `missing '{'`],
  ['json', `{"a":«+'['» 1, 2, 3]}`, `missing '['`],
  ['json', `[«-tru»«+'true'»]`, `replaced "tru" with 'true'`],
  ['json', '{"a": «-"b»«+string»,\n"c": 1}', 'unclosed string'],
  ['json', '[«-"a\\q\\"b"»«+string», 1]', 'bad escape \\q'],
  ['json', '«-\ufeff»[]', 'byte order mark'],
  ['json', '«+string»', 'missing value at the end of the input'],
  ['json', '«-@#$ %^&»«+string»', 'with a value'],
  ['json', '[1«-]]]]]]]]]»]', 'skipped "]]]]]]]]]"'],
  ['json', '{} «-a b c d e f g»', 'skipped "a b c d e f g"'],
  ['json', `[{"a": [1 «-@ a b c d e»«+']'» }, 2, 3]`, `with ']'`],
  ['calc', '1 +«+number»', 'missing expression at the end of the input'],
  ['calc', '1 + «-*» 2; 3 «-)»', 'skipped "*"', 'skipped ")"'],
  ['lua', `«-whlie»«+'while'» x do end`, `replaced "whlie" with 'while'`],
  ['lua', `do f() «-edn»«+'end'»`, `replaced "edn" with 'end'`],
  ['lua', `if a(b)«+'then'» f(a, b, c, d, e, f) end`, `missing 'then' before "f"`],
  ['lua', 'x = «-3x»«+name» + 1', 'replaced "3x" with an expression'],
  ['comments', 'a «-/* b c»', 'unclosed comment'],
  ['separated', '1«-\r»\n2', 'carriage return'],
  ['terminated', '1\n«-x\n»3«+newline»', 'skipped "x\\n"', 'missing newline at the end of the input'],
  ['characters', `((12«-x»3)«+')'»`, 'skipped "x"', `missing ')'`],
  ['ambiguous', '1-2-«--»3', 'skipped "-"'],
];
const inputOf = (text) => text.replace(/«\+.*?»|«-|»/g, '');

test.each(REPAIRS)('%s: %j', (grammar, repaired, ...reasons) => {
  const { tree, errors } = GRAMMARS[grammar].recover(inputOf(repaired), { lossless: true });
  expect(marked(tree)).toBe(repaired);
  expect(errors.map(({ reason }) => reason)).toEqual(
    reasons.map((reason) => expect.stringContaining(reason)),
  );
});

test.each([
  ['separated', '1\nx\n3'],
  ['terminated', '1\nx\n3\n'],
  ['spaced', '1\nx\n3\n'],
])('a bad line in a %s list gives one error and the other values', (grammar, input) => {
  const { value, errors } = GRAMMARS[grammar].recover(input);
  expect([value, errors.map(({ line }) => line)]).toEqual([['1', '3'], [2]]);
});

test.each([
  ['json', '[1 2', `value(array(elements(value(1) «+','» value(2)) «+']'»))`],
  ['json', '[[1', `value(array(elements(value(array(elements(value(1)) «+']'»))) «+']'»))`],
  ['json', '@ [1, @ 2] @', 'value(«-@» array(elements(value(1) «-@» value(2))) «-@»)'],
  ['hiddenRule', 'a . a . ;', `S(Item(a) «+';'» Item(a))`],
])('a tree that is not lossless has the marks too: %s %j', (grammar, input, expected) => {
  expect(shape(GRAMMARS[grammar].recover(input).tree)).toBe(expected);
});

test('an error has its repair, and a missing closer points at its opener', () => {
  const { tree, errors } = GRAMMARS.json.recover('{"a": [1}');
  expect(errors).toMatchObject([
    {
      name: 'ParseError',
      offset: 8,
      repair: { start: 8, end: 8, missing: ["']'"] },
      related: [{ offset: 6 }],
    },
  ]);
  const closer = { type: "']'", start: 8, end: 8, text: '', value: null, missing: true };
  expect(JSON.stringify(tree)).toContain(JSON.stringify(closer));
});

describe('actions', () => {
  const list = compile(String.raw`
    List ::= Pair* action => ::array
    Pair ::= name ('=') number (';') action => pair
    name ~ /[a-z]+/; number ~ /\d+/`);

  test('a missing token is null', () => {
    expect(list.recover('a=;', { actions: { pair: (pair) => pair } }).value).toEqual([['a', null]]);
  });

  test('one that throws on it gives null, and no second error', () => {
    const { value, errors } = GRAMMARS.json.recover('{"a": , "b": 2}', { actions: jsonActions });
    expect([value, errors.length]).toEqual([{ a: null, b: 2 }, 1]);
  });

  test('a `fail` joins the errors, in the order of the text', () => {
    const pair = ([name], { fail }) => (name === 'bad' ? fail('no') : name);
    const { value, errors } = list.recover('bad=1;a=2', { actions: { pair } });
    expect([value, errors.map(({ code }) => code)]).toEqual([
      [null, 'a'],
      ['refused', 'unexpected-end'],
    ]);
  });

  test('what one throws on sound text is rethrown', () => {
    expect(() => list.recover('a=1;b=', { actions: { pair: () => null.length } })).toThrow(TypeError);
  });

  test('with none given there is a tree, and the value says what it lacks', () => {
    const recovery = list.recover('a=1');
    expect(recovery.tree.type).toBe('List');
    expect(() => recovery.value).toThrow(/no function named pair/);
    expect(() => list.recover('a=1', { actions: {} })).toThrow(/no function named pair/);
  });
});

describe('handlers', () => {
  const statements = compile(String.raw`
    Program ::= Statement*
    Statement ::= name '=' number ';'
    event statement = completed Statement
    name ~ /[a-z]+/; number ~ /\d+/; :discard ~ ' '`);

  test('`onReject` comes first, and what it mends is no error', () => {
    const onReject = (recognizer) => recognizer.read("';'");
    const { tree, errors } = statements.recover('a=1 b 2 c=3', { onReject });
    expect([marked(tree), errors.length]).toEqual([`a=1b«+'='»2c=3`, 1]);
  });

  test('events fire once, for the repaired parse alone', () => {
    const offsets = [];
    statements.recover('a=1 b=2; c=@3;', { onEvent: ({ offset }) => offsets.push(offset) });
    expect(offsets).toEqual([4, 8, 14]);
  });

  test('a `fail` in `onReject` gives the error its words', () => {
    const { errors } = statements.recover('a=1 b=2;', { onReject: (recognizer) => recognizer.fail('mine') });
    expect(errors).toMatchObject([{ reason: 'mine', repair: { missing: ["';'"] } }]);
  });
});

describe('scale', () => {
  test('10,000 mistakes give 10,000 errors, within a bounded work for each', () => {
    const { value, errors } = GRAMMARS.spaced.recover('1 x '.repeat(10_000), { limits: { work: 500_000 } });
    expect([value.length, errors.length]).toEqual([10_000, 10_000]);
  });

  test('100,000 open brackets are closed by one error, of ten lines at most', () => {
    const { errors } = GRAMMARS.json.recover('['.repeat(100_000));
    expect(errors.map(({ repair }) => repair.missing.length)).toEqual([100_000]);
    expect(errors[0].message.split('\n').length).toBeLessThanOrEqual(10);
  });

  test('a shortest completion of astronomical length meets the work limit', () => {
    const rules = Array.from({ length: 80 }, (_, i) => `A${i} ::= A${i + 1} A${i + 1}`);
    const grammar = compile(`${rules.join('\n')} A80 ::= 'a'`);
    expect(() => grammar.recover('', { limits: { work: 1e6 } })).toThrow(/units of work/);
  });
});

test('skipped text never goes into a nulled node', () => {
  const grammar = compile(`S ::= P 'b'; P ::= 'a' O; O ::= 'o'; O ::=`);
  expect(shape(grammar.recover('a@b').tree)).toBe('S(P(a O()) «-@» b)');
});
