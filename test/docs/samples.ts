// Turns the blocks of a page into samples, by the convention that samples.test.ts describes.
import { existsSync, readFileSync } from 'node:fs';
import { inProject } from '../support/command.js';
import type { Block, Page } from './pages.js';

export interface Sample {
  readonly line: number;
  /** What to write first: names and contents. */
  readonly files: Readonly<Record<string, string>>;
  /** The file to type-check. */
  readonly typed?: string;
  /** A Bash script, which must succeed. */
  readonly script: string;
  /** All that the script prints, unless the page does not show that. */
  readonly output?: string;
}

const MODULES = ['js', 'ts'];
const GRAMMARS = ['slif', 'bnf', 'ebnf', 'abnf'];
const PROMPT = '$ ';

/** Throws at the first block that would go unchecked. */
export function samplesOf({ path, blocks }: Page): Sample[] {
  const samples: Sample[] = [];
  const programs = new Map<string, { code: string; output: string }>();

  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    const { kind, code, line } = block;
    const refuse = (why: string): never => {
      throw new Error(`${path}:${line}: ${why}; see test/docs/samples.test.ts`);
    };
    const takeOutput = () => (isOutput(blocks[index + 1]) ? blocks[++index].code : '');
    const file = /^file=([\w-]+(?:[./][\w-]+)*)$/.exec(block.attributes)?.[1];
    if (block.attributes && !file) refuse(`"${block.attributes}" is not file=NAME`);

    if (MODULES.includes(kind)) {
      const before = code.startsWith('// continued')
        ? (programs.get(kind) ?? refuse('there is nothing to continue'))
        : { code: '', output: '' };
      const program = { code: before.code + code, output: before.output + takeOutput() };
      programs.set(kind, program);
      const name = file ?? `line-${line}.${kind}`;
      samples.push({
        line,
        files: { [name]: program.code },
        typed: kind === 'ts' ? name : undefined,
        script: `node ${kind === 'ts' ? '--import tsx ' : ''}${name}`,
        output: program.output,
      });
    } else if (GRAMMARS.includes(kind)) {
      const name = file ?? `grammar.${kind}`;
      samples.push({ line, files: { [name]: code }, script: `compile ${name}`, output: takeOutput() });
    } else if (file) {
      if (!blocks.slice(index + 1).some((later) => later.code.includes(file)))
        refuse(`no later sample reads ${file}`);
      samples.push({ line, files: { [file]: code }, script: '' });
    } else if (kind === 'console') {
      if (!code.startsWith(PROMPT)) refuse(`a console block must start with "${PROMPT}"`);
      samples.push({ line, files: {}, script: transcriptScript(code), output: code });
    } else if (kind === 'sh') {
      const commands = code.replaceAll('\\\n', ' ').split(/\n| && /);
      const script = ['set -e', ...commands.filter((command) => !isSetUp(command.trim()))].join('\n');
      samples.push({ line, files: {}, script });
    } else if (kind === 'text') refuse('this text is the output of no sample, and has no file=NAME');
    else refuse(`nothing checks a block of the kind "${kind}"`);
  }
  return samples;
}

/** Whether `printed` is what the page shows, where a line that is only `…` stands for one or more lines. */
export function matchesShown(printed: string, shown: string): boolean {
  const parts = shown.split(/^ *…\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('(?:[^\\n]*\\n)+')}$`).test(printed);
}

function isOutput(block: Block | undefined): boolean {
  return block?.kind === 'text' && block.adjoins && !block.attributes;
}

/** Prints each command before its output, as a terminal shows them, and keeps `$?` for the next. */
function transcriptScript(transcript: string): string {
  const commands = transcript.match(/^\$ (?:.*\\\n)*.*/gm)!;
  const steps = commands.map(
    (command) => `prompt '${command.replaceAll("'", `'\\''`)}'\n${command.slice(PROMPT.length)}`,
  );
  return ['prompt() { local status=$?; printf "%s\\n" "$1"; return $status; }', ...steps, 'true'].join('\n');
}

/** The commands that are not run here: `.ci/run` covers them, or they install, or they are benchmarks. */
function isSetUp(command: string): boolean {
  if (/^(npm ci|npm test|npm pack|\.ci\/run|(npm|apt-get) install( +[^;&|]+)?)( +#.*)?$/.test(command))
    return true;
  const [, script, jobs = ''] = /^npm run ([\w:-]+)(?: -- ([\w -]+?))?(?: +#.*)?$/.exec(command) ?? [];
  const { scripts } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
  const isJob = (job: string) => /^(--|$)/.test(job) || existsSync(inProject(`bench/jobs/${job}.js`));
  return Object.hasOwn(scripts, script) && (script !== 'bench' || jobs.split(' ').every(isJob));
}
