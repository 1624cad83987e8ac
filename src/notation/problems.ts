import type { Diagnostic } from '../text/diagnostic.js';
import { GrammarError } from '../text/errors.js';
import { nearest } from '../text/nearest.js';
import type { Place } from '../text/span.js';
import type { Bounds } from './limits.js';

// Finding the nearest name reads every name, so a grammar with thousands of faults gets only some.
const MAX_SUGGESTIONS = 50;

interface Details {
  readonly help?: string;
  /** A second place, and its part in the problem. */
  readonly note?: readonly [message: string, place: Place | undefined];
}

/** Collects what is wrong with a grammar, so that all of it is reported at once. */
export class Problems {
  readonly #found: Diagnostic[] = [];
  #suggestions = 0;
  errorCount = 0;

  /** To pass one of `bounds` is the problem that ends a compilation at once. */
  constructor(readonly bounds: Bounds) {}

  error(code: string, message: string, place: Place | undefined, details?: Details): void {
    this.errorCount++;
    this.#add('error', code, message, place, details);
  }

  warn(code: string, message: string, place: Place | undefined, details?: Details): void {
    this.#add('warning', code, message, place, details);
  }

  /** Reports a caught `BadLiteral` at its place. Any other error is thrown on. */
  badLiteral(code: string, error: unknown, place: Place | undefined): void {
    if (!(error instanceof BadLiteral)) throw error;
    this.error(code, error.message, place, { help: error.help });
  }

  /** Help that names the candidate nearest to a misspelt name, if one is near. */
  suggest(
    name: string,
    candidates: () => Iterable<string>,
    spell = (found: string) => `<${found}>`,
  ): string | undefined {
    const found = this.#suggestions++ < MAX_SUGGESTIONS ? nearest(name, candidates()) : undefined;
    return found === undefined ? undefined : `did you mean ${spell(found)}?`;
  }

  /** Throws a `GrammarError` if there are errors. Otherwise gives the warnings. Both are in source order. */
  settle(): Diagnostic[] {
    const errors = this.#found.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new GrammarError(inSourceOrder(errors));
    return inSourceOrder(this.#found);
  }

  #add(
    severity: Diagnostic['severity'],
    code: string,
    message: string,
    place?: Place,
    details: Details = {},
  ): void {
    const [note, other] = details.note ?? [];
    const related = note !== undefined && other ? [{ message: note, place: other }] : undefined;
    this.#found.push({ code, severity, message, place, related, help: details.help });
  }
}

/** Sorted by file and offset. A rule that rewriting has copied is complained of once. */
function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((d) => [`${d.place?.file.name}:${d.place?.start}:${d.message}`, d]),
  );
  const files = [...new Set(diagnostics.map(({ place }) => place?.file))];
  return [...distinct.values()].sort(
    ({ place: a }, { place: b }) =>
      files.indexOf(a?.file) - files.indexOf(b?.file) || (a?.start ?? 0) - (b?.start ?? 0),
  );
}

/** Thrown by the readers of strings, classes and regexes, which know what is wrong but not where. */
export class BadLiteral extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}
