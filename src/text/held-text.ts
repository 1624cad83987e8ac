import { forgetBefore } from './locate.js';
import type { Place, SourceFile } from './span.js';

/** A piece of the input. With the pieces before it, it is also a snapshot of the text up to its end. */
export interface Chunk {
  readonly text: string;
  readonly start: number;
  readonly previous: Chunk | null;
  /** How many pieces come before it. */
  readonly index: number;
}

const NO_TEXT: Chunk = { text: '', start: 0, previous: null, index: 0 };

/**
 * The input so far, in the chunks that it came in: joining them on every write would take quadratic time.
 * Offsets count from the true beginning, even after the front is forgotten.
 */
export class HeldText {
  /** The offset of the first character still held. */
  start = 0;
  /** The offset after the last. */
  end = 0;
  private chunks: Chunk[] = [NO_TEXT];
  private recent = NO_TEXT;
  private joined: SourceFile | null = null;
  private origin: SourceFile['origin'] = undefined;

  constructor(private readonly name: string) {}

  append(text: string): void {
    if (text === '') return;
    const previous = this.start === this.end ? null : this.snapshot();
    const index = previous ? previous.index + 1 : 0;
    this.chunks[index] = this.recent = { text, start: this.end, previous, index };
    this.end += text.length;
    this.joined = null;
  }

  /** The chunk that holds `offset`, or the last if `offset` is the end. */
  chunkAt(offset: number): Chunk {
    const { chunks, recent } = this;
    if (offset >= recent.start && offset < recent.start + recent.text.length) return recent;
    let low = 0;
    for (let high = chunks.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (chunks[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.recent = chunks[low]);
  }

  /** Both offsets must be held. */
  slice(start: number, end: number): string {
    let text = '';
    for (let at = start; at < end; at = start + text.length) {
      const chunk = this.chunkAt(at);
      text += chunk.text.slice(at - chunk.start, end - chunk.start);
    }
    return text;
  }

  /** All that is held, as one string that begins at `start`. */
  whole(): string {
    if (this.chunks.length > 1) this.holdOnly(this.chunks.map(({ text }) => text).join(''), this.start);
    return this.chunks[0].text;
  }

  file(): SourceFile {
    const { name, start } = this;
    const origin = this.origin ?? (start > 0 ? { offset: start, line: 1, column: start + 1 } : undefined);
    return (this.joined ??= { name, text: this.whole(), origin });
  }

  place(start: number, end: number = start): Place {
    return { file: this.file(), start, end };
  }

  snapshot(): Chunk {
    return this.chunks[this.chunks.length - 1];
  }

  /** Makes the text what it was at a snapshot, at the cost of the chunks that differ. */
  revert(snapshot: Chunk): void {
    const { chunks } = this;
    if (snapshot === this.snapshot()) return;
    chunks.length = snapshot.index + 1;
    for (let chunk: Chunk | null = snapshot; chunk && chunks[chunk.index] !== chunk; chunk = chunk.previous) {
      chunks[chunk.index] = chunk;
    }
    this.recent = snapshot;
    this.start = chunks[0].start;
    this.end = snapshot.start + snapshot.text.length;
    this.joined = null;
  }

  forgetBefore(offset: number): void {
    this.joined = forgetBefore(this.file(), offset);
    this.origin = this.joined.origin;
    this.holdOnly(this.joined.text, this.end - this.joined.text.length);
  }

  /** Moves past text that was never written, because an outside lexer has it. Nothing may be held. */
  skipTo(offset: number): void {
    this.holdOnly('', offset);
    this.end = offset;
    this.joined = null;
  }

  private holdOnly(text: string, start: number): void {
    this.chunks = [(this.recent = { text, start, previous: null, index: 0 })];
    this.start = start;
  }
}
