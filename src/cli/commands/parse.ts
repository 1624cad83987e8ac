import { existsSync } from 'node:fs';
import type { Forest } from '../../index.js';
import { loadActions, runningActions } from '../actions-file.js';
import { badCall, reportAll } from '../exit.js';
import { fileNameOf, readBytes, readText } from '../files.js';
import { forestToDot, treeToDot } from '../format-dot.js';
import { formatJson } from '../format-json.js';
import { formatTree } from '../format-tree.js';
import { loadGrammar } from '../grammar-file.js';
import type { GrammarFlags } from '../grammar-file.js';
import { LANGUAGES } from '../languages.js';
import type { Reader } from '../languages.js';
import { print } from '../output.js';
import { parseEach } from '../parse-each.js';

/** The flags of `earleo parse`. */
export interface ParseFlags extends GrammarFlags {
  readonly format?: 'tree' | 'json' | 'dot';
  readonly actions?: string;
  readonly first?: boolean;
  readonly all?: boolean;
  readonly recover?: boolean;
  readonly each?: string;
}

const TREE_FORMATS = { tree: formatTree, json: formatJson, dot: treeToDot };
const MAX_PARSES_SHOWN = 10;
const EXCLUSIVE_FLAGS = [
  ['all', 'first'],
  ['all', 'recover'],
  ['all', 'each'],
  ['each', 'recover'],
] as const;

/** `earleo parse GRAMMAR [INPUT]` */
export async function parse(
  grammar: string,
  inputPath: string | undefined,
  flags: ParseFlags,
): Promise<void> {
  const { recover, ...otherFlags } = flags;
  const loadReader = LANGUAGES.get(grammar);
  if (grammar === 'json' && recover)
    await parseLanguage(grammar, (await import('../recover-json.js')).recoverJson, inputPath, otherFlags);
  else if (loadReader) await parseLanguage(grammar, await loadReader(), inputPath, flags);
  else await parseWithGrammar(grammar, inputPath, flags);
}

async function parseWithGrammar(
  path: string,
  inputPath: string | undefined,
  flags: ParseFlags,
): Promise<void> {
  checkFlags(flags);
  if (/^\w+$/.test(path) && !existsSync(path)) {
    throw badCall(
      `there is no file ${path}, and no shipped language of that name`,
      `the shipped languages are ${[...LANGUAGES.keys()].join(', ')}`,
    );
  }
  const grammar = await loadGrammar(path, flags, { path: inputPath });
  const { actions } = flags.actions === undefined ? { actions: undefined } : await loadActions(flags.actions);
  const ambiguity = flags.first ? ('first' as const) : undefined;
  const limits = flags.limit?.parse;
  if (flags.each !== undefined)
    return parseEach(grammar, inputPath, {
      item: flags.each,
      actions,
      ambiguity,
      limits,
      encoding: flags.encoding,
    });
  const { text, fileName } = await readText(inputPath, flags.encoding);
  const options = { fileName, ambiguity, limits };
  const formatAsAsked = TREE_FORMATS[flags.format ?? 'tree'];

  if (flags.all) {
    const forest = grammar.forest(text, { ...options, actions });
    const count = forest.count();
    if (actions)
      await print(formatJson({ count, parses: runningActions(fileName, () => firstFew(forest.values())) }));
    else if (flags.format === 'json') await print(formatJson({ count, parses: firstFew(forest.trees()) }));
    else await print(flags.format === 'dot' ? forestToDot(forest.root) : formatParses(forest));
  } else if (flags.recover) {
    const recovery = runningActions(fileName, () => grammar.recover(text, { ...options, actions }));
    reportAll(recovery.errors);
    await print(actions ? formatJson(recovery.value) : formatAsAsked(recovery.tree));
  } else if (actions)
    await print(formatJson(runningActions(fileName, () => grammar.parse(text, { ...options, actions }))));
  else await print(formatAsAsked(grammar.tree(text, options)));
}

function checkFlags(flags: ParseFlags): void {
  for (const [one, other] of EXCLUSIVE_FLAGS) {
    if (flags[one] && flags[other]) throw badCall(`--${one} and --${other} do not go together`);
  }
  for (const flag of ['actions', 'each'] as const) {
    if (flags[flag] !== undefined && (flags.format ?? 'json') !== 'json')
      throw badCall(`--${flag} prints JSON, so it does not go with --format ${flags.format}`);
  }
}

function firstFew<T>(parses: Iterable<T>): T[] {
  const first: T[] = [];
  for (const parse of parses) if (first.push(parse) === MAX_PARSES_SHOWN) break;
  return first;
}

function* formatParses(forest: Forest): Generator<string> {
  const count = forest.count();
  let shown = 0;
  for (const tree of forest.trees()) {
    yield `parse ${++shown}:\n`;
    yield* formatTree(tree);
    yield '\n';
    if (shown === MAX_PARSES_SHOWN) break;
  }
  yield `${count} ${count === 1n ? 'parse' : 'parses'}${count > shown ? `, of which ${shown} are shown` : ''}\n`;
}

async function parseLanguage(
  name: string,
  read: Reader,
  inputPath: string | undefined,
  { encoding, format = 'json', ...otherFlags }: ParseFlags,
): Promise<void> {
  const [misplaced] = format === 'json' ? Object.keys(otherFlags) : [`format ${format}`];
  if (misplaced) {
    throw badCall(
      `--${misplaced} needs a grammar file, but ${name} is a shipped language`,
      `for a grammar file of that name, write ./${name}`,
    );
  }
  // Unless an encoding is named, the language gets the bytes: its specification says which ones it allows.
  const input =
    encoding === undefined ? await readBytes(inputPath) : (await readText(inputPath, encoding)).text;
  await print(formatJson(read(input, { fileName: fileNameOf(inputPath) })));
}
