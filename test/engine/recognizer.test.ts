import { describe, expect, test } from 'vitest';
import { compile } from 'earleo';

const WORDS = compile(String.raw`
  :default ::= action => ::array
  List ::= Item+ separator => comma proper => 1
  Item ::= word action => ::first | number action => ::first | '(' { word | ';' }+ ')'
  word ~ /[a-z]+/
  number ~ /\d+/
  :virtual ~ comma
  :discard ~ ' '
`);

const code = (name) => expect.objectContaining({ code: name });

function eventsOf(source, text, options = {}) {
  const events = [];
  compile(source).accepts(text, {
    ...options,
    onEvent: (event, recognizer) => (events.push(event), options.onEvent?.(event, recognizer)),
  });
  return events;
}

describe('supplied tokens', () => {
  test('mix with text, whose last lexeme they finish', () => {
    const recognizer = WORDS.recognizer();
    recognizer.write('ab');
    expect(recognizer.read('word')).toBe(false);
    recognizer.write('c');
    expect(recognizer.expected()).toEqual(['comma']);
    expect([recognizer.read('comma'), recognizer.read('number', 7), recognizer.read('comma')]).toEqual([
      true,
      true,
      true,
    ]);
    recognizer.write('de');
    expect(recognizer.value()).toEqual(['abc', 7, 'de']);
    recognizer.write('f');
    recognizer.end();
    expect(recognizer.value()).toEqual(['abc', 7, 'def']);
  });

  test('cover text, which is their value by default', () => {
    const onReject = (r) => r.read('comma', null, 1) || r.read('word', undefined, 2);
    expect(WORDS.parse('a,??,b', { onReject })).toEqual(['a', '??', 'b']);
  });

  test('are alternatives under readAny, each with its own value', () => {
    const recognizer = compile(
      ':virtual ~ a; :virtual ~ b; :virtual ~ c; S ::= a c action => ::first | b b action => ::first',
    ).recognizer();
    expect(recognizer.readAny([{ symbol: 'c' }])).toBe(false);
    expect(
      recognizer.readAny([{ symbol: 'b', value: 'B' }, { symbol: 'c' }, { symbol: 'a', value: 'A' }], 3),
    ).toBe(true);
    recognizer.read('b', undefined, 2);
    expect(recognizer.value()).toBe('B');
    expect(recognizer.tree().children).toEqual([
      { type: 'b', start: 0, end: 3, text: '', value: 'B' },
      { type: 'b', start: 3, end: 5, text: '' },
    ]);
  });

  test('may be lexemes that cannot match', () => {
    const grammar = compile(String.raw`S ::= 'a' x action => ::array; x ~ [^\s\S]`);
    expect(grammar.parse('a', { onReject: (r) => r.read('x', 1) })).toEqual(['a', 1]);
  });
});

describe('events', () => {
  test('a discard event has its span and location, and :symbol names it', () => {
    expect(eventsOf("S ::= 'a'+; :discard ~ ws event => :symbol; ws ~ [ ]+", 'a  a')).toEqual([
      { name: 'ws', kind: 'discard', symbol: 'ws', offset: 3, start: 1, end: 3, location: 1 },
    ]);
  });

  test('discard default covers every discard, and =off starts one off', () => {
    const source =
      "S ::= 'a'+; discard default = event => :symbol; :discard ~ [ ]; :discard ~ [#] event => hash=off";
    expect(eventsOf(source, 'a# a').map(({ name }) => name)).toEqual(['[ ]']);
  });

  test('activate switches an event', () => {
    const source = "S ::= A+; A ::= 'a'; event one = completed A; event two=off = predicted A";
    const onEvent = ({ offset }, r) => offset === 2 && (r.activate('one', false), r.activate('two', true));
    expect(eventsOf(source, 'aaa', { onEvent }).map(({ name, offset }) => name + offset)).toEqual([
      'one1',
      'one2',
      'two2',
      'two3',
    ]);
  });

  test('one stop delivers after, completed, nulled, predicted; then discards, then before', () => {
    const source = `S ::= A N b; A ::= a; N ::=; a ~ 'a'; b ~ 'b'; :discard ~ ' ' event => d
      event p = predicted b; event n = nulled N; event c = completed A
      :lexeme ~ a pause => after; :lexeme ~ b pause => before event => e`;
    expect(eventsOf(source, 'a b').map(({ name }) => name)).toEqual(['a', 'c', 'n', 'p', 'd', 'e']);
  });

  test('a handler of pause => before may read something else instead', () => {
    const grammar = compile(
      "S ::= { x | y }+ action => ::array; x ~ 'x'; :virtual ~ y; :lexeme ~ x pause => before event => x",
    );
    expect(grammar.parse('xxx', { onEvent: ({ start }, r) => start === 1 && r.read('y', 'Y', 1) })).toEqual([
      'x',
      'Y',
      'x',
    ]);
  });

  test("'exhausted fires only with input left, and lets a prefix be parsed", () => {
    const onEvent = (_, r) => r.seek(r.length);
    expect(eventsOf("S ::= 'a' 'b'", 'ab', { exhaustion: 'event' })).toEqual([]);
    expect(eventsOf("S ::= 'a' 'b'", 'ab rest')).toEqual([]);
    expect(eventsOf("S ::= 'a' 'b'", 'ab rest', { exhaustion: 'event' })).toMatchObject([
      { name: "'exhausted", offset: 2 },
    ]);
    expect(compile("S ::= 'a' 'b'").tree('ab rest', { exhaustion: 'event', onEvent }).end).toBe(2);
  });

  test("'rejected lets the handler repair", () => {
    const onEvent = ({ name }, r) => name === "'rejected" && r.read('comma');
    expect(WORDS.parse('a b 1', { rejection: 'event', onEvent })).toEqual(['a', 'b', '1']);
    expect(() => WORDS.parse('a ?', { rejection: 'event', onEvent })).toThrow(
      expect.objectContaining({ offset: 2 }),
    );
  });

  test('a handler that waits is called again after the next write', () => {
    const seen = [];
    const onEvent = ({ offset }, r) =>
      r.length < offset + 2 && !r.ended ? r.wait() : seen.push(r.slice(offset).slice(0, 2));
    const recognizer = compile('S ::= A+; A ::= [a-z]; event a = completed A').recognizer({ onEvent });
    for (const letter of 'abcd') recognizer.write(letter);
    expect(seen).toEqual(['bc', 'cd']);
    recognizer.end();
    expect(seen).toEqual(['bc', 'cd', 'd', '']);
  });
});

test('progress speaks of the rules as written', () => {
  const recognizer = WORDS.recognizer();
  recognizer.write('(a;');
  expect(recognizer.progress()).toEqual([
    { rule: { lhs: 'Item', rhs: ["'('", "{ word | ';' }+", "')'"], name: 'Item' }, dot: 1, origin: 0 },
    { rule: { lhs: 'Item', rhs: ["'('", "{ word | ';' }+", "')'"], name: 'Item' }, dot: 2, origin: 0 },
  ]);
  expect(recognizer.progress(-4)).toEqual(recognizer.progress(0));
});

test('progress leaves out the rules of a nulling symbol, with events or without', () => {
  for (const event of ['', 'event n = nulled N']) {
    const names = compile(`S ::= N 'a'; N ::= M; M ::=; ${event}`).recognizer().progress();
    expect(names.map(({ rule, dot }) => rule.name + dot)).toEqual(['S0', 'S1']);
  }
});

test('a checkpoint saves the state, the switches and the end of the text', () => {
  const recognizer = WORDS.recognizer({ state: 'first' });
  recognizer.write('ab');
  const checkpoint = recognizer.checkpoint();
  recognizer.state = 'second';
  recognizer.end();
  recognizer.restore(checkpoint);
  recognizer.write('c');
  expect([recognizer.state, recognizer.ended, recognizer.value()]).toEqual(['first', false, ['abc']]);
});

test('after an error, the recognizer can be moved on by hand', () => {
  const recognizer = WORDS.recognizer();
  expect(() => recognizer.write('a ? b')).toThrow(expect.objectContaining({ offset: 2 }));
  recognizer.read('comma', null, 1);
  recognizer.end();
  expect(recognizer.value()).toEqual(['a', 'b']);
});

test.each([
  ['unknown-name', (r) => r.read('wrod')],
  ['unknown-name', (r) => r.read('Item')],
  ['unknown-name', (r) => r.activate('none')],
  ['unknown-name', (r) => r.lastCompleted('none')],
  ['out-of-range', (r) => r.seek(9)],
  ['out-of-range', (r) => r.slice(-1)],
  ['out-of-range', (r) => r.read('word', null, 9)],
  ['out-of-range', (r) => r.progress(9)],
  ['duplicate-token', (r) => r.readAny([{ symbol: 'word' }, { symbol: 'word' }])],
  ['bad-checkpoint', (r) => (r.checkpoint(), r.restore(WORDS.recognizer().checkpoint()))],
  ['wrong-moment', (r) => r.wait()],
  ['wrong-moment', (r) => (r.write('a)'), r.end(), r.write('b'))],
  ['unexpected-end', (r) => r.value()],
  ['refused', (r) => r.fail('no')],
])('%s: %s', (name, misuse) => {
  const recognizer = WORDS.recognizer();
  recognizer.write('(');
  expect(() => misuse(recognizer)).toThrow(code(name));
});

describe('bytes', () => {
  const TEXT = compile('Text ::= /.+/ action => ::first');
  const utf8 = (text) => [...Buffer.from(text)];

  function written(chunks, options) {
    const recognizer = TEXT.recognizer(options);
    for (const chunk of chunks) recognizer.write(typeof chunk === 'string' ? chunk : Uint8Array.from(chunk));
    return recognizer;
  }

  test.each([
    ['a lone first byte', [[0x61]], 'a'],
    ['a lone first byte of a named encoding', [[0x61]], 'a', { encoding: 'latin1' }],
    ['UTF-16 without a mark', [[0x61], [0], [0x62], [0]], 'ab'],
    ['strings between them', [[0x61], 'b', [0x63], [0xc3], '', [0xa9]], 'abcé'],
  ])('%s', (_, chunks, text, options) => {
    expect(written(chunks, options).value()).toBe(text);
  });

  test('a string does not go into the middle of a character', () => {
    expect(() => written([[0x61, 0xc3], 'b', [0xa9]])).toThrow(
      expect.objectContaining({ code: 'invalid-encoding', offset: 1 }),
    );
  });

  test.each([0, 1, 2, 3, 4, 5, 6])('a checkpoint after %i of them saves half a character', (cut) => {
    const bytes = utf8('aé😀');
    const recognizer = written([bytes.slice(0, cut)]);
    const checkpoint = recognizer.checkpoint();
    for (let end = cut; end <= bytes.length; end++) {
      recognizer.restore(checkpoint);
      recognizer.write(Uint8Array.from(bytes.slice(cut, end)));
    }
    expect(recognizer.value()).toBe('aé😀');
  });
});

test('lexemeSpan turns a location into offsets', () => {
  const recognizer = WORDS.recognizer();
  expect(recognizer.lexemeSpan()).toBeNull();
  recognizer.write(' ( ab cde');
  expect([0, 1, 2, 3, 4, -1, -3, -4].map((location) => recognizer.lexemeSpan(location))).toEqual([
    null,
    { start: 1, end: 2 },
    { start: 3, end: 5 },
    { start: 6, end: 9 },
    null,
    { start: 6, end: 9 },
    { start: 1, end: 2 },
    null,
  ]);
});

describe('work stays linear', () => {
  const NOTES = compile(`S ::= Head Item*; Head ::= 'h'; Item ::= 'x' ';'; :discard ~ /#[^!]*!/`);
  const limits = { work: 1e6 };

  test.each([
    ['a look', (recognizer) => recognizer.expected()],
    ['a restore', (recognizer) => recognizer.restore(recognizer.checkpoint())],
  ])('with %s after each chunk of a long lexeme', (_, between) => {
    const recognizer = NOTES.recognizer({ limits });
    // The second comment finds its transitions known, and so begins in the hot loop.
    for (const chunk of ['h#aa!#a', ...'a'.repeat(3000)]) {
      recognizer.write(chunk);
      between(recognizer);
    }
    recognizer.write('!x;');
    expect(recognizer.tree().end).toBe(3010);
  });

  test('with lastCompleted of a distant match at every token', () => {
    const starts = new Set();
    function onReject(recognizer) {
      starts.add(recognizer.lastCompleted('Head').start);
      recognizer.read("';'");
    }
    expect(NOTES.accepts(`h${'x'.repeat(2000)}`, { onReject, limits })).toBe(true);
    expect([...starts]).toEqual([0]);
  });
});

describe('a standstill', () => {
  const ITEMS = compile(`S ::= Item*; Item ::= 'x' ';'; event item = predicted Item`);

  test('is not hidden by a restore', () => {
    let checkpoint;
    const options = {
      onEvent: (_, recognizer) => (checkpoint ??= recognizer.checkpoint()),
      onReject: (recognizer) => recognizer.restore(checkpoint),
    };
    expect(() => ITEMS.parse('x;?', options)).toThrow(expect.objectContaining({ limit: 'standstill' }));
  });

  test('is not seen in the way up to a place that a handler has looked at', () => {
    function onReject(recognizer) {
      const { offset, length } = recognizer;
      recognizer.seek(length);
      recognizer.seek(offset);
      recognizer.read("';'");
    }
    expect(ITEMS.accepts('x'.repeat(5000), { onReject })).toBe(true);
  });
});

test('a reserved word is found whole, though no rule uses it', () => {
  expect(() => compile(`S ::= name+; name ~ /[a-z]+/ - 'if'`).parse('if')).toThrow(
    expect.objectContaining({ offset: 0, found: 'if' }),
  );
});
