// The peak resident memory of the whole `earleo tap` process, with 500 MB piped in.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { byteSize, row } from '../harness/report.js';
import { flatTap, nestedTap, oneSubtestTap } from '../inputs/tap.js';

const SHAPES = { flat: flatTap, 'in one subtest': oneSubtestTap, 'subtests and YAML': nestedTap };
const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export default async function ({ scale }) {
  const size = 5e8 * scale;
  for (const [shape, generate] of Object.entries(SHAPES)) {
    const start = performance.now();
    const { stdin, stdout, stderr } = spawn(process.execPath, ['--import', TELL_PEAK, CLI, 'tap']);
    const [report, kibibytes] = await Promise.all([
      text(stdout),
      text(stderr),
      pipeline(generate(size), stdin),
    ]);
    const [, passed] = /stdin: (\d+) passed.*\n$/.exec(report) ?? [];
    if (!passed || !(kibibytes > 0)) throw new Error(`earleo tap did not finish: ${kibibytes}`);
    const from = `${passed} tests pass, in ${((performance.now() - start) / 1000).toFixed(0)} s`;
    row(`${byteSize(size)} ${shape}, peak memory`, (kibibytes * 1024) / 1e6, {
      unit: 'MB',
      atMost: 200,
      from,
    });
  }
}
