// The search for a repair. As in CPCT+ (Diekmann and Tratt 2020), edits are tried in order of cost and
// ranked by how far the parse then goes. Unlike there, an edit is one stretch of text, and may lie behind the error.
import { LONG_LEXEME, textFrom, WORD } from '../recognizer/suspects.js';
import type { Diagnosis } from '../recognizer/syntax-error.js';
import { literalOf } from '../recognizer/wanted.js';
import { cheapestStrings, completion } from './completion.js';
import { Cost, costOfGoingBack, CostQueue, SEPARATOR } from './costs.js';
import { HORIZON } from './site.js';
import type { Edit, Outcome, Site } from './site.js';

interface Candidate extends Edit {
  readonly cost: number;
  /** How many whole tokens it skips; Infinity if it skips some other stretch. */
  readonly skips: number;
}

const MAX_SKIPS = 4;
const MAX_SUPPLIED = 3;
/** When no repair is found, how far out a rule may lie that takes up the parse again, and what it must read. */
const RESUME_ITEMS = 200;
const RESUME_CLOSERS = 8;
const RESUME_READ = 3;

/** The best edit that at most `maxTrials` trials find, and how many it took. There always is one. */
export function findRepair(
  site: Site,
  diagnosis: Diagnosis,
  maxTrials: number,
): { edit: Edit; trials: number } {
  const { reader, offset } = site;
  const { chart, text, automaton } = reader;
  if (offset === text.end) return { edit: finish(site, diagnosis), trials: 0 };

  const { costs } = cheapestStrings(automaton.grammar);
  const queue = new CostQueue<Candidate>();
  for (let back = 0; back <= site.behind; back++) {
    const gap = site.gap(back);
    queue.add({ back, start: gap, end: gap, missing: [], skips: 0, cost: costOfGoingBack(back) });
  }
  for (const candidate of [...evidentEdits(site, diagnosis), ...unevenSkips(site)]) queue.add(candidate);

  let best: (Outcome & { edit: Candidate }) | undefined;
  let trials = 0;
  // In `[1 2 3]` two commas are missing: the 2 is no slip for a comma, though that would be one error less.
  let keepsToken = false;
  for (const edit of queue) {
    const { back, start, end, missing, skips, cost } = edit;
    if (trials >= maxTrials || (best && cost >= best.edit.cost + Cost.ErrorSpared)) break;
    const size = skips + missing.length;
    if (keepsToken && size > 1 && end > offset) continue;
    if (best && best.read >= HORIZON && missing.length > 1) continue;
    site.make(edit);

    if (missing.length === 0 ? back <= 1 || skips <= 1 : back === 0 && missing.length < MAX_SUPPLIED) {
      const paid =
        cost + (missing.length > 0 ? Cost.SecondSlip : end > start ? -Cost.ReplacementDiscount : 0);
      for (const terminal of chart.expectationOf(chart.last).terminals)
        queue.add({ back, start, end, skips, missing: [...missing, terminal], cost: paid + costs[terminal] });
    }
    const next = missing.length === 0 && skips < (back <= 1 ? MAX_SKIPS : 2) && site.token(skips - back);
    if (next) {
      const isSecondSlip = skips > 0 && !SEPARATOR.test(text.slice(start, end));
      const price = SEPARATOR.test(text.slice(next.start, next.end))
        ? Cost.SkipSeparator
        : Cost.SkipToken + (isSecondSlip ? Cost.SecondSlip : 0);
      const from = skips > 0 ? start : next.start;
      queue.add({ back, start: from, end: next.end, missing, skips: skips + 1, cost: cost + price });
    }
    if (size === 0) continue;

    trials++;
    const outcome = site.follow();
    if (!outcome || (best && cost >= best.edit.cost + gain(outcome, best))) continue;
    best = { ...outcome, edit };
    if (outcome.accepted) break;
    keepsToken ||=
      back + skips === 0 &&
      outcome.read === 1 &&
      SEPARATOR.test(literalOf(automaton.table, missing[0]) ?? '') &&
      chart.expectationOf(chart.last).symbols[missing[0]] === 1;
  }
  return { edit: best?.edit ?? resume(site), trials };
}

/** What it is worth to come as far as `outcome`, rather than as far as `other`. */
function gain(outcome: Outcome, other: Outcome): number {
  // To skip all the rest spares an error too, but at the price of text that could be read.
  if (outcome.accepted) return outcome.read === 0 && other.read > 0 ? Cost.PerTokenGained : Cost.ErrorSpared;
  return outcome.offset > other.offset ? Cost.PerTokenGained * (outcome.read - other.read) : 0;
}

/** The keyword for its misspelling, or a whole lexeme for a broken one. */
function evidentEdits({ reader, behind }: Site, { nearMiss, broken }: Diagnosis): Candidate[] {
  const evident = { cost: Cost.Evident, skips: Infinity };
  if (nearMiss && nearMiss.back <= behind) return [{ ...nearMiss, ...evident, missing: [nearMiss.terminal] }];
  if (!broken || broken.back > behind) return [];
  const { back, start, end, candidate } = broken;
  const ends = [end];
  if (broken.unclosed) {
    // The quote may be missing before the punctuation that ends the line.
    for (let at = end - 1; at > Math.max(start, end - 5) && /[\s,;:)\]}]/.test(textFrom(reader, at, 1)); at--)
      ends.push(at);
  } else {
    // It ends at the next quote like its first, else with its line.
    const rest = textFrom(reader, end, LONG_LEXEME);
    const quote = textFrom(reader, start, 1);
    let at = 1;
    if (rest[0] !== quote)
      while (at < rest.length && !`${quote}\r\n`.includes(rest[at])) at += rest[at] === '\\' ? 2 : 1;
    ends[0] += Math.min(rest.length, rest[0] !== quote && rest[at] === quote ? at + 1 : at);
  }
  const missing = candidate.role === 'discard' ? [] : [candidate.index];
  return ends.map((end) => ({ back, start, end, missing, ...evident }));
}

/** Less than a token, as a stray quote makes a false string; and the rest of the line. */
function unevenSkips(site: Site): Candidate[] {
  const { reader, offset: start } = site;
  const rest = textFrom(reader, start, LONG_LEXEME);
  const tokenLength = site.token(0)!.end - start;
  const part = (WORD.exec(rest) ?? /^./su.exec(rest))![0].length;
  const line = rest.search(/[\r\n]/);
  const skip = (length: number, cost: number): Candidate[] => [
    { back: 0, start, end: start + length, missing: [], skips: Infinity, cost },
  ];
  return [
    ...(part < tokenLength ? skip(part, Cost.SkipPartOfToken) : []),
    ...(line > tokenLength ? skip(line, Cost.SkipLine) : []),
  ];
}

/** At the end of the input, all that is open is closed: as it stands, or less a last separator or misspelling. */
function finish(site: Site, diagnosis: Diagnosis): Edit {
  const { reader, offset } = site;
  const { costs } = cheapestStrings(reader.automaton.grammar);
  const options = evidentEdits(site, diagnosis);
  const last = site.token(-1);
  if (last && SEPARATOR.test(reader.text.slice(last.start, last.end)))
    options.push({ ...last, back: 1, missing: [], skips: 1, cost: Cost.SkipSeparator });
  const completed = (edit: Candidate): Candidate => {
    site.make(edit);
    const rest = completion(reader);
    const cost = rest.reduce((sum, terminal) => sum + costs[terminal], edit.cost);
    return { ...edit, missing: [...edit.missing, ...rest], cost };
  };

  let best = completed({ back: 0, start: offset, end: offset, missing: [], skips: 0, cost: 0 });
  for (const edit of options.map(completed)) {
    site.make(edit);
    if (edit.cost < best.cost && site.follow()?.accepted) best = edit;
  }
  return best;
}

/** Skips to the first token that one of the open rules can go on with, and closes those inside it (Röhrich 1980). */
function resume(site: Site): Edit {
  const { reader, offset: start } = site;
  site.rewind(0);
  const closers = completion(reader, RESUME_ITEMS, RESUME_CLOSERS);
  for (let skips = 0, end = start, next; (next = site.token(skips)); skips++, end = next.end) {
    for (let count = 0; count <= closers.length; count++) {
      const edit = { back: 0, start, end, missing: closers.slice(0, count) };
      site.make(edit);
      const outcome = site.follow(RESUME_READ);
      if (outcome && (outcome.accepted || outcome.read === RESUME_READ)) return edit;
    }
  }
  site.rewind(0);
  return { back: 0, start, end: reader.text.end, missing: completion(reader) };
}
