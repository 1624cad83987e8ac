// Damaged input to every language under grammars/.
import { readdirSync, readFileSync } from 'node:fs';
import { compile, EarleoError } from 'earleo';
import { parseHtml } from 'earleo/html';
import { parseIni } from 'earleo/ini';
import { parseJson } from 'earleo/json';
import { parseTap } from 'earleo/tap';
import { parseToml } from 'earleo/toml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocks, layout } from '../../grammars/blocks/index.js';
import { createActions } from '../../grammars/calc/actions.js';
import { heredoc, options as heredocOptions } from '../../grammars/heredoc/index.js';
import { run } from '../../grammars/operators/index.js';
import { onReject, semicolons } from '../../grammars/semicolons/index.js';
import { parseUri } from '../../grammars/uri/index.js';
import { tokensOf } from '../recovery/support.js';
import { inProject } from '../support/command.js';
import { effort, mutated, reworded } from '../support/mutation.js';

const read = (path) => readFileSync(inProject(`grammars/${path}`), 'utf8');
const grammarOf = (path, options = {}) =>
  compile(read(path), { notation: path.split('.').at(-1), ...options });
const PASCAL = { tokens: ['name', 'whole number', 'real number', 'string'], skip: ['blank', 'comment'] };
const damaged = (path) => fc.oneof(reworded(read(path)), mutated(read(path), [...`()[]{}<>"'\\\n\t #`]));

/** By sample: a grammar, and its options. */
const GRAMMARS = {
  'blocks/sample.blocks': [blocks, layout],
  'calc/sample.calc': [grammarOf('calc/calc.slif'), { actions: createActions() }],
  'ebnf/sample.pas': [grammarOf('ebnf/pascal.ebnf', PASCAL), { ambiguity: 'first' }],
  'heredoc/sample.sh': [heredoc, heredocOptions],
  'json/sample.json': [grammarOf('json/json.slif'), null],
  'lua/sample.lua': [grammarOf('lua/lua.slif'), {}],
  'semicolons/sample.txt': [semicolons, { onReject }],
  'uri/sample.uri': [grammarOf('uri/uri.abnf'), { ambiguity: 'first' }],
};

const READERS = {
  'html/sample.html': parseHtml,
  'ini/sample.ini': parseIni,
  'json/sample.json': parseJson,
  'operators/sample.ops': run,
  'tap/sample.tap': parseTap,
  'toml/sample.toml': parseToml,
  'uri/sample.uri': parseUri,
};

/** Whether it ends well. Anything but an EarleoError is thrown on. */
function succeeds(action) {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof EarleoError) return false;
    throw error;
  }
}

test('no language is left out', () => {
  const samples = readdirSync(inProject('grammars'), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\/sample\.(?!bnf)/.test(path));
  expect(Object.keys({ ...GRAMMARS, ...READERS }).sort()).toEqual(samples.sort());
});

test.each(Object.entries(READERS))('a damaged %s gives a value or an EarleoError', (path, reader) => {
  let values = 0;
  const property = fc.property(damaged(path), (text) => void (values += +succeeds(() => reader(text))));
  fc.assert(property, effort(200));
  expect(values).toBeGreaterThan(0);
});

test.each(Object.entries(READERS).filter(([, reader]) => reader !== run && reader !== parseUri))(
  'damaged bytes of %s give a value or an EarleoError',
  (path, reader) => {
    const edits = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(255))), { maxLength: 2 });
    let values = 0;
    const property = fc.property(fc.constantFrom('utf8', 'utf16le'), edits, (encoding, edits) => {
      const bytes = Buffer.from(`\ufeff${read(path)}`, encoding);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      values += +succeeds(() => reader(bytes));
    });
    fc.assert(property, effort(100));
    expect(values).toBeGreaterThan(0);
  },
);

test.each(Object.entries(GRAMMARS))(
  'a damaged %s is repaired, and no text is lost',
  (path, [grammar, options]) => {
    let repaired = 0;
    const property = fc.property(damaged(path), (text) => {
      if (options) succeeds(() => grammar.parse(text, options));
      const { tree, errors } = grammar.recover(text, { ...options, lossless: true });
      expect(
        tokensOf(tree)
          .map((token) => token.text)
          .join(''),
      ).toBe(text);
      const repairs = errors.flatMap(({ repair }) => repair ?? []);
      const marked = tokensOf(grammar.recover(text, { ...options }).tree).filter(({ missing }) => missing);
      expect(marked.map(({ type }) => type)).toEqual(repairs.flatMap(({ missing }) => missing));
      let accepted = false;
      if (succeeds(() => (accepted = grammar.accepts(text, { ...options }))))
        expect(repairs.length === 0).toBe(accepted);
      for (const { message } of errors) expect(message.split('\n').length).toBeLessThanOrEqual(10);
      if (repairs.length > 0) repaired++;
    });
    fc.assert(property, effort(80));
    expect(repaired).toBeGreaterThan(0);
  },
);
