// Puts together the rows of Test2's comparison tables, whose cells may hold bars and wrap over several lines.
import type { TapTableRow } from './types.js';

/** A line `+---+---+`, or the pieces of a line `| a | b |`, each with the bar that ends it. */
export type TableLine = { border: string } | { cells: string[] };

const COLUMNS = ['path', 'got', 'op', 'check'] as const;

/** The rows of the tables that have the columns GOT and CHECK. */
export function tableRows(lines: readonly TableLine[]): TapTableRow[] {
  const rows: TapTableRow[] = [];
  let widths: number[] = [];
  let header: string[] | null = null;
  let borders = 0;
  /** The padded cells of the line above, if this one may continue its row. */
  let above: TapTableRow | null = null;

  for (const line of lines) {
    if ('border' in line) {
      widths = line.border.split('+').map(({ length }) => length);
      // A table has three: above and below its header, and at its end.
      if (++borders % 3 !== 2) header = null;
      above = null;
      continue;
    }
    const cells = cellsOf(line.cells, widths.slice(1, -1));
    if (borders % 3 === 1) header ??= cells.map((name) => name.trim().toLowerCase());
    else if (header?.includes('got') && header.includes('check')) {
      const [path, got, op, check] = COLUMNS.map((name) => cells[header!.indexOf(name)] ?? '');
      const padded = { path, got, op, check };
      const isSpacer = cells.every((cell) => cell.trim() === '');
      if (isSpacer) above = null;
      else {
        if (above && continues(padded, above)) extend(rows[rows.length - 1], padded, above);
        else
          rows.push({ path: path.trimEnd(), got: got.trimEnd(), op: op.trimEnd(), check: check.trimEnd() });
        above = padded;
      }
    }
  }
  return rows;
}

/** Each column's text, with its padding on the right. A surplus bar is text, and the widths show in which cell. */
function cellsOf(pieces: readonly string[], widths: readonly number[]): string[] {
  const cells: string[] = [];
  let next = 0;
  for (const [column, width] of widths.entries()) {
    let cell = pieces[next++] ?? '';
    while (cell.length <= width && pieces.length - next >= widths.length - column) cell += pieces[next++];
    cells.push(cell.slice(1, -' |'.length));
  }
  return cells;
}

/** A new row has an operator or a path of its own. */
function continues({ op, path }: TapTableRow, above: TapTableRow): boolean {
  if (op.trim() !== '') return false;
  return path.trim() === '' || (!above.path.endsWith(' ') && !'{[-'.includes(path[0]));
}

/** A cell breaks after a `\n`, where it is full, or else at a space, which is then lost in the padding. */
function extend(row: TapTableRow, more: TapTableRow, above: TapTableRow): void {
  for (const column of COLUMNS) {
    const text = more[column].trimEnd();
    const brokeAtSpace = above[column].endsWith(' ') && !row[column].endsWith('\\n');
    if (text !== '') row[column] += brokeAtSpace ? ` ${text}` : text;
  }
}
