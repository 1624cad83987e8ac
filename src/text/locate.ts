import type { Position, SourceFile } from './span.js';

const BEGINNING: Position = { line: 1, column: 1 };

// Where each line starts in `file.text`, found once per file, so that thousands of errors stay cheap.
const lineStartsByFile = new WeakMap<SourceFile, readonly number[]>();

// Callers of `locate` ask about one text many times over. Held weakly, so that the text can be freed.
let lastLocated: WeakRef<SourceFile> | undefined;

/** The line and column of an offset in a text. LF, CRLF and CR end lines; columns count UTF-16 units. */
export function locate(text: string, offset: number): Position {
  let file = lastLocated?.deref();
  if (file?.text !== text) lastLocated = new WeakRef((file = { name: '', text }));
  return positionIn(file, offset);
}

/** The line and column of an offset in a file. Outside the text that the file holds, those of its nearer end. */
export function positionIn(file: SourceFile, offset: number): Position {
  const origin = file.origin ?? BEGINNING;
  const index = indexIn(file, offset);
  const starts = lineStarts(file);
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle - 1;
  }
  return { line: origin.line + low, column: index - starts[low] + (low === 0 ? origin.column : 1) };
}

/** The index into `file.text` that is nearest to an offset. */
export function indexIn(file: SourceFile, offset: number): number {
  return Math.max(0, Math.min(file.text.length, offset - (file.origin?.offset ?? 0)));
}

/** The file without the text before `offset`. Places in what remains keep their offsets, lines and columns. */
export function forgetBefore(file: SourceFile, offset: number): SourceFile {
  let index = indexIn(file, offset);
  // A CR stays with the LF that may follow it, or the pair would count as two line ends.
  if (file.text[index - 1] === '\r') index--;
  const start = (file.origin?.offset ?? 0) + index;
  return {
    name: file.name,
    text: file.text.slice(index),
    origin: { offset: start, ...positionIn(file, start) },
  };
}

function lineStarts(file: SourceFile): readonly number[] {
  const known = lineStartsByFile.get(file);
  if (known) return known;
  const { text } = file;
  const starts = [0];
  if (text.includes('\r')) {
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  lineStartsByFile.set(file, starts);
  return starts;
}
