import { compile, EarleoError } from '../../index.js';
import type { CompileOptions, ResolvedImport } from '../../index.js';
import { playgroundPage } from '../../playground/html.js';
import { GRAMMAR_NAME, importName } from '../../playground/state.js';
import type { State } from '../../playground/state.js';
import { badCall } from '../exit.js';
import { readText } from '../files.js';
import { badGrammar, checkOneStandardInput, readGrammar } from '../grammar-file.js';
import { writePage } from '../page-file.js';
import type { PageFlags } from '../page-file.js';

/** `earleo playground [GRAMMAR] [INPUT]` */
export async function playground(
  path: string | undefined,
  inputPath: string | undefined,
  flags: PageFlags,
): Promise<void> {
  const { start, tokens, skip } = flags;
  if (flags.limit) throw badCall('--limit does not apply to the playground, whose limits are fixed');
  if (path === undefined) {
    if (start ?? tokens ?? skip ?? flags.notation)
      throw badCall('--start, --notation, --tokens and --skip need a grammar');
    return writePage(await playgroundPage(), flags, []);
  }
  if (inputPath !== undefined) checkOneStandardInput(path, inputPath);
  const { source, options } = await readGrammar(path, flags).catch((error) => {
    throw error instanceof EarleoError ? badGrammar(path, error) : error;
  });
  const state: State = {
    grammar: source,
    input: inputPath === undefined ? '' : (await readText(inputPath, flags.encoding)).text,
    notation: options.notation ?? 'slif',
    start,
    tokens,
    skip,
    imports: importsOf(source, options),
  };
  await writePage(await playgroundPage(state), flags, [path, inputPath]);
}

/** The files that a grammar imports, under names that tell nothing of where the grammar is kept. */
function importsOf(source: string, options: CompileOptions): State['imports'] {
  const names = new Map([[options.fileName, GRAMMAR_NAME]]);
  const imports = new Map<string, string>();
  try {
    compile(source, {
      ...options,
      resolve(path, importer) {
        const found = options.resolve!(path, importer) as ResolvedImport | undefined;
        if (!found) return undefined;
        const name = importName(path, names.get(importer)!);
        if (!names.has(found.fileName)) names.set(found.fileName, name);
        imports.set(name, found.source as string);
        return found;
      },
    });
  } catch (error) {
    // The page is a good place to mend a grammar, so it is written all the same.
    if (!(error instanceof EarleoError)) throw error;
    console.error(`${error.message}\n\nearleo: the grammar has errors, which the page shows too`);
  }
  return imports.size > 0 ? Object.fromEntries(imports) : undefined;
}
