import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/playground/page/examples.js';
import { jobs } from '../../src/playground/worker/jobs.js';
import { allTexts, anyRules, toSlif } from '../support/random-grammar.js';

const slif = (grammar, input = '') => ({ grammar, input, notation: 'slif' });
const QUERIES = EXAMPLES.get('A query language').grammar;

test.each([...EXAMPLES])('the example "%s" is what its name says', (name, state) => {
  const { grammarProblems, inputProblems, parses } = jobs.inspect(state);
  expect(grammarProblems).toEqual([]);
  expect(inputProblems).toHaveLength(name.startsWith('Errors') ? 2 : 0);
  if (!name.startsWith('Errors')) expect(parses).toBe(name.startsWith('Ambiguous') ? '2 parses' : '1 parse');
});

describe('the readings of an ambiguity', () => {
  test.each([
    [`E ::= E '-' E | [0-9]`, '1-2-3', ['E[E[E[1] - E[2]] - E[3]]', 'E[E[1] - E[E[2] - E[3]]]']],
    [`E ::= E ('-') E | [0-9]`, '1-2-3', ['E[E[E[1] - E[2]] - E[3]]', 'E[E[1] - E[E[2] - E[3]]]']],
    [`S ::= a | b  a ~ 'x'  b ~ 'x'`, 'x', ['S[a[x]]', 'S[b[x]]']],
    [`S ::= 'a' W W 'b'  W ::= [ ]*`, 'a b', ['S[a W[␣] W[ε] b]', 'S[a W[ε] W[␣] b]']],
  ])('of %s on %j', (grammar, input, drawings) => {
    const [{ readings }] = jobs.inspect(slif(grammar, input)).ambiguities;
    expect(readings.map(({ drawing }) => drawing.attributes['aria-label'])).toEqual(drawings);
  });

  test('are drawn for any grammar, with a mark and a rule to light', () => {
    let seen = 0;
    const property = fc.property(anyRules, (rules) => {
      for (const input of allTexts(3)) {
        for (const { readings } of jobs.inspect(slif(toSlif(rules), input)).ambiguities) {
          seen++;
          expect(JSON.stringify(readings)).not.toContain('NaN');
          for (const { drawing, ruleSpan } of readings) {
            expect(JSON.stringify(drawing)).toContain('symbol differs');
            expect(ruleSpan).toBeDefined();
          }
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
    expect(seen).toBeGreaterThan(50);
  });
});

test.each([
  ['sel', false, 0, ['select']],
  ['select a from b where c = 1 or', false, 28, ['or', 'order']],
  ['select a from b ', true, 16, ['where', 'order']],
  ['select title', true, 12, [' from', ',']],
  ['select ', true, 7, ['a']],
  ['select ? ', true, 9, []],
])('completes %j', (input, explicit, from, texts) => {
  const found = jobs.complete(slif(QUERIES, input), input.length, explicit);
  expect(found.from).toBe(from);
  expect(found.options.map(({ lead = '', label, sample = label }) => lead + sample)).toEqual(texts);
});

test('offers nothing unasked where no keyword has begun', () => {
  expect(jobs.complete(slif(QUERIES, 'select title'), 12, false)).toBeNull();
});

test('says why the parse does not reach the cursor', () => {
  expect(jobs.progress(slif(QUERIES, 'select ? from'), 13).obstacle).toMatch(/On line 1: unexpected "\?"/);
});

test('an error in an imported file names it, and is not placed in the editor', () => {
  const { grammarProblems } = jobs.inspect({
    ...slif(`:import 'a.slif' S ::= A`),
    imports: { 'a.slif': 'A ::= B' },
  });
  expect(grammarProblems.map(({ message, span }) => [message, span])).toEqual([
    ['a.slif:1: <B> is not defined', undefined],
  ]);
});

test('the search tells a witness from a proof, and both from having found nothing', () => {
  expect(jobs.search(slif(`E ::= E '-' E | '1'`))).toMatchObject({ verdict: 'ambiguous', text: '1-1-1' });
  expect(jobs.search(slif(`S ::= 'a'*`)).message).toContain('proved');
  expect(jobs.search(slif(`S ::= 'a' S 'a' | 'a'`)).message).toContain('no proof');
});

test.each([
  ['wide', Array.from({ length: 7000 }, (_, index) => `'${index}'`).join(' | ')],
  ['deep', `${`{ 'a' | 'b' `.repeat(200)}${'}'.repeat(200)}`],
])('a diagram that is too %s is left out, with a note, and the others stay', (_, rule) => {
  const sections = jobs.diagrams(slif(`S ::= T | ${rule}  T ::= 't'`));
  expect(sections.map(({ name, attributes }) => attributes.id ?? name)).toEqual(['nav', 'rule-T', 'footer']);
});
