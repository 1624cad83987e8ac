// Makes a log, as CI saves it, into what the grammar reads: whole lines, with no colours or byte order mark.
import grammar from './colour.generated.js';

/** The clean text of a whole log. */
export function cleanLog(text: string): string {
  return cleanLines(withoutMark(text));
}

/** {@link cleanLog} for a log that comes in pieces. A line is passed on as soon as it has ended. */
export async function* cleanPieces(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let clean = cleanLog;
  let unfinished = '';
  for await (const piece of pieces) {
    const end = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r')) + 1;
    if (end > 0) {
      yield clean(unfinished + piece.slice(0, end));
      clean = cleanLines;
      unfinished = '';
    }
    unfinished += piece.slice(end);
  }
  yield clean(unfinished);
}

function cleanLines(text: string): string {
  const ended = text === '' || text.endsWith('\n') || text.endsWith('\r') ? text : `${text}\n`;
  if (!ended.includes('\x1b')) return ended;
  return grammar.parse(ended).join('');
}

function withoutMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
