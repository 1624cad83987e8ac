import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { compile, walk } from '../../src/index.js';
import { scopeFinder } from '../../src/playground/page/syntax.js';
import { inProject } from '../support/command.js';

const read = (path) => readFileSync(inProject(path), 'utf8');

// Loaded by way of the extension's manifest, as an editor does.
const { languages, grammars } = JSON.parse(read('editors/package.json')).contributes;
await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(read(`editors/${grammars[0].path}`), grammars[0].path),
}).loadGrammar(grammars[0].scopeName);

/** The pieces of a line that have a scope of their own. */
const scopesOf = (line) =>
  grammar
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.filter(({ scopes }) => scopes.length > 1)
    .map(({ startIndex, endIndex, scopes }) => ({ start: startIndex, end: endIndex, scope: scopes.at(-1) }));

test('the manifest ties the grammar to .slif files', () => {
  expect(languages).toMatchObject([{ id: grammars[0].language, extensions: ['.slif'] }]);
  expect(JSON.parse(read(`editors/${languages[0].configuration}`)).comments.lineComment).toBe('#');
});

test.each([
  [`Größe ::= b`, 'Größe', 'entity.name.function'],
  [`<a b> ~ <c d>`, '<a b>', 'entity.name.function'],
  [`<a b> ~ <c d>`, '<c d>', 'variable.other'],
  [`@list(x) ::= x+`, '@list', 'entity.name.function'],
  [`A ::= B || C`, '||', 'keyword.operator'],
  [`a ~ [0-9]{2,4}`, '{2,4}', 'keyword.operator.quantifier'],
  [`A ::= '#' # it's`, `'#'`, 'string.quoted.single'],
  [`A ::= '#' # it's`, `# it's`, 'comment.line.number-sign'],
  [String.raw`A ::= '\' B`, String.raw`'\'`, 'string.quoted.single'],
  [String.raw`A ::= "\"":i B`, String.raw`"\"":i`, 'string.quoted.double'],
  [String.raw`a ~ [[:alpha:]'\]] b`, String.raw`[[:alpha:]'\]]`, 'string.regexp.character-class'],
  [String.raw`a ~ /[/#]\//i b`, String.raw`/[/#]\//i`, 'string.regexp'],
  [`A ::= B action => ::first`, 'action', 'entity.other.attribute-name'],
  [`A ::= B action => ::first`, '::first', 'support.function'],
  [`A ::= B action => [start, values]`, '[start, values]', 'support.function'],
  [`A ::= B assoc => right`, 'right', 'constant.language'],
  [`A ::= B null-ranking => high`, 'null-ranking', 'entity.other.attribute-name'],
  [`A ::= null rank => 1`, 'null', 'variable.other'],
  [`A ::= event right`, 'event', 'variable.other'],
  [`A ::= event right`, 'right', 'variable.other'],
  [`event done = completed A`, 'event', 'keyword.other'],
  [`event done = completed A`, 'completed', 'keyword.other'],
  [`lexeme default = latm => 1`, 'lexeme default', 'keyword.other'],
  [`:discard ~ space`, ':discard', 'keyword.other'],
])('in %s, %s is %s', (line, piece, scope) => {
  const start = line.indexOf(piece);
  expect(scopesOf(line)).toContainEqual({ start, end: start + piece.length, scope: `${scope}.slif` });
});

const SLIF = compile(read('grammars/slif/slif.slif'));
const SCOPE_OF_LEXEME = {
  comment: /^comment/,
  string: /^string.quoted/,
  'caseless string': /^string.quoted/,
  class: /^string.regexp.character-class/,
  regex: /^string.regexp.slif/,
  quantifier: /^keyword.operator.quantifier/,
  'bracketed name': /^(variable|entity.name)/,
  word: /^(?!string|comment)/,
};
const shipped = readdirSync(inProject('grammars'), { recursive: true }).filter((name) =>
  name.endsWith('.slif'),
);

describe.each(shipped)('%s', (name) => {
  const source = read(`grammars/${name}`);
  const lines = source.split('\n');

  test('is cut where earleo cuts it', () => {
    const scopeAt = new Map();
    let offset = 0;
    for (const line of lines) {
      for (const { start, end, scope } of scopesOf(line))
        scopeAt.set(`${offset + start} ${offset + end}`, scope);
      offset += line.length + 1;
    }
    let checked = 0;
    walk(SLIF.tree(source, { lossless: true }), {
      enter({ type, start, end, text }) {
        if (text === undefined || !(type in SCOPE_OF_LEXEME)) return;
        expect(scopeAt.get(`${start} ${end}`), text).toMatch(SCOPE_OF_LEXEME[type]);
        checked++;
      },
    });
    expect(checked).toBeGreaterThan(0);
  });

  test('gets the same scopes in the playground', () => {
    expect(lines.map(scopeFinder('slif'))).toEqual(lines.map(scopesOf));
  });
});
