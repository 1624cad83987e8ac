import { describe, expect, test } from 'vitest';
import { compile } from 'earleo';

const SPACE = String.raw` :discard ~ /\s+/`;
const MINUS = `E ::= E '-' E | [0-9]`;

function errorOf(source, input, options = {}) {
  try {
    compile(source, { fileName: 'g.slif', ...options }).parse(input);
  } catch (error) {
    if (error.name === 'AmbiguityError') return error;
    throw error;
  }
  throw new Error('the input is not ambiguous');
}

/** `E 0..5: E 0..3, '-' 3..4, E 4..5 | …` */
function outline({ symbol, start, end, readings }) {
  const children = (reading) =>
    reading.children.map((child) => `${child.symbol} ${child.start}..${child.end}`);
  return `${symbol} ${start}..${end}: ${readings.map((reading) => children(reading).join(', ')).join(' | ')}`;
}

test('the message and the fields', () => {
  const error = errorOf(`\n${MINUS}`, '1-2-3');
  const message = `input:1:1: "1-2-3" can be read as <E> in 2 ways
  [1-2] - [3]    E ::= E '-' E   (g.slif:2)
  [1] - [2-3]    E ::= E '-' E   (g.slif:2)
help: make this a precedenced rule with || and assoc`;
  expect(error).toMatchObject({ message, code: 'ambiguous-input', offset: 0, end: 5, line: 1, column: 1 });
  expect(error.ambiguities).toMatchObject([
    { symbol: 'E', line: 1, column: 1, hasMoreReadings: false, message },
  ]);
  expect(error.ambiguities[0].readings[0]).toMatchObject({
    rule: `E ::= E '-' E`,
    definedAt: { fileName: 'g.slif', line: 2, column: 7 },
  });
});

// `fixed` is the grammar after doing what the help says.
const CAUSES = [
  {
    name: 'a binary operator',
    cause: 'no-precedence',
    help: 'with || and assoc',
    grammar: MINUS,
    input: '1-2-3',
    fixed: `E ::= [0-9] || E '-' E`,
  },
  {
    name: 'a prefix operator',
    cause: 'no-precedence',
    help: 'with ||',
    grammar: `E ::= E '+' E | '-' E | [0-9]`,
    input: '-1+2',
    fixed: `E ::= [0-9] || '-' E || E '+' E`,
  },
  {
    name: 'operators with rules of their own',
    cause: 'no-precedence',
    help: 'with ||',
    grammar: `E ::= Sum | Product | [0-9]  Sum ::= E '+' E  Product ::= E '*' E`,
    input: '1+2*3',
    fixed: `E ::= [0-9] || E '*' E || E '+' E`,
  },
  {
    name: 'an operator on the tightest level',
    cause: 'no-precedence',
    help: 'put the operator after a ||',
    grammar: `E ::= [0-9] | E '-' E || E '+' E`,
    input: '1-2-3',
    fixed: `E ::= [0-9] || E '-' E || E '+' E`,
  },
  {
    name: 'if with two rules',
    cause: 'dangling-else',
    help: `add rank => 1 to S ::= 'i' S`,
    grammar: `S ::= 'i' S 'e' S | 'i' S | 'x'`,
    input: 'iixex',
    fixed: `S ::= 'i' S 'e' S | 'i' S rank => 1 | 'x'`,
  },
  {
    name: 'if with an optional else',
    cause: 'dangling-else',
    help: 'add null-ranking => high to this rule',
    grammar: `S ::= 'i' S { 'e' S }? | 'x'`,
    input: 'iixex',
    fixed: `S ::= 'i' S { 'e' S }? null-ranking => high | 'x'`,
  },
  {
    name: 'if with two symbols',
    cause: 'dangling-else',
    help: 'add rank => 1 to S ::= If',
    grammar: `S ::= Else | If | 'x'  If ::= 'i' S  Else ::= 'i' S 'e' S`,
    input: 'iixex',
    fixed: `S ::= Else | If rank => 1 | 'x'  If ::= 'i' S  Else ::= 'i' S 'e' S`,
  },
  {
    name: 'stray whitespace',
    cause: 'adjacent-symbols',
    help: '<W> and the <W> after it can both take " "',
    grammar: `S ::= 'a' W W 'b'  W ::= [ ]*`,
    input: 'a b',
    fixed: `S ::= 'a' W 'b'  W ::= [ ]*`,
  },
  {
    name: 'optional neighbours',
    cause: 'adjacent-symbols',
    help: `X? and the X* after it can both take "x"`,
    grammar: `S ::= 'a' X? X*  X ::= 'x'`,
    input: 'ax',
    fixed: `S ::= 'a' X*  X ::= 'x'`,
  },
  {
    name: 'a repetition of a repetition',
    cause: 'adjacent-symbols',
    help: 'define it with ~',
    grammar: `S ::= W+  W ::= [a-z]+`,
    input: 'abc',
    fixed: `S ::= W+  W ~ [a-z]+`,
  },
  {
    name: 'a list of lists',
    cause: 'adjacent-symbols',
    help: 'drop one of the two',
    grammar: `S ::= P+  P ::= L+  L ::= 'a' ';'`,
    input: 'a;a;',
    fixed: `S ::= L+  L ::= 'a' ';'`,
  },
  {
    name: 'whitespace at both ends of an item',
    cause: 'adjacent-symbols',
    help: 'leave whitespace to a :discard rule',
    grammar: `S ::= L+  L ::= ' '? 'a' ' '?`,
    input: 'a a',
    fixed: `S ::= L+  L ::= 'a' ${SPACE}`,
  },
  {
    name: 'statements with no end',
    cause: 'adjacent-symbols',
    help: '"-a" can go on with one <E> or begin the next',
    grammar: `S ::= E+  E ::= E '-' T | T  T ::= '-' T | 'a'`,
    input: 'a-a',
    fixed: `S ::= E+ separator => ';'  E ::= E '-' T | T  T ::= '-' T | 'a'`,
  },
  {
    name: 'an operator that is also the separator',
    cause: 'adjacent-symbols',
    help: '"," can be the separator',
    grammar: `S ::= E+ separator => ','  E ::= 'a' || E ',' E`,
    input: 'a,a',
    fixed: `S ::= E+ separator => ','  E ::= 'a' | '(' E ',' E ')'`,
  },
  {
    name: 'the cases of a nested match',
    cause: 'dangling-else',
    help: '"|x" can belong to the inner or the outer repetition',
    grammar: `E ::= 'm' C+ | 'x'  C ::= '|' E`,
    input: 'm|m|x|x',
    fixed: `E ::= 'm' C+ '.' | 'x'  C ::= '|' E`,
    fixedInput: 'm|m|x|x..',
  },
  {
    name: 'a repeated operator',
    cause: 'no-precedence',
    help: 'with ||',
    grammar: `E ::= E { '+' E }+ | [0-9]`,
    input: '1+2+3',
    fixed: `E ::= [0-9] || E '+' E`,
  },
  {
    name: 'a list that joins two lists',
    cause: 'no-precedence',
    help: `Item+ separator => ','`,
    grammar: `L ::= L ',' L | 'a'`,
    input: 'a,a,a',
    fixed: `L ::= 'a'+ separator => ','`,
  },
  {
    name: 'a number and an integer',
    cause: 'tied-lexemes',
    help: 'add :lexeme ~ <int> priority => 1, or reserve it: <real> ~ … - <int>',
    grammar: `S ::= real | int  int ~ [0-9]+  real ~ /[0-9]+([.][0-9]+)?/`,
    input: '12',
    fixed: `S ::= real | int  int ~ [0-9]+  real ~ /[0-9]+([.][0-9]+)?/ - int`,
  },
  {
    name: 'a name and keywords in any case',
    cause: 'tied-lexemes',
    help: 'add :lexeme ~ <null> priority => 1',
    grammar: `S ::= name | null  name ~ [a-z]+  null ~ 'null':i | 'nil':i`,
    input: 'nil',
    fixed: `S ::= name | null  name ~ [a-z]+  null ~ 'null':i | 'nil':i  :lexeme ~ null priority => 1`,
  },
  {
    name: 'a literal and a name',
    cause: 'tied-lexemes',
    help: `make 'if' a named lexeme with priority => 1`,
    grammar: `S ::= name | 'if'  name ~ [a-z]+`,
    input: 'if',
    fixed: `S ::= name | if  name ~ [a-z]+  if ~ 'if'  :lexeme ~ if priority => 1`,
  },
  {
    name: 'lexemes below the rules',
    cause: 'tied-lexemes',
    help: 'add :lexeme ~ <if> priority => 1',
    grammar: `S ::= A | B  A ::= name  B ::= if  if ~ 'if'  name ~ [a-z]+`,
    input: 'if',
    fixed: `S ::= A | B  A ::= name  B ::= if  if ~ 'if'  name ~ [a-z]+  :lexeme ~ <if> priority => 1`,
  },
  {
    name: 'two rules',
    cause: 'overlapping-rules',
    help: 'add rank => 1',
    grammar: `S ::= A | B  A ::= 'x'  B ::= 'x'`,
    input: 'x',
    fixed: `S ::= A rank => 1 | B  A ::= 'x'  B ::= 'x'`,
  },
  {
    name: 'two alternatives of a group',
    cause: 'overlapping-rules',
    help: 'inside this rule',
    grammar: `S ::= 'a' { A | B }  A ::= 'x'  B ::= 'x'`,
    input: 'ax',
    fixed: `S ::= 'a' { A | B }  A ::= 'x'  B ::= 'y'`,
  },
];

test.each(CAUSES)(
  '$name is a case of $cause, and the help cures it',
  ({ cause, help, grammar, input, fixed, fixedInput = input }) => {
    const [ambiguity] = errorOf(grammar, input).ambiguities;
    expect(ambiguity).toMatchObject({ cause, help: expect.stringContaining(help) });
    expect(compile(fixed).forest(fixedInput).count()).toBe(1n);
  },
);

test('the first parse gives a dangling item to the inner repetition, as the help says', () => {
  const grammar = compile(
    `E ::= ('m') C+ action => ::first | 'x' action => ::first  C ::= ('|') E action => ::first`,
  );
  expect(grammar.parse('m|m|x|x', { ambiguity: 'first' })).toEqual([['x', 'x']]);
});

test('a rule that only names another is drawn as that one', () => {
  const source = `E ::= Sum | Product | [0-9]\nSum ::= E '+' E\nProduct ::= E '*' E`;
  expect(errorOf(source, '1+2*3').message.split('\n').slice(1, -1)).toEqual([
    `  [1] + [2*3]    E ::= Sum               (g.slif:1)`,
    `                   Sum ::= E '+' E       (g.slif:2)`,
    `  [1+2] * [3]    E ::= Product           (g.slif:1)`,
    `                   Product ::= E '*' E   (g.slif:3)`,
  ]);
});

test('a stretch inside a rule is not called a match of its symbol', () => {
  const { message } = errorOf(`S ::= 'b' X* 'b'  X ::= 'a' | 'a' 'a'`, 'baab');
  expect(message).toContain('"aa" can be read as part of <S> in 2 ways');
});

test('the help says so if ranks are ignored', () => {
  const { message } = errorOf(`S ::= A | B  A ::= 'x'  B ::= 'x'`, 'x', { ranking: 'none' });
  expect(message).toContain(`compile with ranking: 'high_rule_only'`);
});

test.each([
  [
    'nulled children',
    `S ::= 'a' W W 'b'  W ::= [ ]*`,
    'a b',
    [`S 0..3: 'a' 0..1, W 1..2, W 2..2, 'b' 2..3 | 'a' 0..1, W 1..1, W 1..2, 'b' 2..3`],
  ],
  [
    'hidden children',
    `E ::= E ('-') E | [0-9]`,
    '1-2-3',
    [`E 0..5: E 0..3, '-' 3..4, E 4..5 | E 0..1, '-' 1..2, E 2..5`],
  ],
  ['precedence levels', `E ::= [0-9] | 'a' 'b' || 'a' E || [b]`, 'b', []],
  [
    'a choice between levels',
    `E ::= 'b' | 'a' 'b' || 'a' E`,
    'ab',
    [`E 0..2: 'a' 0..1, 'b' 1..2 | 'a' 0..1, E 1..2`],
  ],
  [
    'only the items that differ',
    `S ::= X+  X ::= 'a' | 'a' 'a' | 'b'`,
    'bbaabb',
    ['S 2..4: X 2..4 | X 2..3, X 3..4'],
  ],
  [
    'separators',
    `S ::= X+ separator => ','  X ::= 'a' | 'a' ',' 'a' | 'b'`,
    'b,a,a,b',
    [`S 2..5: X 2..5 | X 2..3, ',' 3..4, X 4..5`],
  ],
  [
    'a trailing separator',
    `S ::= X+ separator => ','  X ::= 'a' | 'b' ','?`,
    'a,a,b,',
    [`S 4..6: X 4..6 | X 4..5, ',' 5..6`],
  ],
  [
    'an inline repetition',
    `S ::= 'b' X* 'b'  X ::= 'a' | 'a' 'a'`,
    'baab',
    ['S 1..3: X 1..3 | X 1..2, X 2..3'],
  ],
  [
    'groups inside a group',
    `S ::= 'b' { 'c' A* A? }  A ::= 'a'`,
    'bca',
    [`S 1..3: 'c' 1..2, A* 2..3, A? 3..3 | 'c' 1..2, A* 2..2, A? 2..3`],
  ],
  ['a branch that dies', `S ::= A '!' | 'x' '?'  A ::= B | C  B ::= 'x'  C ::= 'x'`, 'x?', []],
  ['a branch that ranking drops', `S ::= A | 'x' rank => 1  A ::= B | C  B ::= 'x'  C ::= 'x'`, 'x', []],
])('ambiguities speak of the rules as written: %s', (_, source, input, expected) => {
  expect(compile(source).forest(input).ambiguities().map(outline)).toEqual(expected);
});

test('the shortest comes first, then the leftmost, up to the limit', () => {
  const forest = compile(MINUS).forest('1-2-3-4');
  const spans = (limit?) => forest.ambiguities(limit).map(({ start, end }) => `${start}..${end}`);
  expect([spans(), spans(1), spans(0)]).toEqual([['0..5', '2..7', '0..7'], ['0..5'], []]);
  expect(() => forest.ambiguities(-1)).toThrow('the limit must be a whole number');
});

test('the leftmost is found in a stretch too ambiguous to search whole', () => {
  const source = `S ::= 'x'+ E  ${MINUS}`;
  const { ambiguities } = errorOf(source, `${'x'.repeat(500)}1${'-1'.repeat(240)}`);
  expect(ambiguities.slice(0, 2).map(({ start, end }) => `${start}..${end}`)).toEqual([
    '500..505',
    '502..507',
  ]);
});

describe('one ambiguous line among many', () => {
  const LINES = 'x = 1-2;\n'.repeat(20_000);
  const INPUT = `${LINES}y = 1-2-3;\n${LINES}`;
  const grammarOf = (list) => compile(`${list}  Line ::= [a-z] '=' E ';'  ${MINUS} ${SPACE}`);

  test.each(['P ::= Line*', 'P ::= P Line | Line', 'P ::= Line P | Line'])('is found in %s', (list) => {
    expect(() => grammarOf(list).parse(INPUT)).toThrow(
      /^input:20001:5: "1-2-3" can be read as <E> in 2 ways/,
    );
    expect(grammarOf(list).forest(INPUT).count()).toBe(2n);
  });

  test.each(['P ::= Line*', 'P ::= { Line | Two }*', 'P ::= Item*  Item ::= Line | Two'])(
    'is found by a stream of %s',
    async (list) => {
      const items = grammarOf(`${list}  Two ::= '!'`).stream(INPUT.match(/[^]{1,999}/g), { item: 'Line' });
      const error = await drain(items).catch((error) => error);
      expect(error).toMatchObject({ name: 'AmbiguityError', line: 20_001, column: 5 });
      expect(error.message).toContain('[1-2] - [3]');
    },
  );

  test('is found if it is the items that differ, in a stream too', async () => {
    const grammar = compile(`P ::= X*  X ::= 'a' | 'a' 'a' | 'b' ${SPACE}`);
    const input = `${'b\n'.repeat(20_000)}a a\n${'b\n'.repeat(20_000)}`;
    const streamed = await drain(grammar.stream(input.match(/[^]{1,999}/g), { item: 'X' })).catch(
      (error) => error,
    );
    const expected = ['P 40000..40003: X 40000..40003 | X 40000..40001, X 40002..40003'];
    expect(grammar.forest(input).ambiguities().map(outline)).toEqual(expected);
    expect(streamed.ambiguities.map(outline)).toEqual(expected);
  });

  test('is found by a stream that has forgotten where the rule began', async () => {
    const grammar = compile(`P ::= '<' X* A? A? '>'  X ::= 'b'  A ::= 'a' ${SPACE}`);
    const chunks = ['<', ...Array(50).fill('b\n'.repeat(100)), 'a>'];
    const error = await drain(grammar.stream(chunks, { item: 'X' })).catch((error) => error);
    expect(error.ambiguities).toMatchObject([{ symbol: 'P', end: 10_003, cause: 'adjacent-symbols' }]);
  });
});

async function drain(items) {
  while (!(await items.next()).done);
}

test.each([
  ['many readings', `S ::= ${'A '.repeat(40)}  A ::= 'a'  A ::=`, 'a'.repeat(20)],
  ['many ambiguities', MINUS, `1${'-1'.repeat(60)}`],
  ['long children', String.raw`E ::= E '-' E | /[^-]+/`, Array(3).fill('\x1b[0m\n😀'.repeat(5000)).join('-')],
  ['long rules', `S ::= A | ${'B'.repeat(500)}  A ::= 'x'  ${'B'.repeat(500)} ::= 'x'`, 'x'],
])('the message stays small and printable with %s', (_, source, input) => {
  const { message, ambiguities } = errorOf(source, input);
  const lines = message.split('\n');
  expect(lines.length).toBeLessThan(12);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(220);
  expect(lines.join('')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
  expect(ambiguities.length).toBeLessThanOrEqual(10);
  expect(ambiguities[0].readings.length).toBeLessThanOrEqual(10);
});

test('readings that would look alike are told apart by their symbols', () => {
  const { message } = errorOf(`S ::= { A | B } ';'  A ::= C  B ::= C  C ::= 'x'`, 'x;');
  expect(message).toMatch(/\n {2}A\[x\] [^]*\n {2}B\[x\] /);
});
