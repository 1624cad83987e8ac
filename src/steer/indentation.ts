// Python's layout rule, for any grammar. It uses only the public side of a recognizer.
import type { ParseOptions, Recognizer } from '../api/types.js';
import { EarleoError } from '../text/errors.js';

/** The names of a grammar's layout lexemes. Each is by default the name of its option. */
export interface IndentationOptions {
  /** A lexeme with `pause => after`, which matches from the end of a line to the first token of the next. */
  readonly newline?: string;
  /** The virtual lexeme that opens a block. */
  readonly indent?: string;
  /** The virtual lexeme that closes one. */
  readonly dedent?: string;
}

/** A block: its margin, and the block that it is in. */
interface Block {
  readonly margin: string;
  readonly outer: Block | null;
}

/** From `offset` on, `block` is the innermost. Going by offset keeps the layout right after a `restore`. */
interface Change {
  readonly offset: number;
  readonly block: Block;
}

const TOP_LEVEL: Change = { offset: -1, block: { margin: '', outer: null } };
/** So that a stream's memory stays bounded. */
const CHANGES_KEPT = 4096;

/**
 * Handlers that supply `indent` and `dedent` tokens where the margin changes, and at the end of the input
 * close the last line and every open block. Margins compare as text, so tabs and spaces are never confused.
 * Spread them into the options of any number of parses, or call them from handlers of your own.
 */
export function indentation({
  newline = 'newline',
  indent = 'indent',
  dedent = 'dedent',
}: IndentationOptions = {}): Required<Pick<ParseOptions, 'onEvent' | 'onReject'>> {
  const changesByParse = new WeakMap<Recognizer, Change[]>();

  /** No `newline` comes before the first line, so its margin is checked where it ends. */
  function changesOf(recognizer: Recognizer, lineEnd: number): Change[] {
    let changes = changesByParse.get(recognizer);
    if (changes) return changes;
    changesByParse.set(recognizer, (changes = [TOP_LEVEL]));
    const start = recognizer.lexemeSpan(1)?.start ?? lineEnd;
    if (start < lineEnd && /^[ \t]/.test(lastLine(recognizer.slice(0, start))))
      recognizer.fail('unexpected indent', { start, end: start });
    return changes;
  }

  function startLine(recognizer: Recognizer, margin: string, open: Block): Block {
    const { offset } = recognizer;
    if (margin.length > open.margin.length && margin.startsWith(open.margin)) {
      if (!recognizer.read(indent)) recognizer.fail('unexpected indent', { start: offset, end: offset });
      return { margin, outer: open };
    }
    let block = open;
    for (; block.margin !== margin; block = block.outer!) {
      if (!block.margin.startsWith(margin)) recognizer.fail(misfit(margin, open.margin));
      if (!recognizer.read(dedent)) recognizer.fail('the block above is not finished');
    }
    return block;
  }

  return {
    onEvent({ kind, symbol, start, offset }, recognizer) {
      if (kind !== 'after' || symbol !== newline) return;
      const changes = changesOf(recognizer, start!);
      if (offset === recognizer.length) return recognizer.ended ? undefined : recognizer.wait();
      const open = blockBefore(changes, offset);
      const block = startLine(recognizer, lastLine(recognizer.slice(start!, offset)), open);
      if (block !== open && changes.push({ offset, block }) > 2 * CHANGES_KEPT)
        changes.splice(0, CHANGES_KEPT);
    },

    onReject(recognizer) {
      changesOf(recognizer, recognizer.offset);
      if (recognizer.offset < recognizer.length || recognizer.read(dedent)) return;
      if (recognizer.lastCompleted(newline)?.end !== recognizer.offset) recognizer.read(newline);
    },
  };
}

/** A form feed starts the margin afresh, as in Python. */
function lastLine(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'), text.lastIndexOf('\f')) + 1);
}

/** Drops the changes that a `restore` has taken back, and gives the block that is then open. */
function blockBefore(changes: Change[], offset: number): Block {
  if (changes[0].offset >= offset) {
    throw new EarleoError(
      'bad-checkpoint',
      `indentation() cannot go back over ${CHANGES_KEPT} changes of margin`,
    );
  }
  while (changes[changes.length - 1].offset >= offset) changes.pop();
  return changes[changes.length - 1].block;
}

function misfit(margin: string, open: string): string {
  return open.startsWith(margin)
    ? 'this line is not indented like any block that it is in'
    : 'this line mixes tabs and spaces differently from the line above';
}
