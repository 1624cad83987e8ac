import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject, useCommand } from '../support/command.js';

const { run, node, folder } = useCommand();
const read = (name) => readFileSync(join(folder, name), 'utf8');
const files = { 'a.slif': `S ::= 'a'+\n`, 'mine.ts': 'export const mine = 1;\n', 'bad.slif': 'S ::= T' };

test('it prints the module, which names no path of the machine', () => {
  expect(run(['types', inProject('grammars/json/json.slif')])).toEqual({
    status: 0,
    stdout: readFileSync(inProject('grammars/json/json.generated.ts'), 'utf8'),
    stderr: '',
  });
});

test('a JavaScript module holds the imports and the flags', () => {
  const files = {
    'in/main.slif': `:import '../digits.abnf' as d\nS ::= '</script>' d`,
    'digits.abnf': 'n = 1*DIGIT\r\n',
    'words.bnf': '<all> ::= <pair> "."  <pair> ::= <word> <word>  <word> ::= "a"+',
    'use.mjs': `import main from './main.js'; import words from './words.mjs';
      console.log(main.accepts('</script>12'), main.accepts('</script>'), words.tree('aa a').children[0].text)`,
  };
  run(['types', 'in/main.slif', '-o', 'main.js'], { files });
  run(['types', 'words.bnf', '-o', 'words.mjs', '--start', 'pair', '--tokens', 'word', '--skip', '/ +/']);
  expect(read('main.js')).not.toContain('</script>');
  expect(node(['use.mjs'], { files: { 'in/main.slif': '', 'digits.abnf': '' } }).stdout).toBe(
    'true false aa\n',
  );
});

test.each(['a.d.slif.ts', 'a.slif.d.ts'])('%s has the types alone', (name) => {
  run(['types', 'a.slif', '-o', name], { files });
  expect(read(name)).toContain('declare const grammar');
  expect(read(name)).not.toContain('storedGrammar');
});

test('--check tells whether a module is current, whatever its line ends', () => {
  const check = (files = {}) => run(['types', 'a.slif', '-o', 'a.ts', '--check'], { files });
  expect(check(files)).toMatchObject({ status: 1, stderr: expect.stringContaining('a.ts is missing') });
  run(['types', 'a.slif', '-o', 'a.ts']);
  writeFileSync(join(folder, 'a.ts'), read('a.ts').replaceAll('\n', '\r\n'));
  expect(check({ 'a.slif': `\ufeffS ::= 'a'+\r\n` })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(check({ 'a.slif': `S ::= 'b'` })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date'),
  });
});

test.each([
  ['a.slif -o mine.ts', 'mine.ts was not written by earleo types'],
  ['a.slif -o a.slif', 'end its name in .ts'],
  ['a.slif -o none/a.ts', 'cannot write none/a.ts'],
  ['a.slif --check', 'add --output'],
  ['bad.slif', 'bad.slif:1:7'],
])('types %s is refused', (args, message) => {
  expect(run(['types', ...args.split(' ')], { files })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect([read('mine.ts'), read('a.slif')]).toEqual([files['mine.ts'], files['a.slif']]);
});
