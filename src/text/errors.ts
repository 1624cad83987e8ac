import type { Ambiguity } from './ambiguity.js';
import { locateDiagnostic, locatePlace, locateRelated, renderDiagnostic } from './diagnostic.js';
import type { Diagnostic, LocatedDiagnostic, LocatedRelated, Related } from './diagnostic.js';
import type { Place, Span } from './span.js';

// A ParseError prints three lines of its own (four on a blank last line), three for each related place, and the help.
const MAX_LINES = 10;
const MAX_RELATED_SHOWN = 2;
const MAX_DIAGNOSTICS_SHOWN = 50;

/** The base of every error that earleo throws. Thrown as it is, it means that the API was misused. */
export class EarleoError extends Error {
  /** A stable name for the kind of error. */
  readonly code: string;
  /** The name of the file in which the error lies, if it has a place. */
  declare readonly fileName?: string;
  /** Where the error lies, in UTF-16 units from the start of the text. */
  declare readonly offset?: number;
  /** Where the text in question ends, exclusive. */
  declare readonly end?: number;
  /** The line of `offset`, from 1. */
  declare readonly line?: number;
  /** The column of `offset`, from 1, in UTF-16 units. */
  declare readonly column?: number;

  /** With a place, `message` is one line, and is printed with the source line and a caret. */
  constructor(code: string, message: string, place?: Place) {
    super(place ? renderDiagnostic({ message, place }) : message);
    this.code = code;
    setPlace(this, place);
  }
}

/** A grammar that cannot be compiled. Its code and place are those of the first problem. */
export class GrammarError extends EarleoError {
  /** Every problem found. */
  readonly diagnostics: readonly LocatedDiagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const first = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    const shown = diagnostics.slice(0, MAX_DIAGNOSTICS_SHOWN).map(renderDiagnostic);
    if (diagnostics.length > shown.length) shown.push(`… and ${diagnostics.length - shown.length} more`);
    super(first.code, shown.join('\n\n'));
    setPlace(this, first.place);
    this.diagnostics = diagnostics.map(locateDiagnostic);
  }
}

/** What a {@link ParseError} is made from. */
export interface ParseErrorDetails {
  readonly code: string;
  /** What is wrong, on one line. It is printed as it is, so it should tell what was found and expected. */
  readonly message: string;
  readonly place: Place;
  readonly expected?: readonly string[];
  readonly found?: string | null;
  readonly related?: readonly Related[];
  readonly help?: string;
}

/** How recovery got past an error: it skipped the text of this span, which may be empty, and supplied tokens at its end. */
export interface Repair extends Span {
  /** The lexemes supplied, in order: names, or literals as written. */
  readonly missing: readonly string[];
}

/** An input that the grammar rejects, or that cannot be decoded. */
export class ParseError extends EarleoError {
  declare readonly fileName: string;
  declare readonly offset: number;
  declare readonly end: number;
  declare readonly line: number;
  declare readonly column: number;
  /** What is wrong, on one line, without the place and the excerpt that `message` adds. */
  readonly reason: string;
  /** The lexemes that could have stood here: names, or literals as written. */
  readonly expected: readonly string[];
  /** The text that stands here instead; `null` at the end of the input, or if no one text is at fault. */
  readonly found: string | null;
  /** The other places involved, such as the bracket that was never closed. */
  declare readonly related?: readonly LocatedRelated[];
  /** A way out. */
  declare readonly help?: string;
  /** Only on a syntax error from `Grammar.recover`. */
  declare readonly repair?: Repair;

  constructor({ code, message, place, expected = [], found = null, related, help }: ParseErrorDetails) {
    const render = (shown: number): string =>
      renderDiagnostic({ message, place, related: related?.slice(0, shown), help });
    const whole = render(MAX_RELATED_SHOWN);
    super(code, whole.split('\n').length > MAX_LINES ? render(MAX_RELATED_SHOWN - 1) : whole);
    setPlace(this, place);
    this.reason = message;
    this.expected = expected;
    this.found = found;
    if (related?.length) this.related = related.map(locateRelated);
    if (help !== undefined) this.help = help;
  }
}

/** What a {@link LimitError} is made from. */
export interface LimitErrorDetails {
  readonly limit: string;
  /** What happened, on one line. */
  readonly message: string;
  readonly place?: Place;
  readonly rule?: string;
  readonly help?: string;
}

/** A parse or a compilation that went past a limit. */
export class LimitError extends EarleoError {
  /** The name of the limit, such as `work`. */
  readonly limit: string;
  /** The rule that did most of the work, as written. */
  declare readonly rule?: string;

  constructor({ limit, message, place, rule, help }: LimitErrorDetails) {
    super('limit-exceeded', renderDiagnostic({ message, place, help }));
    setPlace(this, place);
    this.limit = limit;
    if (rule !== undefined) this.rule = rule;
  }
}

/** What an {@link AmbiguityError} is made from. */
export interface AmbiguityErrorDetails {
  /** The finished report, its place included. */
  readonly message: string;
  readonly place: Place;
  readonly ambiguities: readonly Ambiguity[];
}

/** An input that has more than one parse. */
export class AmbiguityError extends EarleoError {
  /** The ambiguous stretches: the shortest first, then the leftmost. */
  readonly ambiguities: readonly Ambiguity[];

  constructor({ message, place, ambiguities }: AmbiguityErrorDetails) {
    super('ambiguous-input', message);
    setPlace(this, place);
    this.ambiguities = ambiguities;
  }
}

// On the prototypes, so that a stack trace begins with the name; spelled out, so that it survives minifying.
for (const [name, { prototype }] of Object.entries({
  EarleoError,
  GrammarError,
  ParseError,
  LimitError,
  AmbiguityError,
})) {
  prototype.name = name;
}

function setPlace(error: EarleoError, place: Place | undefined): void {
  if (place) Object.assign(error, locatePlace(place));
}
