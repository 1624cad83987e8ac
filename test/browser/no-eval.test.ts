// The built library, bundled as an application would, on a page whose policy forbids eval.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';
import { useChromium } from './chromium.js';

const { folder } = useCommand();
const open = useChromium();

const PAGE = `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'">
<script src="app.js"></script>`;

const APP = String.raw`
import { compile } from 'earleo';
import { findAmbiguity } from 'earleo/analyze';
import { parseHtml, select } from 'earleo/html';
import { parseIni } from 'earleo/ini';
import { parseJson } from 'earleo/json';
import { parseTap } from 'earleo/tap';
import { parseToml } from 'earleo/toml';

const minus = compile("E ::= /\\d+/ action => number | E ('-') E action => subtract");
const actions = { number: ([digits]) => Number(digits), subtract: ([a, b]) => a - b };
globalThis.results = {
  value: minus.parse('5-3', { actions }),
  values: [...minus.forest('5-3-1', { actions }).values()],
  errors: minus.recover('5-', { actions }).errors.length,
  witness: findAmbiguity(compile("S ::= S S | 'a'")).text,
  abnf: compile('s = 1*DIGIT', { notation: 'abnf' }).accepts('12'),
  json: parseJson('[1]'),
  toml: parseToml('a = 1'),
  ini: parseIni('a = b'),
  html: select(parseHtml('<p>a<p>b'), 'p').length,
  tap: parseTap('1..1\nnot ok 1\n  ---\n  got: [2]\n  ...\n', { yaml: true }).points[0].yaml.value,
};

// The policy must be in force, or the results prove nothing.
try {
  new Function('');
} catch ({ name }) {
  globalThis.results.refusal = name;
}`;

test('every entry point works where eval is forbidden', async () => {
  await build({
    stdin: { contents: APP, resolveDir: folder },
    bundle: true,
    logLevel: 'error',
    outfile: join(folder, 'app.js'),
  });
  writeFileSync(join(folder, 'app.html'), PAGE);
  const page = await open(pathToFileURL(join(folder, 'app.html')).href);
  expect(await page.evaluate(() => globalThis.results)).toEqual({
    value: 2,
    values: [1, 3],
    errors: 1,
    witness: 'aaa',
    abnf: true,
    json: [1],
    toml: { a: 1 },
    ini: { a: 'b' },
    html: 2,
    tap: { got: [2] },
    refusal: 'EvalError',
  });
});
