import type { SymbolId } from '../grammar/table.js';
import type { Span } from '../text/span.js';
import type { SetId } from './worklist.js';

interface Walkable {
  readonly last: SetId;
  readonly location: number;
  before(set: SetId): SetId;
}

/** The latest match of a symbol up to a location. */
export interface Search {
  readonly location: number;
  readonly span: Span | null;
}

/** Translates between sets and locations. Few parses ask, so the index is made only when one does. */
export class Locations {
  /** By symbol. */
  searches: Map<SymbolId, Search> | null = null;
  /** The sets from location `first` on, as far as anyone has asked. */
  private readonly sets: SetId[];

  /** `relics` are the locations of the sets before `floor`. */
  constructor(
    floor: SetId,
    readonly first: number,
    private readonly relics: ReadonlyMap<SetId, number> | null,
  ) {
    this.sets = [floor];
  }

  truncate(location: number): void {
    this.sets.length = Math.min(this.sets.length, location - this.first + 1);
    this.searches?.forEach((search, symbol, searches) => {
      if (search.location > location) searches.delete(symbol);
    });
  }

  /** `location` lies between `first` and the chart's. */
  setAt(chart: Walkable, location: number): SetId {
    this.catchUp(chart);
    return this.sets[location - this.first];
  }

  locationOf(chart: Walkable, set: SetId): number {
    const { sets } = this;
    if (set < sets[0]) return this.relics!.get(set)!;
    this.catchUp(chart);
    let low = 0;
    for (let high = sets.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (sets[middle] < set) low = middle + 1;
      else high = middle;
    }
    return this.first + low;
  }

  private catchUp(chart: Walkable): void {
    const { sets } = this;
    const known = sets.length;
    while (sets.length <= chart.location - this.first) sets.push(0);
    for (let at = sets.length - 1, set = chart.last; at >= known; at--, set = chart.before(set))
      sets[at] = set;
  }
}
