import { ParseError } from 'earleo';
import { parseHtml, select } from 'earleo/html';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mutated } from '../support/mutation.js';

const page = parseHtml(`
  <div id=a class="x y" lang=en-GB>
    <p id=b class=x:y title="Hello, world"><i id=c></i></p>
    <h1 id=d></h1> text <p id=e></p><p id=f class=xy></p>
  </div>
  <svg id=g viewBox=0><clipPath id=h /></svg>`);

const idsOf = (elements) => elements.map(({ attributes }) => attributes.id).join('');

test.each([
  [' P ', 'bef'],
  ['clipPath, [viewBox]', 'gh'],
  ['#f, #a,p', 'abef'],
  ['div.x.y#a', 'a'],
  [String.raw`.x\:y, #\66 `, 'bf'],
  ['[ title ]', 'b'],
  ['[constructor]', ''],
  ['[title="Hello, world"]', 'b'],
  ["[TITLE ^= 'hello' i]", 'b'],
  ['[title^=hello]', ''],
  ['[class~=x]', 'a'],
  ['[lang|=en]', 'a'],
  ['[class$=y]', 'abf'],
  ['[class*=":"]', 'b'],
  ['[class*=""]', ''],
  ['div *', 'bcdef'],
  ['div>*', 'bdef'],
  ['h1 + p', 'e'],
  ['#b ~ p', 'ef'],
  ['body > div p i', 'c'],
  ['div :not(p, p > *)', 'd'],
  ['p:not(:not([class]))', 'bf'],
  [':is(h1, #b) + *', 'de'],
  ['div > :nth-child(2)', 'd'],
  ['div > :nth-child(odd)', 'be'],
  ['div > :NTH-CHILD( EVEN )', 'df'],
  ['div > :nth-child(3n + 1)', 'bf'],
  ['div > :nth-child(-n+2)', 'bd'],
  ['div > :nth-child(n)', 'bdef'],
  ['div > :nth-child(3n-1)', 'd'],
  ['div > :nth-last-child(2)', 'e'],
  ['p:nth-of-type(2)', 'e'],
  ['div :first-child', 'bc'],
  ['div > :last-of-type', 'df'],
])('%j selects %j', (selector, ids) => {
  expect(idsOf(select(page, selector))).toBe(ids);
});

test('selects under an element, which may match an earlier part of the selector', () => {
  const [div] = select(page, 'div');
  expect(idsOf(select(div, 'div, div > h1, svg'))).toBe('d');
});

test.each([
  ['', 1],
  ['p >', 4],
  ['p[a', 4],
  ['p:hover', 2],
  ['p:nth-child(x)', 13],
  ['[a]p', 4],
])('rejects %j at column %i', (selector, column) => {
  expect(() => select(page, selector)).toThrow(expect.objectContaining({ name: 'ParseError', column }));
});

test('says what it takes', () => {
  expect(() => select('p', page)).toThrow(expect.objectContaining({ code: 'bad-argument' }));
});

test('gives elements or a ParseError for any damaged selector', () => {
  const outcomes = new Set();
  const sample = String.raw`div.x > p#b[title^="H" i][id=b i] ~ *:not(h1, .\66 ):nth-child(2n + 1) + p i`;
  const property = fc.property(mutated(sample, [...' ,>+~[]():.#*\\"=in1-']), (selector) => {
    try {
      outcomes.add(select(page, selector).constructor);
    } catch (error) {
      outcomes.add(error.constructor);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(outcomes).toEqual(new Set([Array, ParseError]));
});
