// The tables by which earleo reads grammars are checked in. `npm run bootstrap` rewrites them from here.
import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileTable } from '../../src/compile.js';

const TABLES = new URL('../../src/notation/tables/', import.meta.url);

/** JSON with a line for each symbol, lexeme and rule, less the places and spellings that only reports use. */
function serialize(table) {
  const lean = { ...table, written: table.written.map((rule) => ({ ...rule, rhs: [] })) };
  const line = (value) => JSON.stringify(value, (key, part) => (key === 'place' ? undefined : part));
  const fields = Object.entries(lean).map(
    ([key, value]) =>
      `"${key}":${Array.isArray(value) ? `[\n${value.map(line).join(',\n')}\n]` : line(value)}`,
  );
  return `{\n${fields.join(',\n')}\n}\n`;
}

test.each(readdirSync(TABLES))('%s is what its grammar compiles to', async (file) => {
  const name = file.replace('.json', '');
  const { table, warnings } = compileTable(
    readFileSync(new URL(`../../grammars/${name}/${name}.slif`, import.meta.url)),
  );
  expect(warnings).toEqual([]);
  await expect(serialize(table)).toMatchFileSnapshot(`../../src/notation/tables/${file}`);
});

test('sources.json holds the grammars of the other notations, less comments and alignment', async () => {
  const files = {
    bnf: 'bnf/bnf',
    unquoted: 'bnf/unquoted',
    w3c: 'ebnf/w3c',
    iso: 'ebnf/iso',
    wirth: 'ebnf/wirth',
    abnf: 'abnf/abnf',
  };
  const sources = Object.entries(files).map(([syntax, file]) => {
    const source = readFileSync(new URL(`../../grammars/${file}.slif`, import.meta.url), 'utf8');
    return [syntax, source.replace(/^#.*/gm, '').replace(/\s+/g, ' ').trim()];
  });
  await expect(`${JSON.stringify(Object.fromEntries(sources), null, 2)}\n`).toMatchFileSnapshot(
    '../../src/notation/sources.json',
  );
});
