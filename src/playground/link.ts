// The state in a URL's fragment: `#v1=`, then its JSON in UTF-8, compressed as zlib, in base64url.
import { parseState } from './state.js';
import type { State } from './state.js';

/** Browsers refuse URLs of a megabyte or two. */
const MAX_FRAGMENT_LENGTH = 1_000_000;
/** A short link can unpack to a thousand times its size. */
const MAX_JSON_BYTES = 16 * 2 ** 20;

/** The fragment for a state, with its `#`; undefined if the state is too large for a link. */
export async function toFragment(state: State): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > MAX_JSON_BYTES) return undefined;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return fragment.length > MAX_FRAGMENT_LENGTH ? undefined : fragment;
}

/** The state in a fragment; undefined if the fragment is not meant as one. Throws an error for the user. */
export async function fromFragment(fragment: string): Promise<State | undefined> {
  const [, version, payload] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== '1') throw new Error('This link was made by a newer playground. Update earleo to open it.');
  try {
    return parseState(await unpack(payload));
  } catch (cause) {
    throw new Error('This link is damaged. Was it cut short when it was copied?', { cause });
  }
}

function unpack(base64url: string): Promise<string> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      if ((size += chunk.length) > MAX_JSON_BYTES) throw new RangeError('too large');
      output.enqueue(chunk);
    },
  });
  const json = packed.stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded);
  return new Response(json).text();
}
