import type { Reader } from './reader.js';
import { Cell } from './step-cache.js';
import type { SetId } from './worklist.js';

/** A state of a reader's chart. Moments form a tree: each follows on from the one that was latest before it. */
export interface Moment {
  readonly parent: Moment | null;
  readonly depth: number;
  readonly last: SetId;
  readonly location: number;
  readonly offset: number;
  readonly suppliedCount: number;
  /** What the chart had added since the parent; kept only while the chart is on another branch. */
  cutOff: { readonly words: Int32Array; readonly supplied: readonly unknown[] } | null;
}

/**
 * Takes a reader back to earlier moments. The chart only ever grows at its end, so a moment is a few
 * numbers, and going back to it is truncation. Only a later moment that is cut off by that needs a copy.
 */
export class History {
  /** The moments that the chart has come through, by depth. */
  private path: Moment[] = [];

  constructor(private readonly reader: Reader) {}

  now(): Moment {
    const { path } = this;
    const { chart, offset, supplied } = this.reader;
    const { last, location } = chart;
    const parent = path.at(-1) ?? null;
    const suppliedCount = supplied?.length ?? 0;
    const moment = { parent, depth: path.length, last, location, offset, suppliedCount, cutOff: null };
    path.push(moment);
    return moment;
  }

  /** Whether a moment is one of this history's, and not forgotten. */
  knows(moment: Moment): boolean {
    let ancestor: Moment | null = moment;
    while (ancestor && this.path[ancestor.depth] !== ancestor) ancestor = ancestor.parent;
    return ancestor !== null;
  }

  returnTo(moment: Moment): void {
    const { path, reader } = this;
    const { chart } = reader;
    const missing: Moment[] = [];
    let shared = moment;
    for (; path[shared.depth] !== shared; shared = shared.parent!) missing.push(shared);
    while (path.length > shared.depth + 1) this.cutOff(path.pop()!);

    chart.truncate(shared.last, shared.location);
    if (reader.supplied) reader.supplied.length = shared.suppliedCount;
    for (const later of missing.reverse()) {
      chart.words.set(later.cutOff!.words, later.parent!.last + Cell.NextStart);
      for (const value of later.cutOff!.supplied) reader.supplied!.push(value);
      later.cutOff = null;
      path.push(later);
    }
    chart.last = moment.last;
    chart.location = moment.location;
    reader.moveTo(moment.offset);
  }

  /** Runs a trial, and takes back whatever it read. */
  attempt<T>(trial: () => T): T {
    const race = this.reader.soundRace();
    const moment = this.now();
    try {
      return trial();
    } finally {
      this.returnTo(moment);
      this.path.pop();
      this.reader.resume(race, false);
    }
  }

  forget(): void {
    this.path = [];
  }

  private cutOff(moment: Moment): void {
    const { chart, supplied } = this.reader;
    const parent = moment.parent!;
    moment.cutOff = {
      words: chart.words.slice(parent.last + Cell.NextStart, moment.last + Cell.NextStart),
      supplied: supplied?.slice(parent.suppliedCount, moment.suppliedCount) ?? [],
    };
  }
}
