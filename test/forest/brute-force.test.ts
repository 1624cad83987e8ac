import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { bruteForce, show } from '../support/brute-force.js';
import { allTexts, anyRules, CACHES, compileOrSkip, SYMBOLS, toSlif } from '../support/random-grammar.js';
import { Ranker } from '../support/ranking.js';

const MAX_PARSES = 60;
const TEXTS = [...allTexts(4), 'aaaaa', 'aabab', 'aaaaab', 'aaaaaaa'];
const numRuns = Number(process.env.RUNS ?? 60);

const RULE_NAMES = SYMBOLS.flatMap((symbol) => [0, 1, 2].map((index) => symbol + index));
const byRule = (...values) =>
  fc.record(Object.fromEntries(RULE_NAMES.map((name) => [name, fc.constantFrom(...values)])));
const plainRules = anyRules.filter((rules) => Object.values(rules).every(Array.isArray));

/** The texts that have a few parses, with those. */
function* parsed(rules) {
  for (const text of TEXTS) {
    const parses = bruteForce(rules, text, MAX_PARSES)('S', 0, text.length);
    if (parses.length > 0 && parses.length < MAX_PARSES) yield [text, parses];
  }
}

function countByWalking(node) {
  const readings = [...node.readings()];
  const product = ({ children }) => children.reduce((all, child) => all * countByWalking(child), 1);
  return readings.length === 0 ? 1 : readings.reduce((sum, reading) => sum + product(reading), 0);
}

function expectParses(forest, text, parses) {
  const trees = parses.map(show).sort();
  expect([text, forest.count()]).toEqual([text, BigInt(trees.length)]);
  expect([text, [...forest.trees()].map(show).sort()]).toEqual([text, trees]);
  expect([text, countByWalking(forest.root)]).toEqual([text, trees.length]);
  expect(trees).toContain(show(forest.tree((node) => [...node.readings()].at(-1))));
  const ambiguities = forest.ambiguities(Infinity);
  expect([text, ambiguities.length > 0]).toEqual([text, trees.length > 1]);
  for (const { start, end, readings } of ambiguities) {
    expect(readings.length).toBeGreaterThan(1);
    for (const reading of readings) {
      expect(reading.children.map((child) => text.slice(child.start, child.end)).join('')).toBe(
        text.slice(start, end),
      );
      expect(forest.treeOf(reading)).toMatchObject({ start, end });
    }
  }
}

/** `symbol start end` of each match that the parses derive in more than one way, shortest and leftmost first. */
function ambiguousMatches(parses) {
  const ways = new Map();
  const pending = [...parses];
  for (const { type, start, end, children } of pending) {
    if (!children || start === end) continue;
    const key = `${type[0]} ${start} ${end}`;
    ways.set(key, (ways.get(key) ?? new Set()).add(`${type} ${children.map((child) => child.end)}`));
    pending.push(...children);
  }
  return [...ways].filter(([, { size }]) => size > 1).map(([key]) => key);
}

// These tests never wait, and the runner must get a word in between them.
afterEach(() => setImmediate());

describe.each(Object.entries(CACHES))('with the cache %s', (name, sizes) => {
  const check = (property) => fc.assert(property, { seed: name.length, numRuns });

  test('the forest has the parses that brute force finds', () => {
    let ambiguous = 0;
    check(
      fc.property(anyRules, (rules) => {
        const grammar = compileOrSkip(toSlif(rules), sizes);
        for (const [text, parses] of parsed(rules)) {
          expectParses(grammar.forest(text), text, parses);
          if (parses.length > 1) ambiguous++;
        }
      }),
    );
    expect(ambiguous).toBeGreaterThan(30);
  });

  test('the report has every ambiguous match of a complete parse, and no other', () => {
    let reported = 0;
    check(
      fc.property(plainRules, (rules) => {
        const grammar = compileOrSkip(toSlif(rules), sizes);
        for (const [text, parses] of parsed(rules)) {
          const found = grammar.forest(text).ambiguities(Infinity);
          const matches = found.map(({ symbol, start, end }) => `${symbol} ${start} ${end}`);
          expect([text, matches.sort()]).toEqual([text, ambiguousMatches(parses).sort()]);
          expect(found).toEqual(
            found.toSorted((a, b) => a.end - a.start - (b.end - b.start) || a.start - b.start),
          );
          reported += found.length;
        }
      }),
    );
    expect(reported).toBeGreaterThan(30);
  });

  test('ranking keeps, orders and prefers the parses that its definition does', () => {
    let pruned = 0;
    check(
      fc.property(
        plainRules,
        byRule(0, 0, 1, -1),
        byRule(null, 'low', 'high'),
        (rules, ranks, nullRankings) => {
          const source = toSlif(rules, (symbol, index) => {
            const nullRanking = nullRankings[symbol + index];
            return `rank => ${ranks[symbol + index]} ${nullRanking ? `null-ranking => ${nullRanking}` : ''}`;
          });
          const pruning = compileOrSkip(source, sizes, { ranking: 'high_rule_only' });
          const ordering = compileOrSkip(source, sizes, { ranking: 'rule' });
          const ranker = new Ranker(rules, ranks, nullRankings);
          for (const [text, parses] of parsed(rules)) {
            const best = ranker.highOnly(parses);
            pruned += parses.length - best.length;
            expectParses(pruning.forest(text), text, best);
            expect([text, show(pruning.tree(text, { ambiguity: 'first' }))]).toEqual([text, show(best[0])]);

            const forest = ordering.forest(text);
            expectParses(forest, text, parses);
            const byShown = new Map(parses.map((tree) => [show(tree), tree]));
            const ordered = [...forest.trees()].map((tree) => byShown.get(show(tree)));
            const misplaced = ordered.filter((tree, i) => i > 0 && ranker.isBetter(tree, ordered[i - 1]));
            expect([text, misplaced.map(show)]).toEqual([text, []]);
          }
        },
      ),
    );
    expect(pruned).toBeGreaterThan(30);
  });
});
