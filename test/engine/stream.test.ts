import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { compile, decodeStream } from 'earleo';

const LINES = compile(String.raw`
  Lines ::= Line*
  Line ::= Value (/\r?\n/) action => ::first
  Value ::= /\w+/ action => ::first | ('[') Value* (']') action => ::first | Value '-' Value action => ::array
  :discard ~ ' '
`);

async function drain(items, into = []) {
  for await (const item of items) into.push(item);
  return into;
}

const bytes = (text) => new TextEncoder().encode(text);
const webStream = () => Readable.toWeb(Readable.from([bytes('a\n[b'), bytes(' c]\n')]));

test.each([
  ['a string', () => 'a\n[b c]\n'],
  ['bytes', () => bytes('a\n[b c]\n')],
  ['an array', () => ['a', '\n[b c', ']\n']],
  ['a Node stream', () => Readable.from([Buffer.from('a\n[b c]'), Buffer.from('\n')])],
  ['a web stream', webStream],
  [
    'a web stream that cannot be iterated',
    (stream = webStream()) => ({ getReader: () => stream.getReader() }),
  ],
])('reads %s', async (_, chunks) => {
  expect(await drain(LINES.stream(chunks(), { item: 'Line' }))).toEqual(['a', ['b', 'c']]);
});

test('an item is yielded before the next chunk is asked for', async () => {
  const log = [];
  function* chunks() {
    for (const chunk of ['a\nb', '\n', 'c\n']) yield (log.push(JSON.stringify(chunk)), chunk);
  }
  await drain(LINES.stream(chunks(), { item: 'Line' }), log);
  expect(log).toEqual(['"a\\nb"', 'a', '"\\n"', 'b', '"c\\n"', 'c']);
});

test('only the outermost matches are items', async () => {
  expect(await drain(LINES.stream('[a [b]]\nc\n', { item: 'Value' }))).toEqual([['a', ['b']], 'c']);
});

test('sets, text and supplied values are forgotten', async () => {
  const grammar = compile(':virtual ~ mark; All ::= Item*; Item ::= mark /\\w+;/ action => ::first');
  let reader;
  const onReject = (recognizer) => ((reader = recognizer.reader), recognizer.read('mark', recognizer.offset));
  const items = await drain(grammar.stream(Array(5000).fill('ab;cd;'), { item: 'Item', onReject }));
  expect(items).toEqual(Array.from({ length: 10_000 }, (_, i) => 3 * i));
  expect(reader.chart.last).toBeLessThan(50);
  expect(reader.text.whole().length).toBeLessThan(300);
  expect(reader.supplied).toEqual([]);
});

test.each([
  ['ParseError', 'x ?\n', 3],
  ['ParseError', '[x', 3],
  ['AmbiguityError', '  x-y-z\nmore\n', 3],
])('%s has its true place, and comes after the items before it: %j', async (name, last, column) => {
  const items = [];
  const chunks = [...Array(999).fill('abc\r\n'), `abc\n${last}`];
  await expect(drain(LINES.stream(chunks, { item: 'Line' }), items)).rejects.toMatchObject({
    name,
    line: 1001,
    column,
  });
  expect(items).toHaveLength(1000);
});

test('an item waits while later text could still change it', async () => {
  const grammar = compile(
    "S ::= One+ '1' | Two+ '2'; One ::= Item; Two ::= Item 'a'; Item ::= 'a' action => [start]",
  );
  expect(await drain(grammar.stream([...'aaaa2'], { item: 'Item' }))).toEqual([[0], [2]]);
  const endless = grammar.stream(Array(100).fill('aa'), { item: 'Item', limits: { held: 50 } });
  await expect(drain(endless)).rejects.toMatchObject({ name: 'LimitError', limit: 'held' });
});

test('leaving the loop closes the source', async () => {
  const source = Readable.from(Array(100).fill('a\n'));
  for await (const item of LINES.stream(source, { item: 'Line' })) if (item === 'a') break;
  expect(source.destroyed).toBe(true);
});

test.each([
  ["S ::= X S | X; X ::= 'x'", /right or middle recursion/],
  ["S ::= X X; X ::= 'x'", /no rule repeats/],
  ["X ::= '[' X* ']'", /outermost/],
  ["S ::= { X ';' }+; X ::= 'x'*", /can match nothing/],
  ["S ::= 'y'+; X ::= 'x'", /does not lead to it/],
  ["S ::= 'y'+", /no symbol named/],
])('says why %s cannot be streamed by X', (source, reason) => {
  expect(() => compile(source).stream([], { item: 'X' })).toThrow(reason);
});

test('yields the outermost matches of several symbols', async () => {
  const grammar = compile(String.raw`
    Parts ::= Part*
    Part  ::= Word | Open Parts (')')
    Word  ::= /[a-z]/ action => ::first
    Open  ::= '(' action => ::first
  `);
  expect(await drain(grammar.stream(['a(b', '(c))'], { item: ['Word', 'Open'] }))).toEqual([...'a(b(c']);
  expect(() => grammar.stream('', { item: [] })).toThrow(/needs the option item/);
});

test('decodeStream gives whole characters', async () => {
  const chunks = [...Buffer.from('\ufeffé😀', 'utf16le')].map((byte) => Uint8Array.of(byte));
  expect((await drain(decodeStream(chunks))).filter(Boolean)).toEqual(['é', '😀']);
});

test('a chunk that is null is an error, and not the end', async () => {
  await expect(drain(LINES.stream(['a\n', null, 'b\n'], { item: 'Line' }))).rejects.toMatchObject({
    code: 'bad-argument',
  });
});

test('needs only the actions that can run', async () => {
  const grammar = compile(`
    File ::= Head List action => file
    Head ::= 'h' action => head
    List ::= Item+ action => list
    Item ::= 'x' action => item | ('[') List (']') action => ::first
  `);
  const actions = { head() {}, list: (items) => items, item: () => 1 };
  expect(await drain(grammar.stream('hx[xx]', { item: 'Item', actions }))).toEqual([1, [1, 1]]);
  expect(() => grammar.stream('hx', { item: 'Item', actions: { ...actions, list: undefined } })).toThrow(
    'no function named list',
  );
});

test('lossless trees spell their items', async () => {
  const spell = ({ text, children }) => text ?? children.map(spell).join('');
  const trees = await drain(
    LINES.stream([...' a -b\n  [ c ] \n'], { item: 'Line', trees: true, lossless: true }),
  );
  expect(trees.map(spell)).toEqual(['a -b\n', '[ c ] \n']);
});

test('an item in angle brackets gets a hint', () => {
  const grammar = compile(`S ::= <a b>+; <a b> ::= 'x'`);
  expect(() => grammar.stream('x', { item: '<a b>' })).toThrow('did you mean "a b"?');
});

test.each([
  ['a lexeme', 'i'],
  ['a symbol', 'n;'],
])('what is no item is forgotten too, and delays none: %s', async (_, filler) => {
  const grammar = compile(`
    Log ::= { Error | Note | 'i' }*
    Error ::= 'e' ';' action => [start]
    Note ::= 'n' ';' action => note
  `);
  const log = [];
  function* chunks() {
    for (let i = 0; i < 3000; i++) yield filler;
    yield 'e;';
    log.push('more');
  }
  let notes = 0;
  const actions = { note: () => notes++ };
  await drain(grammar.stream(chunks(), { item: 'Error', actions, limits: { held: 1000 } }), log);
  expect(log).toEqual([[3000 * filler.length], 'more']);
  expect(notes).toBe(filler === 'n;' ? 3000 : 0);
});

test.each([
  ['rank', `I ::= 'a' | 'a' 'a' rank => 1`, [1, 2]],
  ['null variant', `I ::= A 'a' null-ranking => low; A ::= 'a' |`, [1, 2]],
])("an item's own %s decides where it begins", async (_, rules, lengths) => {
  const grammar = compile(`:default ::= action => [length]; S ::= Pair+; Pair ::= I I ';'; ${rules}`);
  const inTree = grammar.tree('aaa;').children[0].children.slice(0, 2);
  expect(inTree.map(({ start, end }) => end - start)).toEqual(lengths);
  expect((await drain(grammar.stream('aaa;', { item: 'I' }))).flat()).toEqual(lengths);
});

test('an ambiguity around items that are lexemes is reported', async () => {
  const grammar = compile(`S ::= Run+; Run ::= x+; x ~ 'x'`);
  await expect(drain(grammar.stream('xx', { item: 'x' }))).rejects.toMatchObject({ name: 'AmbiguityError' });
});

test('an item that a handler refuses is not yielded', async () => {
  const grammar = compile(`S ::= I*; I ::= [a-z] (';') action => ::first; event item = completed I`);
  function onEvent(event, recognizer) {
    if (recognizer.slice(event.start, event.end) === 'c;') recognizer.fail('no c', event);
  }
  const items = [];
  await expect(drain(grammar.stream('a;b;c;d;', { item: 'I', onEvent }), items)).rejects.toThrow('no c');
  expect(items).toEqual(['a', 'b']);
});
