import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../../src/playground/link.js';
// People keep such links. Add to the file, but never change what it has.
import stored from './stored-links.json';

const linkTo = (value) => `#v1=${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test.each(stored)('a stored link opens: $state.notation', async ({ fragment, state }) => {
  expect(await fromFragment(fragment)).toEqual(state);
});

test('a link is JSON, zlib and base64url, and keeps any text', async () => {
  const text = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
  const property = fc.asyncProperty(text, text, async (grammar, input) => {
    const state = { grammar, input, notation: 'slif' };
    const fragment = await toFragment(state);
    expect(fragment).toMatch(/^#v1=[\w-]+$/);
    expect(JSON.parse(inflateSync(Buffer.from(fragment.slice(4), 'base64url')))).toEqual(state);
    expect(await fromFragment(fragment)).toEqual(state);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('only the grammar is needed, and unknown fields are dropped', async () => {
  const state = await fromFragment(linkTo({ grammar: 'g', actions: 'alert(1)' }));
  expect(state).toEqual({ grammar: 'g', input: '', notation: 'slif' });
});

test.each(['', '#', '#section'])('%j is not a link', async (fragment) => {
  expect(await fromFragment(fragment)).toBeUndefined();
});

test.each([
  ['is of a later version', '#v2=abc', 'newer playground'],
  ['is cut short', stored[0].fragment.slice(0, -12), 'damaged'],
  ['is not base64', '#v1=*', 'damaged'],
  ['holds no object', linkTo(null), 'damaged'],
  ['has a field of the wrong type', linkTo({ grammar: 'g', imports: { a: 1 } }), 'damaged'],
  ['has an unknown notation', linkTo({ grammar: 'g', notation: 'peg' }), 'damaged'],
  ['unpacks to too much', linkTo({ grammar: 'g'.repeat(2 ** 24) }), 'damaged'],
])('a link that %s is refused', async (_, fragment, words) => {
  await expect(fromFragment(fragment)).rejects.toThrow(words);
});

test('no link is made that could not be opened', async () => {
  expect(await toFragment({ grammar: 'g'.repeat(2 ** 24), input: '', notation: 'slif' })).toBeUndefined();
});
