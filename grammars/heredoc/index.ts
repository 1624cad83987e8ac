import type { ParseEvent, ParseOptions, Recognizer } from 'earleo';
import type { Actions } from './heredoc.generated.js';

export { default as heredoc } from './heredoc.generated.js';

export type Command = (string | { readonly document: string })[];

/** Where the bodies of the current line's documents end, or null if it has opened none. */
type BodiesEnd = number | null;

const actions: Actions<{ Script: Command[]; Word: Command[number] }> = {
  commands: (lines) => lines.filter((words) => words.length > 0),
  document: ([document]) => ({ document }),
};

/** The options that make `heredoc` give a list of commands. */
export const options: ParseOptions<BodiesEnd> = {
  state: null,
  actions,
  onEvent(event, recognizer) {
    if (event.symbol === 'document') readDocument(event, recognizer);
    else if (recognizer.state !== null) {
      recognizer.seek(recognizer.state);
      recognizer.state = null;
    }
  },
  onReject(recognizer) {
    if (recognizer.offset === recognizer.length) recognizer.read('newline');
  },
};

function readDocument({ start, end }: ParseEvent, recognizer: Recognizer<BodiesEnd>): void {
  const marker = { start: start!, end: end! };
  const tag = recognizer.slice(marker.start + '<<'.length, marker.end);
  // The first body starts on the next line; a second, where the first ends.
  const from = recognizer.state ?? marker.end;
  const text = recognizer.slice(from);
  const skipped = recognizer.state === null ? String.raw`[^\r\n]*(?:\r\n?|\n)` : '';
  const match = new RegExp(String.raw`^${skipped}([^]*?)(?<![^\r\n])${tag}(?:\r\n?|\n|$)`).exec(text);

  // A match that reaches the end of the text so far may be only the start of a longer line, or half a CRLF.
  const isCertain = match && (match[0].length < text.length || text.endsWith('\n'));
  if (!isCertain && !recognizer.ended) return recognizer.wait();
  if (!match) recognizer.fail(`this here-document has no line "${tag}" to end it`, marker);
  recognizer.state = from + match[0].length;
  recognizer.read('document', match[1], marker.end - marker.start);
}
