import type { Chart } from '../recognizer/chart.js';
import { Detail } from '../recognizer/close.js';
import { Cell, Step, StepKind } from '../recognizer/step-cache.js';
import { Entry, Link } from '../recognizer/worklist.js';
import type { SetId } from '../recognizer/worklist.js';

/**
 * The sets in which something may have come about in two ways. A match that spans none of them has one
 * derivation, and that is known without making a node for it.
 */
export class Forks {
  /** The latest first. */
  private readonly sets: SetId[] = [];

  constructor(chart: Chart) {
    const byStep = new Map<number, boolean>();
    for (let set = chart.last; set > chart.floor; set = chart.before(set)) {
      const step = chart.words[set + Cell.Step];
      let forks = byStep.get(step);
      if (forks === undefined) byStep.set(step, (forks = mayFork(chart, set)));
      if (forks) this.sets.push(set);
    }
  }

  within(origin: SetId, end: SetId): boolean {
    const { sets } = this;
    let low = 0;
    for (let high = sets.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sets[middle] > end) low = middle + 1;
      else high = middle;
    }
    return low < sets.length && sets[low] > origin;
  }
}

function mayFork(chart: Chart, set: SetId): boolean {
  if (chart.stepField(set, Step.Kind) === StepKind.Uncached) return true;
  chart.replay(set, Detail.Links);
  const { words, length } = chart.cache.closer.worklist.links;
  for (let link = 0; link < length; link += Link.Size)
    if (words[link + Link.Next] !== Entry.None) return true;
  return false;
}
