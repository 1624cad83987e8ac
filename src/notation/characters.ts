import type { CharSet, Pattern } from '../patterns/pattern.js';

/** A code point as it may stand anywhere in a regex under the `u` flag. */
export function escapeCodePoint(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return /\w/.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

export function charSet(source: string, ignoreCase = false): CharSet {
  return { kind: 'set', source, ignoreCase };
}

/** The pattern of a string. */
export function textPattern(text: string, ignoreCase = false): Pattern {
  if (!ignoreCase) return { kind: 'text', text };
  return sequence([...text].map((character) => charSet(escapeCodePoint(character.codePointAt(0)!), true)));
}

/** The patterns one after another, with neighbouring texts joined. */
export function sequence(patterns: readonly Pattern[]): Pattern {
  const items: Pattern[] = [];
  for (const pattern of patterns) {
    const last = items.at(-1);
    // Texts that share parts could double at each rule, and two lone surrogates must not become a pair.
    if (pattern.kind === 'text' && last?.kind === 'text' && /^[^\udc00-\udfff]$/u.test(pattern.text)) {
      items[items.length - 1] = { kind: 'text', text: last.text + pattern.text };
    } else items.push(pattern);
  }
  return items.length === 1 ? items[0] : { kind: 'sequence', items };
}

/** Any one of the patterns. With none, it matches nothing at all. */
export function choice(items: readonly Pattern[]): Pattern {
  return items.length === 1 ? items[0] : { kind: 'choice', items };
}

export function repeat(item: Pattern, min: number, max: number | null): Pattern {
  return { kind: 'repeat', item, min, max };
}
