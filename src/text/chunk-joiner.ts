import { ChunkDecoder } from './decode.js';
import type { DecodeOptions } from './decode.js';

/** Turns chunks of text or bytes into pieces of text that are never cut inside a character. */
export class ChunkJoiner {
  /** The first half of a surrogate pair, if the last chunk ended in one. */
  heldBack = '';
  private decoder: ChunkDecoder | null = null;

  constructor(private readonly options: DecodeOptions) {}

  write(chunk: string | Uint8Array): string {
    const more =
      typeof chunk === 'string' ? chunk : (this.decoder ??= new ChunkDecoder(this.options)).write(chunk);
    const text = this.heldBack + more;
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
}
