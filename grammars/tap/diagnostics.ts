import { compile } from 'earleo';
import type { ActionContext, Grammar } from 'earleo';
import source from './diagnostics.slif';
import { tableRows } from './table.js';
import type { TableLine } from './table.js';
import type { TapDiagnostics } from './types.js';

type Facts = Partial<Omit<TapDiagnostics, 'rows'>>;

const actions = {
  place: ([file, number]: [string, string]): Facts => ({
    file: file.endsWith(',') ? file.slice(0, -1) : file,
    line: parseInt(number.slice('line '.length)),
  }),
  got: ([got]: [string | null]): Facts => ({ got }),
  expected: ([expected]: [string | null]): Facts => ({ expected }),
  gotAt: ([name, got]: [string, string | null]): Facts => ({
    got,
    path: name.slice('$got->'.length, -' = '.length) || null,
  }),
  mismatch: ([subject, expected]: [string, string | null]): Facts => ({
    got: subject.slice(1, subject.lastIndexOf("'\n")),
    expected,
  }),
  border: ([border]: [string]): TableLine => ({ border }),
  cells: ([cells]: [string[]]): TableLine => ({ cells }),
  text: (_: [], { text }: ActionContext): string => text,
  unquote: ([quoted]: [string]): string => quoted.slice(1, -"'\n".length),
};

let grammar: Grammar | undefined;

/** What the comments of a failed point say, if anything. Where they say a thing twice, the first stands. */
export function readDiagnostics(comments: readonly string[]): TapDiagnostics | null {
  grammar ??= compile(source, { fileName: 'diagnostics.slif' });
  const lines = grammar.parse(`${comments.join('\n')}\n`, { actions }) as (Facts | TableLine | null)[];
  const table: TableLine[] = [];
  let facts: Facts = {};
  for (const line of lines) {
    if (line === null) continue;
    if ('border' in line || 'cells' in line) table.push(line);
    else facts = { ...line, ...facts };
  }
  const rows = tableRows(table);
  if (Object.keys(facts).length === 0 && rows.length === 0) return null;
  // A row without an operator may only stand for the structure that the next one is in.
  const first = rows.find(({ op, path }, i) => op !== '' || !rows[i + 1]?.path.startsWith(path));
  const [got, expected, path] = first ? [first.got, first.check, first.path || null] : [null, null, null];
  return { file: null, line: null, got, expected, path, ...facts, rows };
}
