import { spellRule } from '../grammar/spelling.js';
import { LimitError } from '../text/errors.js';
import { escapeControls } from '../text/escape.js';
import type { Place } from '../text/span.js';
import type { Chart } from './chart.js';
import { Core, Item } from './cores.js';

const SETS_SAMPLED = 8;

export function overBudgetError(
  chart: Chart,
  place: Place,
  limit: 'work' | 'milliseconds',
  allowed: number,
): LimitError {
  const rule = busiestRule(chart);
  const amount = `${Math.round(allowed).toLocaleString('en-US')} ${limit === 'work' ? 'units of work' : 'ms'}`;
  const blame = rule === undefined ? '' : `, most of it on ${escapeControls(rule)}`;
  return new LimitError({
    limit,
    message: `the parse took more than ${amount}${blame}`,
    place,
    rule,
    help: `an ambiguous rule is the usual cause, and "earleo check" looks for one; or raise limits.${limit}`,
  });
}

export function standstillError(place: Place, allowed: number): LimitError {
  return new LimitError({
    limit: 'standstill',
    message: `handlers have read or sought ${allowed.toLocaleString('en-US')} times without getting any further`,
    place,
    help: 'supply a token only if it helps the parse to go on; or raise limits.standstill',
  });
}

/** The rule with the most items in the latest sets. Work grows with the items, so that is where it goes. */
function busiestRule(chart: Chart): string | undefined {
  const { cores } = chart.cache;
  const items = new Map<number, number>();
  let busiest = -1;
  for (
    let set = chart.last, left = SETS_SAMPLED;
    set > chart.floor && left > 0;
    set = chart.before(set), left--
  ) {
    const core = chart.coreOf(set);
    for (let at = core + Core.Kernel; at < cores.kernelEnd(core); at += Item.Size) {
      const { written } = cores.grammar.rule(cores.words[at + Item.Dotted]);
      items.set(written, (items.get(written) ?? 0) + 1);
      if (items.get(written)! > (items.get(busiest) ?? 0)) busiest = written;
    }
  }
  return busiest < 0 ? undefined : spellRule(cores.grammar.table.written[busiest]);
}
