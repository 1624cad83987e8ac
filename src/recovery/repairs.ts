import { MISSING } from '../lexer/tokens.js';
import { FIRST_SET } from '../recognizer/chart.js';
import type { Driver } from '../recognizer/driver.js';
import { openerOf } from '../recognizer/opener.js';
import type { Reader } from '../recognizer/reader.js';
import { LONG_LEXEME } from '../recognizer/suspects.js';
import { diagnose } from '../recognizer/syntax-error.js';
import { listed, literalOf, wantedAt, withoutArticle } from '../recognizer/wanted.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Related } from '../text/diagnostic.js';
import { ParseError } from '../text/errors.js';
import type { ParseErrorDetails } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { findRepair } from './search.js';
import { Site } from './site.js';
import type { Edit } from './site.js';

// Trials are paid from a credit that grows with the text, so that dense errors cost linear time and little of it.
// It counts trials, not time or work: a repair must not depend on the machine, or on what is cached.
const TRIALS_AT_START = 10_000;
const TRIALS_PER_CHARACTER = 2;
const LEAST_TRIALS = 40;
const MOST_TRIALS = 1500;
/** The work of a search that does not count towards `limits.work`. */
const FREE_WORK = 100_000;
/** How many of the tokens that one repair supplies are named in its message. */
const NAMED_TOKENS = 12;

/** Reads all the text, with a repair wherever it is rejected. Returns an error for each. */
export function readWithRepairs(driver: Driver, hasHandlers: boolean): ParseError[] {
  const { reader } = driver;
  const { budget, text } = reader;
  const errors: ParseError[] = [];
  let floor = { set: FIRST_SET, offset: 0 };
  let trialsMade = 0;
  let scannedInVain = 0;
  // Where a handler last called `fail`.
  let refusedAt = -1;
  // The last repair, if it only skipped text.
  let lastSkip: { readonly edit: Edit; readonly details: ParseErrorDetails } | null = null;
  for (;;) {
    try {
      if (driver.run(true)) return errors;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      errors.push(error);
      refusedAt = reader.offset;
      lastSkip = null;
      continue;
    }
    const { spent } = budget;
    const diagnosis = diagnose(reader, scannedInVain > text.end ? LONG_LEXEME : Infinity);
    if (diagnosis.broken) scannedInVain += diagnosis.broken.end - diagnosis.broken.start;
    const site = new Site(reader, hasHandlers ? null : floor);
    const credit = TRIALS_AT_START + TRIALS_PER_CHARACTER * site.offset - trialsMade;
    const { edit: found, trials } = findRepair(
      site,
      diagnosis,
      Math.min(MOST_TRIALS, Math.max(LEAST_TRIALS, credit)),
    );
    trialsMade += trials;
    budget.refund(Math.min(budget.spent - spent, FREE_WORK));

    // One mistake gives one error. A run of stray tokens is one, though it is skipped piece by piece.
    const run = site.adjoinsLastRepair(found.back) ? lastSkip : null;
    const edit: Edit = run ? { ...found, back: run.edit.back, start: run.edit.start } : found;
    const details: ParseErrorDetails = (run ?? diagnosis).details;
    if (run) errors.pop();
    if (edit.end > edit.start) (reader.skipped ??= new Map()).set(edit.start, edit.end);
    floor = { set: commit(driver, site, found, hasHandlers), offset: edit.end };
    lastSkip = edit.missing.length === 0 ? { edit, details } : null;

    // If the handler has told of this mistake, its words stand.
    const error =
      refusedAt === site.offset ? errors.pop()! : withoutStack(describe(reader, details, edit, floor.set));
    const missing = edit.missing.map((terminal) => reader.automaton.table.symbols[terminal].name);
    errors.push(Object.assign(error, { repair: { start: edit.start, end: edit.end, missing } }));
    refusedAt = -1;
  }
}

/** These errors are returned, not thrown, and to capture a stack costs as much as to parse a kilobyte. */
function withoutStack(details: ParseErrorDetails): ParseError {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (limit === undefined) return new ParseError(details);
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return new ParseError(details);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** Makes an edit for good, and returns the set after it. */
function commit(driver: Driver, site: Site, edit: Edit, hasHandlers: boolean): SetId {
  const { reader } = driver;
  // What the last trial has read need not be read again, unless handlers must hear of it.
  if (site.standing?.edit === edit && !hasHandlers) return site.standing.set;
  site.rewind(edit.back);
  driver.seek(edit.end);
  for (const terminal of edit.missing) driver.supply([terminal], MISSING, 0);
  return reader.chart.last;
}

/** Adds its repair to an error. `last` is the set after the edit. */
function describe(reader: Reader, details: ParseErrorDetails, edit: Edit, last: SetId): ParseErrorDetails {
  const { chart, text, automaton } = reader;
  const { table } = automaton;
  const { back, start, end, missing } = edit;
  const sets: SetId[] = [];
  for (let set = last; sets.length < missing.length;) sets.push((set = chart.before(set)));
  sets.reverse();
  const openers: Related[] = [];
  const names = missing.map((terminal, i) => {
    const { name, display = name } = table.symbols[terminal];
    if (i >= NAMED_TOKENS) return name;
    const opener = openerOf(reader, sets[i], terminal);
    if (opener && opener.place.start < start) openers.push(opener);
    const wanted = literalOf(table, terminal) ? display : wantedAt(chart, sets[i]).get(terminal)!;
    return start === end ? withoutArticle(wanted) : wanted;
  });
  const supplied = listed(names, 'and');
  if (back === 0 && start === end) {
    const where = details.found ? `before ${quote(details.found)}` : 'at the end of the input';
    return { ...details, message: `missing ${supplied} ${where}`, related: openers };
  }

  const skipped = quote(text.slice(start, end));
  const repair =
    start === end
      ? `missing ${supplied}`
      : missing.length === 0
        ? `skipped ${skipped}`
        : `replaced ${skipped} with ${supplied}`;
  const related = details.code === 'unexpected-end' ? [] : [...(details.related ?? [])];
  if (back > 0 && related.length === 0)
    related.push({ place: text.place(start, end), message: `${repair} here` });
  return { ...details, message: `${details.message}; ${repair}`, related: [...related, ...openers] };
}
