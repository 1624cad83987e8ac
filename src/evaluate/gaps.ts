import type { Reader } from '../recognizer/reader.js';
import type { SetId } from '../recognizer/worklist.js';
import type { HeldText } from '../text/held-text.js';
import type { TreeToken } from './tree.js';

/**
 * The tokens that spell the text between two lexemes, after `set`. The chart does not keep discards, since
 * few parses want them; they are lexed again. What no discard matches was skipped.
 */
export function gapTokens(reader: Reader, set: SetId, start: number, end: number): TreeToken[] {
  const { dfa, scanner, text, chart } = reader;
  const tokens: TreeToken[] = [];
  for (let at = start; at < end; at = tokens[tokens.length - 1].end) {
    const skippedTo = reader.skipped?.get(at);
    if (skippedTo !== undefined && skippedTo <= end) {
      tokens.push(skippedToken(text, at, skippedTo));
      continue;
    }
    const row = dfa.discardRow(chart.expectationOf(set));
    const race = scanner.begin(dfa, row, at);
    scanner.run(dfa, race, end, row);
    const lexed = scanner.result(dfa, race);
    tokens.push(
      lexed
        ? { type: lexed.discards[0].name, start: at, end: lexed.end, text: text.slice(at, lexed.end) }
        : skippedToken(text, at, end),
    );
  }
  return tokens;
}

export function skippedToken(text: HeldText, start: number, end: number): TreeToken {
  return { type: 'skipped', start, end, text: text.slice(start, end), skipped: true };
}
