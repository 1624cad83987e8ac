// Runs every code block of README.md and docs/*.md. To run one page: npx vitest run test/docs/samples -t tutorial
//
// A page's blocks run in order, in a folder of its own that has grammars/, package-lock.json and the built package.
// "Prints" means standard output and standard error together.
//
//   js            A whole ES module. It must succeed, and print just the `text` block right after it, or else nothing.
//                 One that begins with `// continued` follows the page's previous js block.
//   ts            The same, and it must pass strict type checking. Show an error with `// @ts-expect-error`.
//   slif, bnf,    Must compile without warnings, unless a `text` block right after it shows the errors or warnings.
//   ebnf, abnf
//   console       Lines that start with `$ ` are run by Bash, and the others are what they print. `$ echo $?` works.
//   sh            Commands whose output is not shown. Each must succeed. These are not run: `npm ci`, `npm test`,
//                 `npm pack`, `.ci/run`, `npm install`, `apt-get install`, and `npm run` of a script or job that exists.
//   X file=NAME   Also saved under that name, for later samples. With a name, a block of any other kind is data,
//                 which a later sample must read.
//
// In shown output, a line that is only `…` stands for one or more lines. Any other block fails the test.
import { describe, expect, test } from 'vitest';
import { useCommand } from '../support/command.js';
import { readManual, readPage } from './pages.js';
import type { Page } from './pages.js';
import { Reader } from './reader.js';
import { matchesShown, samplesOf } from './samples.js';

const { folder } = useCommand();

async function faultsOf(page: Page): Promise<string[]> {
  const faults: string[] = [];
  const samples = samplesOf(page);
  const reader = new Reader(folder);
  for (const sample of samples) {
    const { status, printed } = await reader.run(sample);
    const place = `${page.path}:${sample.line}`;
    if (status !== 0) faults.push(`${place} fails:\n${printed}`);
    else if (sample.output !== undefined && !matchesShown(printed, sample.output))
      faults.push(`${place} shows:\n${sample.output}but prints:\n${printed}`);
  }
  return faults;
}

describe.concurrent('the samples of', { timeout: 300_000 }, () => {
  test.for(readManual().map((page) => [page.path, page] as const))('%s', async ([, page]) => {
    const faults = await faultsOf(page);
    if (faults.length > 0) expect.fail(faults.join('\n'));
  });
});

describe('the check itself refuses', () => {
  /** Each block is an info string, a line break and the code. */
  const CASES: [what: string, blocks: string[], fault: string][] = [
    ['other output', ['js\nconsole.log(1)', 'text\n2'], 'but prints:\n1'],
    ['output that is not shown', ['js\nconsole.error(1)'], 'but prints:\n1'],
    ['a module that throws', ['js\nthrow 1'], 'fails'],
    ['a wrong type', [`ts\nimport { compile } from 'earleo';\ncompile(1);`], 'TS2345'],
    ['a bad grammar', ['abnf\na = b'], 'not defined'],
    ['a warning', [`slif\nA ::= 'a'  B ::= 'b'`], 'warning'],
    ['a wrong transcript', ['console\n$ false\n$ echo $?\n0'], 'but prints:\n$ false\n$ echo $?\n1'],
    ['an ellipsis for nothing', ['console\n$ echo a\na\n…'], 'but prints'],
    ['a command that fails', ['sh\nnpm ci && npx earleo parse missing.slif\ntrue'], 'missing.slif'],
    ['an unknown benchmark', ['sh\nnpm run bench -- missing'], 'not a known set-up command'],
    ['an unknown kind', ['perl\nprint 1'], 'nothing checks'],
    ['a block of no kind', ['\nx'], 'nothing checks'],
    ['text on its own', ['text\nx'], 'the output of no sample'],
    ['data that nothing reads', ['json file=a.json\n1'], 'no later sample reads a.json'],
  ];
  test.each(CASES)('%s', async (_, blocks, fault) => {
    const page = readPage('page.md', blocks.map((block) => `\`\`\`${block}\n\`\`\`\n`).join('\n'));
    expect(String(await faultsOf(page).catch((error) => error))).toContain(fault);
  });
});
