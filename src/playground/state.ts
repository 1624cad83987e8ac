// What a page holds and a link carries. Links must open for ever: a field may be added, but none may change.
import { NOTATIONS } from '../compile-options.js';
import type { Notation } from '../compile-options.js';

export interface State {
  readonly grammar: string;
  readonly input: string;
  readonly notation: Notation;
  readonly start?: string;
  readonly tokens?: readonly string[];
  readonly skip?: readonly string[];
  /** The sources that the grammar imports, by {@link importName}. */
  readonly imports?: Readonly<Record<string, string>>;
}

/** The file name of the grammar in the editor. */
export const GRAMMAR_NAME = 'grammar';

/** The path of an imported file from the folder of the main grammar, with no needless `.` or `..`. */
export function importName(path: string, importer: string): string {
  const steps = path.startsWith('/') ? [] : importer.split('/').slice(0, -1);
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The state in some JSON, less the fields that are not known. Throws if a field has the wrong type. */
export function parseState(json: string): State {
  const { grammar, input = '', notation = 'slif', start, tokens, skip, imports } = JSON.parse(json);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
  const valid =
    isList([grammar, input, start ?? '']) &&
    NOTATIONS.includes(notation) &&
    isList(tokens ?? []) &&
    isList(skip ?? []) &&
    typeof (imports ?? {}) === 'object' &&
    isList(Object.values(imports ?? {}));
  if (!valid) throw new TypeError('not the state of a playground');
  return {
    grammar,
    input,
    notation,
    start: start ?? undefined,
    tokens: tokens ?? undefined,
    skip: skip ?? undefined,
    imports: imports ?? undefined,
  };
}
