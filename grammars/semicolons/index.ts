import type { Recognizer } from 'earleo';

export { default as semicolons } from './semicolons.generated.js';

/**
 * Supplies a semicolon where the parse cannot otherwise go on: after a line's end, before `}`, and at the end
 * of the input. So a line that begins with `+` continues the one before, as in JavaScript.
 */
export function onReject(recognizer: Recognizer): void {
  const { offset, length } = recognizer;
  if (!recognizer.expected().includes("';'")) return;
  const gap = recognizer.slice(recognizer.lastCompleted('Expression')!.end, offset);
  if (offset === length || /[\r\n]/.test(gap) || recognizer.slice(offset, offset + 1) === '}') {
    recognizer.read("';'");
  }
}
