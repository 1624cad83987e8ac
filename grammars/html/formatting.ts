import { FORMATTING, FORMATTING_BARRIERS } from './elements.js';
import type { Opened } from './open-elements.js';
import type { StartTag } from './tokens.js';

// Without these bounds, each short paragraph of a page could reopen all that came before it.
const MAX_WAITING = 8;
const MAX_ATTRIBUTES = 16;
const MAX_ALIKE = 3;

/** The formatting elements that another tag has closed, as `</p>` does in `<p><b>one</p>two`. They open again. */
export class InterruptedFormatting {
  /** Outermost first. */
  private waiting: StartTag[] = [];
  /** What was waiting outside each open barrier. */
  private readonly outside: StartTag[][] = [];

  /** The next to open again. */
  get first(): StartTag | undefined {
    return this.waiting[0];
  }

  reopened(): void {
    this.waiting.shift();
  }

  opened({ name }: StartTag): void {
    if (!FORMATTING_BARRIERS.has(name)) return;
    this.outside.push(this.waiting);
    this.waiting = [];
  }

  closed({ tag, kind }: Opened, isInterrupted: boolean): void {
    const { waiting } = this;
    if (FORMATTING_BARRIERS.has(tag.name)) this.waiting = this.outside.pop()!;
    if (!isInterrupted || kind !== 'inline' || !FORMATTING.has(tag.name)) return;
    if (waiting.length === MAX_WAITING || tag.attributes.length > MAX_ATTRIBUTES) return;
    if (waiting.filter((other) => areAlike(tag, other)).length < MAX_ALIKE) waiting.unshift(tag);
  }

  /** Ends the innermost of a name for good. Returns false if none is waiting. */
  cancel(name: string): boolean {
    const index = this.waiting.findLastIndex((tag) => tag.name === name);
    if (index >= 0) this.waiting.splice(index, 1);
    return index >= 0;
  }
}

function areAlike(a: StartTag, b: StartTag): boolean {
  return (
    a.name === b.name &&
    a.attributes.length === b.attributes.length &&
    a.attributes.every(([name, value], i) => name === b.attributes[i][0] && value === b.attributes[i][1])
  );
}
