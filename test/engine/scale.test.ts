// Linearity and limits, shown by counting work.
import { describe, expect, test } from 'vitest';
import { compile, walk } from 'earleo';
import { CACHES, compileWithCache } from '../support/random-grammar.js';

function workOf(grammar, chunks, options = {}) {
  const recognizer = grammar.recognizer(options);
  for (const chunk of chunks) recognizer.write(chunk);
  recognizer.end();
  return recognizer.reader.budget.spent;
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

const letters = (n) => 'a'.repeat(n);

describe('ten times the input takes at most eleven times the work, even with the cache off', () => {
  test.each([
    ['left recursion', "S ::= S 'a' | 'a'", letters],
    ['right recursion', "S ::= 'a' S | 'a'", letters],
    ['nullable right recursion', "S ::= 'a' S; S ::=", letters],
    ['mutual right recursion', "S ::= 'a' T | 'a'; T ::= 'a' S | 'a'", letters],
    ['right recursion through unit rules', "S ::= 'a' T | 'a'; T ::= U; U ::= S", letters],
    ['right recursion with a nulling tail', "S ::= 'a' S N | 'a'; N ::=", letters],
    ['right recursion through an option', "S ::= 'a' S?", letters],
    [
      'right recursion with events',
      "S ::= 'a' S N | 'a'; N ::=; event s = completed S; event n = nulled N",
      letters,
    ],
    [
      'a right-associative operator',
      "E ::= 'a' || E '^' E assoc => right || E '+' E",
      (n) => `a${'^a'.repeat(n)}`,
    ],
    ['a sequence', "S ::= 'a'+", letters],
    [
      'unbounded lookahead',
      "S ::= A 'x' | B 'y'; A ::= 'a' A | 'a'; B ::= 'a' B | 'a'",
      (n) => `${letters(n)}y`,
    ],
    ['a short lexeme beside a long one that fails', "S ::= { 'a' | /a*b/ }*", letters],
    [
      'unclosed comments',
      String.raw`S ::= { '/' | '*' | 'x' }*; :discard ~ /\/\*([^*]|\*+[^*\/])*\*+\//`,
      (n) => '/*x'.repeat(n),
    ],
  ])('%s', (_, source, input) => {
    const options = {
      onEvent: ({ symbol, kind }, recognizer) => kind === 'completed' && recognizer.lastCompleted(symbol),
    };
    const [small, large] = [500, 5000].map((n) =>
      workOf(compileWithCache(source, CACHES.off), [input(n)], options),
    );
    expect(large / small).toBeLessThanOrEqual(11);
  });
});

test('a long lexeme that comes in many chunks is scanned once', () => {
  const grammar = compile('S ::= /"[^"]*"/');
  const work = (chunks) => workOf(grammar, ['"', ...Array(chunks).fill('0123456789'), '"']);
  expect(work(5000) / work(500)).toBeLessThanOrEqual(10);
});

test('a warm cache takes one unit of work for each token', () => {
  const grammar = compile("E ::= 'a' | '(' E ')' assoc => group || E '*' E || E '+' E");
  const text = `${'(a+a*a)*'.repeat(100)}a`;
  workOf(grammar, [text]);
  expect(workOf(grammar, [text])).toBe(text.length);
});

test('a million-token right recursion evaluates', () => {
  const grammar = compile("S ::= ('a') S action => more | ('a') action => one");
  expect(grammar.parse(letters(1e6), { actions: { more: ([n]) => n + 1, one: () => 1 } })).toBe(1e6);
});

test('100,000 nested brackets make a tree that can be walked', () => {
  const tree = compile("S ::= ('[') S? (']')").tree('['.repeat(1e5) + ']'.repeat(1e5));
  let left = 0;
  walk(tree, { leave: () => void left++ });
  expect(left).toBe(1e5);
});

test('middle recursion takes every even length', () => {
  const grammar = compile("A ::= 'a' A 'a' | 'a' 'a'");
  const lengths = Array.from({ length: 200 }, (_, n) => n);
  expect(lengths.filter((n) => grammar.accepts(letters(n)))).toEqual(
    lengths.filter((n) => n > 0 && n % 2 === 0),
  );
  expect(grammar.tree(letters(198)).children[1]).toMatchObject({ start: 1, end: 197 });
});

describe('limits', () => {
  const catalan = compile("Top ::= S; S ::= S S | 'a'");

  test('work names the rule, and the grammar is good afterwards', () => {
    const error = failureOf(() => catalan.parse(letters(1e5), { limits: { work: 1e6 } }));
    expect(error).toMatchObject({ name: 'LimitError', limit: 'work', rule: 'S ::= S S' });
    expect(catalan.accepts('aaaa')).toBe(true);
  });

  test('the making of DFA states counts as work', () => {
    const grammar = compile('S ::= /((a{0,100}){0,100}){0,100}b/');
    expect(failureOf(() => grammar.parse(`${letters(1000)}b`, { limits: { work: 1e5 } })).limit).toBe('work');
  });

  test('milliseconds', () => {
    const error = failureOf(() => catalan.parse(letters(1e5), { limits: { milliseconds: 5 } }));
    expect(error).toMatchObject({ name: 'LimitError', limit: 'milliseconds' });
  });

  test('a handler that supplies tokens for ever', () => {
    const grammar = compile("S ::= 'a'* 'b'");
    const inOneCall = (recognizer) => {
      while (recognizer.read("'a'"));
    };
    for (const onReject of [(recognizer) => recognizer.read("'a'"), inOneCall]) {
      expect(failureOf(() => grammar.parse('aa?', { onReject }))).toMatchObject({
        limit: 'standstill',
        offset: 2,
      });
    }
  });

  test('a handler may close all that is open', () => {
    const onReject = (recognizer) => recognizer.read("']'");
    const grammar = compile("S ::= '[' S? ']'");
    expect(grammar.accepts('['.repeat(50_000), { onReject })).toBe(true);
    expect(failureOf(() => grammar.accepts('[[[', { onReject, limits: { standstill: 2 } })).limit).toBe(
      'standstill',
    );
  });

  test.each([{ work: '1' }, { wrok: 1 }, null])('limits: %j is refused', (limits) => {
    expect(failureOf(() => catalan.parse('a', { limits })).code).toBe('bad-option');
  });

  test('the DFA stays under its cap, with the same result', () => {
    const cap = 50_000;
    const grammar = compileWithCache('S ::= /[ab]*a[ab]{30}/', { ...CACHES.on, dfa: cap });
    const noise = Array.from({ length: 5000 }, (_, i) => (Math.sin(i * i) > 0 ? 'a' : 'b')).join('');
    const recognizer = grammar.recognizer();
    recognizer.write(`${noise}a${'b'.repeat(30)}`);
    expect(recognizer.reader.dfa.size).toBeLessThan(1.1 * cap);
    expect(recognizer.tree().end).toBe(5031);
    expect(grammar.accepts(`${noise}${'b'.repeat(31)}`)).toBe(false);
  });

  test('the grammar does not keep the sets of a heavily ambiguous parse', () => {
    const cacheSize = () => catalan.recognizer().reader.chart.cache.size;
    catalan.accepts(letters(400));
    expect(cacheSize()).toBeLessThan(10_000);
  });
});
