// npm run bench -- [--quick] [JOB...]
//
// A job is a file in jobs/. It exports `contestants` (see harness/worker.js) and, as its default, a function that
// races them and reports its rows. With --quick, its `scale` is 0.1: a check that all runs, and no figure to quote.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { printTally } from './harness/report.js';

const known = readdirSync(new URL('jobs', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const { values: flags, positionals } = parseArgs({ allowPositionals: true, strict: false });
if (
  positionals.some((name) => !known.includes(name)) ||
  Object.keys(flags).some((flag) => flag !== 'quick')
) {
  console.error(`usage: npm run bench -- [--quick] [JOB...]\njobs: ${known.join(' ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}${flags.quick ? ', quick run' : ''}`,
);
for (const name of positionals.length > 0 ? positionals : known) {
  const { default: job } = await import(`./jobs/${name}.js`);
  console.log(`\n${name}`);
  try {
    await job({ scale: flags.quick ? 0.1 : 1 });
  } catch (error) {
    console.log(`  FAILED: ${error.message}`);
    process.exitCode = 1;
  }
}
printTally();
