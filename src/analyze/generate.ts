import type { Grammar } from '../api/grammar.js';
import { EarleoError } from '../text/errors.js';
import { Analysis } from './analysis.js';
import { checkBound } from './bounds.js';
import { Random } from './random.js';

/** The options of {@link generate}. */
export interface GenerateOptions {
  /** The same seed gives the same sentence. The default is a random one. */
  readonly seed?: number;
  /** The most tokens that the sentence may have, unless every sentence has more. The default is 40. */
  readonly maxTokens?: number;
}

const TRIES = 200;
/** A derivation that ends with most of its budget unspent gives way to a longer one, among so many. */
const DRAFTS = 3;
const LONGEST = 1_000_000;

/**
 * A random text that the grammar accepts without handlers.
 * @throws EarleoError with the code `no-sentence` if none is found.
 */
export function generate(
  grammar: Grammar,
  { seed = Math.random(), maxTokens = 40 }: GenerateOptions = {},
): string {
  if (!Number.isFinite(seed)) throw new EarleoError('bad-option', 'seed must be a finite number');
  checkBound('maxTokens', maxTokens);
  const { derivations, speller, syntax } = Analysis.of(grammar);
  const shortest = derivations.shortest[syntax.start];
  if (shortest === Infinity) throw noSentence('each needs a lexeme that is virtual or matches no text');
  if (shortest > LONGEST) throw noSentence(`the shortest has over ${LONGEST} tokens`);

  const random = new Random(seed);
  let spare = Math.max(Math.floor(Math.min(maxTokens, LONGEST)) - shortest, 0);
  for (let tries = 1; tries <= TRIES; tries++) {
    const budget = random.upTo(spare);
    const terminals = Array.from({ length: DRAFTS }, () =>
      derivations.derive([syntax.start], budget, random),
    ).reduce((longest, draft) =>
      draft.length > longest.length && longest.length < shortest + Math.floor(budget / 4) ? draft : longest,
    );
    const text = speller.spell(
      terminals.map((terminal) => [terminal]),
      'random',
      random,
    );
    if (text !== null && grammar.accepts(text)) return text;
    // A shorter sentence has fewer places to go wrong.
    if (spare > 8 && tries % 4 === 0) spare >>= 1;
  }
  throw noSentence(
    `in ${TRIES} tries, the lexer never read the tokens meant; do two of them run together, for want of a :discard?`,
  );
}

function noSentence(reason: string): EarleoError {
  return new EarleoError('no-sentence', `cannot generate a sentence: ${reason}`);
}
