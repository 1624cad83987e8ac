import { ChunkDecoder } from './decode.js';
import type { DecodeOptions } from './decode.js';

/** Turns chunks of text or bytes into pieces of text that are never cut inside a character. */
export class ChunkJoiner {
  /** The first half of a surrogate pair, if the last chunk ended in one. */
  private heldBack = '';
  private decoder: ChunkDecoder | null = null;

  constructor(private readonly options: DecodeOptions) {}

  write(chunk: string | Uint8Array): string {
    if (typeof chunk !== 'string') this.decoder ??= new ChunkDecoder(this.options);
    const text = this.heldBack + (this.decoder?.write(chunk) ?? (chunk as string));
    const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.heldBack = isCut ? text.slice(-1) : '';
    return isCut ? text.slice(0, -1) : text;
  }

  end(): string {
    const rest = this.heldBack + (this.decoder?.end() ?? '');
    this.heldBack = '';
    this.decoder = null;
    return rest;
  }

  /** A joiner that goes on from here. */
  copy(): ChunkJoiner {
    const copy = new ChunkJoiner(this.options);
    copy.heldBack = this.heldBack;
    copy.decoder = this.decoder?.copy() ?? null;
    return copy;
  }
}
