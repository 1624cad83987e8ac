import grammar from './diagnostics.generated.js';
import type { Actions } from './diagnostics.generated.js';
import { tableRows } from './table.js';
import type { TableLine } from './table.js';
import type { TapDiagnostics } from './types.js';

type Facts = Partial<Omit<TapDiagnostics, 'rows'>>;

const actions: Actions<{ Line: Facts | TableLine; File: string; Got: string; Value: string }> = {
  place: ([file, number]) => ({
    file: file.endsWith(',') ? file.slice(0, -1) : file,
    line: parseInt(number.slice('line '.length)),
  }),
  got: ([got]) => ({ got }),
  expected: ([expected]) => ({ expected }),
  gotAt: ([name, got]) => ({
    got,
    path: name.slice('$got->'.length, -' = '.length) || null,
  }),
  mismatch: ([subject, expected]) => ({
    got: subject.slice(1, subject.lastIndexOf("'\n")),
    expected,
  }),
  border: ([border]) => ({ border }),
  cells: ([cells]) => ({ cells }),
  text: (_, { text }) => text,
  unquote: ([quoted]) => quoted.slice(1, -"'\n".length),
};

/** What the comments of a failed point say, if anything. Where they say a thing twice, the first stands. */
export function readDiagnostics(comments: readonly string[]): TapDiagnostics | null {
  const lines = grammar.parse(`${comments.join('\n')}\n`, { actions });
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
