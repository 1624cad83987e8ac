import type { Grammar } from '../api/grammar.js';
import { locateDiagnostic } from '../text/diagnostic.js';
import type { LocatedDiagnostic } from '../text/diagnostic.js';
import { Analysis } from './analysis.js';
import { classify } from './classify.js';
import type { Classification } from './classify.js';
import { boundsOf, searchForAmbiguity } from './find-ambiguity.js';
import type { SearchOptions, Witness } from './find-ambiguity.js';
import { analysisWarnings } from './warnings.js';

/** What {@link check} finds. It is plain data. */
export interface CheckReport extends Classification {
  /** The first two are certain. `unknown` means that there is no proof, and that the search found nothing. */
  readonly verdict: 'unambiguous' | 'ambiguous' | 'unknown';
  /** Null unless the verdict is `ambiguous`. */
  readonly witness: Witness | null;
  /** The bounds of the search, and whether it was time that ended it. */
  readonly search: Required<SearchOptions> & { readonly timedOut: boolean };
  /** The grammar's own, then those of the analysis. */
  readonly warnings: readonly LocatedDiagnostic[];
}

/**
 * All that can be said of a grammar before there is any input.
 * @throws LimitError if its LR automaton is too large to build.
 */
export function check(grammar: Grammar, options?: SearchOptions): CheckReport {
  const bounds = boundsOf(options);
  const classification = classify(grammar);
  const { witness, timedOut } = classification.provedUnambiguous
    ? { witness: null, timedOut: false }
    : searchForAmbiguity(grammar, bounds);
  return {
    verdict: witness ? 'ambiguous' : classification.provedUnambiguous ? 'unambiguous' : 'unknown',
    witness,
    search: { ...bounds, timedOut },
    ...classification,
    warnings: [...grammar.warnings, ...analysisWarnings(Analysis.of(grammar)).map(locateDiagnostic)],
  };
}
