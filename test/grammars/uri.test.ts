import fc from 'fast-check';
import { isIPv4, isIPv6 } from 'node:net';
import { expect, test } from 'vitest';
import { parseUri } from '../../grammars/uri/index.js';

test.each([
  [
    'https://ada:pw@192.0.2.7:8443/a/b%20c?d=/e?#f',
    {
      scheme: 'https',
      userinfo: 'ada:pw',
      host: '192.0.2.7',
      hostKind: 'IPv4address',
      port: '8443',
      path: '/a/b%20c',
      query: 'd=/e?',
      fragment: 'f',
    },
  ],
  ['//192.0.2.256', { host: '192.0.2.256', hostKind: 'reg-name', path: '' }],
  [
    'x://[2001:DB8::7]:/',
    { scheme: 'x', host: '[2001:DB8::7]', hostKind: 'IP-literal', port: '', path: '/' },
  ],
  ['file:///etc', { scheme: 'file', host: '', hostKind: 'reg-name', path: '/etc' }],
  ['urn:a:b', { scheme: 'urn', path: 'a:b' }],
  ['./a:b?#', { path: './a:b', query: '', fragment: '' }],
  ['', { path: '' }],
])('%j', (text, components) => {
  expect(parseUri(text)).toEqual(components);
});

test.each([
  ['http://a b', 8],
  ['a%2x', 3],
  ['1a:b', 2],
  ['//[1::2::3]', 8],
  ['/é', 1],
])('%j is rejected at %i', (text, offset) => {
  expect(() => parseUri(text)).toThrow(expect.objectContaining({ name: 'ParseError', offset }));
});

test('it knows an IP address when node:net does', () => {
  const kindOf = (host) => {
    try {
      return parseUri(`//${host}`).hostKind;
    } catch {
      return undefined;
    }
  };
  const joined = (parts, separator, minLength, maxLength) =>
    fc.array(fc.constantFrom(...parts), { minLength, maxLength }).map((chosen) => chosen.join(separator));
  const v4 = joined(['0', '01', '99', '199', '249', '255', '256'], '.', 3, 5);
  const v6 = joined(['', '', '0', '1', 'a', 'fFfF', 'b2', '12345', '1.2.3.4'], ':', 3, 9);
  const found = new Set();
  const check = (four, six) => {
    expect(kindOf(four) === 'IPv4address').toBe(isIPv4(four));
    expect(kindOf(`[${six}]`) === 'IP-literal').toBe(isIPv6(six));
    found.add(`4 ${isIPv4(four)}`).add(`6 ${isIPv6(six)}`);
  };
  fc.assert(fc.property(v4, v6, check), { seed: 3986, numRuns: 500 });
  expect(found.size).toBe(4);
});
