import type { Grammar } from '../api/grammar.js';
import type { Ambiguity } from '../text/ambiguity.js';
import { AmbiguityError, LimitError, ParseError } from '../text/errors.js';
import { Analysis } from './analysis.js';
import { checkBound } from './bounds.js';
import { Random } from './random.js';
import type { Word } from './speller.js';
import { Unifier } from './unify.js';
import type { Sketch } from './unify.js';

/** The bounds of a search for an ambiguity. */
export interface SearchOptions {
  /** The most tokens that the text may have. The default is 100. */
  readonly maxTokens?: number;
  /** When to give up. The default is 5,000. */
  readonly milliseconds?: number;
}

/** A text that has more than one parse. */
export interface Witness {
  /** A text with more than one parse. */
  readonly text: string;
  /** Those of the `AmbiguityError` that parsing the text throws. */
  readonly ambiguities: readonly Ambiguity[];
}

/** Each round searches every fork afresh for so many attempts, so that a fruitless fork starves no other. */
const ATTEMPTS_BY_ROUND = [200, 1000, 5000, 25_000, 125_000];
/** The most sketches of one fork that the first round tries. Each round tries as many more. */
const SKETCHES_PER_ROUND = 8;
/** The spare tokens of the successive tries to make a sketch a text. Ranks or the lexer may defeat the shortest. */
const SPARE_TOKENS = [0, 0, 1, 2, 4, 8];

/**
 * Looks for a short text that has more than one parse, lexer and ranking included.
 *
 * Null says only that none was found within the bounds, unless `classify(grammar).provedUnambiguous` is true.
 * @throws LimitError if the grammar's LR automaton is too large to build.
 */
export function findAmbiguity(grammar: Grammar, options?: SearchOptions): Witness | null {
  return searchForAmbiguity(grammar, boundsOf(options)).witness;
}

export function boundsOf({
  maxTokens = 100,
  milliseconds = 5000,
}: SearchOptions = {}): Required<SearchOptions> {
  checkBound('maxTokens', maxTokens);
  checkBound('milliseconds', milliseconds);
  return { maxTokens, milliseconds };
}

export function searchForAmbiguity(
  grammar: Grammar,
  { maxTokens, milliseconds }: Required<SearchOptions>,
): { witness: Witness | null; timedOut: boolean } {
  try {
    return {
      witness: new Search(grammar, maxTokens, performance.now() + milliseconds).run(),
      timedOut: false,
    };
  } catch (error) {
    if (!(error instanceof LimitError && error.limit === 'milliseconds')) throw error;
    return { witness: null, timedOut: true };
  }
}

class Search {
  private readonly analysis: Analysis;
  private readonly random = new Random(0);
  /** The sentences tried so far, as their terminals. */
  private readonly tried = new Set<string>();

  constructor(
    private readonly grammar: Grammar,
    private readonly maxTokens: number,
    private readonly deadline: number,
  ) {
    this.analysis = Analysis.of(grammar);
  }

  run(): Witness | null {
    const { all } = this.analysis.forks(() => this.timeLeft());
    if (all.length === 0) return null;
    const unifier = new Unifier(this.analysis, this.maxTokens);
    const open = new Set(
      all
        .map((fork) => ({ fork, length: unifier.fewestTokens(fork) }))
        .filter(({ length }) => length <= this.maxTokens)
        .sort((a, b) => a.length - b.length)
        .map(({ fork }) => fork),
    );
    for (const [round, maxAttempts] of ATTEMPTS_BY_ROUND.entries()) {
      for (const fork of open) {
        let attempts = 0;
        let sketches = 0;
        for (const sketch of unifier.search(fork)) {
          this.timeLeft();
          const witness = sketch && this.realize(sketch);
          if (witness) return witness;
          if (++attempts === maxAttempts || (sketch && ++sketches > SKETCHES_PER_ROUND * (round + 1))) break;
        }
        if (attempts < maxAttempts && sketches === 0) open.delete(fork);
      }
    }
    return null;
  }

  /** Tries to turn a sketch into an ambiguous text. */
  private realize({ symbol, parts }: Sketch): Witness | null {
    const { random } = this;
    const { derivations, speller } = this.analysis;
    for (const spare of SPARE_TOKENS) {
      const { before, after } = derivations.surround(symbol, random.upTo(spare), random);
      const words = [...before, ...parts, ...after].flatMap((part): Word[] =>
        typeof part === 'number'
          ? derivations.derive([part], random.upTo(spare), random).map((terminal) => [terminal])
          : [part],
      );
      const key = words.join(' ');
      if (words.length > this.maxTokens || this.tried.has(key)) continue;
      this.tried.add(key);
      const text = speller.spell(words, 'plain', random);
      const witness = text === null ? null : this.confirm(text);
      if (witness) return witness;
    }
    return null;
  }

  private confirm(text: string): Witness | null {
    try {
      this.grammar.tree(text, { limits: { milliseconds: this.timeLeft() } });
    } catch (error) {
      if (error instanceof AmbiguityError) return { text, ambiguities: error.ambiguities };
      if (!(error instanceof ParseError)) throw error;
    }
    return null;
  }

  /** Throws if there is none. */
  private timeLeft(): number {
    const left = this.deadline - performance.now();
    if (left <= 0) throw new LimitError({ limit: 'milliseconds', message: 'the search ran out of time' });
    return left;
  }
}
