import type { DescriptorItem } from '../notation/ast.js';
import type { Chart } from '../recognizer/chart.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Span } from '../text/span.js';

/** A match of a rule or a lexeme, as an array descriptor sees it. */
export interface Described extends Span {
  readonly name: string;
  readonly symbol: string;
  readonly rule: number | null;
  readonly values: readonly unknown[];
  readonly from: SetId;
  readonly to: SetId;
}

export function describe(items: readonly DescriptorItem[], match: Described, chart: Chart): unknown[] {
  const array: unknown[] = [];
  for (const item of items) {
    if (item === 'values') for (const value of match.values) array.push(value);
    else array.push(detail(item, match, chart));
  }
  return array;
}

export function bless(array: unknown[], tag: string | undefined): unknown[] {
  return tag === undefined ? array : Object.defineProperty(array, 'tag', { value: tag, writable: true });
}

function detail(item: Exclude<DescriptorItem, 'values'>, match: Described, chart: Chart): unknown {
  switch (item) {
    case 'name':
    case 'symbol':
    case 'start':
    case 'rule':
      return match[item];
    case 'length':
      return match.end - match.start;
    case 'lhs':
      return chart.cache.cores.grammar.symbolsNamed(match.symbol)[0];
    case 'g1start':
      return chart.locationOf(match.from);
    case 'g1len':
      return chart.locationOf(match.to) - chart.locationOf(match.from);
    case 'g1length':
      return chart.locationOf(match.to) - chart.locationOf(match.from) + 1;
  }
}
