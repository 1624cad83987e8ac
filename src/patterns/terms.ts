// Regular expressions in normal form, and their derivatives (Brzozowski 1964; Owens, Reppy and Turon 2009).
// The derivative of a term by a character matches what may follow that character. Derivatives make
// subtraction and counted repetition as cheap as anything else: nothing is unrolled before the input asks.
import type { Alphabet, CharTest } from './alphabet.js';
import type { Pattern } from './pattern.js';

type Shape =
  | { readonly kind: 'char'; readonly test: CharTest }
  | { readonly kind: 'concat' | 'except'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'choice'; readonly items: readonly Term[] }
  | { readonly kind: 'repeat'; readonly item: Term; readonly min: number; readonly max: number }
  | { readonly kind: 'constant' };

export interface Term {
  /** Unique among the terms of all tables, so that a term may outlive the table that made it. */
  readonly id: number;
  readonly nullable: boolean;
  readonly shape: Shape;
}

/** Matches no text at all. */
export const NOTHING: Term = { id: 0, nullable: false, shape: { kind: 'constant' } };
/** Matches only the empty text. */
export const EMPTY: Term = { id: 1, nullable: true, shape: { kind: 'constant' } };

const WORDS_PER_TERM = 48;
const WORK_PER_WAY = 8;
let nextId = 2;

/** Makes each distinct term once. With choices kept as sorted sets, a term has finitely many derivatives. */
export class Terms {
  /** An estimate of its memory, in 32-bit words. */
  size = 0;
  /** What its choices have cost, in the units of `Limits.work`. Nested counts make them grow with the input. */
  work = 0;
  private readonly byKey = new Map<string, Term>();
  private readonly byPattern = new Map<Pattern, Term>();
  private readonly derivatives = new Map<Term, Map<number, Term>>();

  constructor(private readonly alphabet: Alphabet) {}

  of(pattern: Pattern): Term {
    let term = this.byPattern.get(pattern);
    if (!term) this.byPattern.set(pattern, (term = this.convert(pattern)));
    return term;
  }

  derive(term: Term, codePoint: number): Term {
    const { shape } = term;
    if (shape.kind === 'constant') return NOTHING;
    if (shape.kind === 'char') return shape.test.has(codePoint) ? EMPTY : NOTHING;
    if (shape.kind === 'concat' && shape.left.shape.kind === 'char') {
      return shape.left.shape.test.has(codePoint) ? shape.right : NOTHING;
    }
    let known = this.derivatives.get(term);
    if (!known) this.derivatives.set(term, (known = new Map<number, Term>()));
    let derivative = known.get(codePoint);
    if (!derivative) {
      known.set(codePoint, (derivative = this.deriveCompound(term, codePoint)));
      this.size += WORDS_PER_TERM;
    }
    return derivative;
  }

  private deriveCompound(term: Term, codePoint: number): Term {
    const { shape } = term;
    if (shape.kind === 'choice') return this.choice(shape.items.map((item) => this.derive(item, codePoint)));
    if (shape.kind === 'repeat') {
      const rest = this.repeat(shape.item, Math.max(shape.min - 1, 0), shape.max - 1);
      return this.concat(this.derive(shape.item, codePoint), rest);
    }
    if (shape.kind === 'except') {
      return this.except(this.derive(shape.left, codePoint), this.derive(shape.right, codePoint));
    }
    // A sequence nests to the right, as deep as it is long: walk it with a loop.
    const ways: Term[] = [];
    let rest = term;
    while (rest.shape.kind === 'concat') {
      const { left, right } = rest.shape;
      ways.push(this.concat(this.derive(left, codePoint), right));
      rest = left.nullable ? right : NOTHING;
    }
    ways.push(this.derive(rest, codePoint));
    return this.choice(ways);
  }

  private convert(pattern: Pattern): Term {
    switch (pattern.kind) {
      case 'set':
        return this.char(this.alphabet.testOf(pattern));
      case 'text':
        return this.sequence(Array.from(pattern.text, (char) => this.char(this.alphabet.testOf(char))));
      case 'sequence':
        return this.sequence(pattern.items.map((item) => this.of(item)));
      case 'choice':
        return this.choice(pattern.items.map((item) => this.of(item)));
      case 'repeat':
        return this.repeat(this.of(pattern.item), pattern.min, pattern.max ?? Infinity);
      case 'except':
        return this.except(this.of(pattern.item), this.of(pattern.without));
    }
  }

  private char(test: CharTest): Term {
    return this.intern(`'${test.id}`, false, { kind: 'char', test });
  }

  private sequence(items: readonly Term[]): Term {
    return items.reduceRight((right, left) => this.concat(left, right), EMPTY);
  }

  private concat(left: Term, right: Term): Term {
    if (left === NOTHING || right === NOTHING) return NOTHING;
    if (left === EMPTY) return right;
    if (right === EMPTY) return left;
    const nullable = left.nullable && right.nullable;
    return this.intern(`${left.id} ${right.id}`, nullable, { kind: 'concat', left, right });
  }

  private choice(ways: readonly Term[]): Term {
    const distinct = new Set<Term>();
    for (const way of ways) {
      this.work += WORK_PER_WAY * (way.shape.kind === 'choice' ? way.shape.items.length : 1);
      if (way.shape.kind === 'choice') for (const item of way.shape.items) distinct.add(item);
      else if (way !== NOTHING) distinct.add(way);
    }
    const items = [...distinct];
    if (items.length <= 1) return items[0] ?? NOTHING;
    items.sort((a, b) => a.id - b.id);
    const nullable = items.some((item) => item.nullable);
    return this.intern(items.map((item) => item.id).join('|'), nullable, { kind: 'choice', items });
  }

  private repeat(item: Term, least: number, max: number): Term {
    const min = item.nullable ? 0 : least;
    if (max === 0 || item === EMPTY) return EMPTY;
    if (item === NOTHING) return min === 0 ? EMPTY : NOTHING;
    if (min === 1 && max === 1) return item;
    return this.intern(`${item.id}{${min},${max}}`, min === 0, { kind: 'repeat', item, min, max });
  }

  private except(left: Term, right: Term): Term {
    if (left === NOTHING || left === right) return NOTHING;
    if (right === NOTHING) return left;
    const nullable = left.nullable && !right.nullable;
    return this.intern(`${left.id}-${right.id}`, nullable, { kind: 'except', left, right });
  }

  private intern(key: string, nullable: boolean, shape: Shape): Term {
    let term = this.byKey.get(key);
    if (!term) {
      this.byKey.set(key, (term = { id: nextId++, nullable, shape }));
      this.size += WORDS_PER_TERM + key.length;
    }
    return term;
  }
}
