// The core entry point as a page would load it: bundled with its dependency, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { row } from '../harness/report.js';

async function kilobytes(external) {
  const entryPoints = [fileURLToPath(new URL('../../dist/index.js', import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

export default async function () {
  const [whole, own] = [await kilobytes([]), await kilobytes(['@eslint-community/regexpp'])];
  row('the core, minified and gzipped', whole, {
    unit: 'KB',
    atMost: 50,
    from: `${own.toFixed(1)} KB without regexpp`,
  });
}
