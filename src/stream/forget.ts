import { FIRST_SET } from '../recognizer/chart.js';
import type { Chart } from '../recognizer/chart.js';
import { Core, Leo } from '../recognizer/cores.js';
import type { CoreId, Cores } from '../recognizer/cores.js';
import { Locations } from '../recognizer/locations.js';
import { Cell, Step, StepKind } from '../recognizer/step-cache.js';
import type { StepCache } from '../recognizer/step-cache.js';
import type { SetId } from '../recognizer/worklist.js';
import { OpenItems } from './threads.js';

const LEAST_OFFSET = -(2 ** 31);

/**
 * Makes `cut` the floor of the chart. Of the sets before it, only the relics stay: those in which a rule
 * began that is open at `cut`, since no later step can ask about any other. Offsets will count from `base`,
 * and steps will be those of `cache`.
 */
export function forgetSets(chart: Chart, cut: SetId, base: number, cache: StepCache): void {
  const open = new OpenItems(chart).above(cut, () => false);
  const relics = [...new Set([FIRST_SET, ...open.map(({ set, slot }) => chart.originOf(set, slot))])];
  const later = setsFrom(chart, cut);
  const kept = [...relics.sort((a, b) => a - b), ...later];
  const locations = relics.map((set) => (set === FIRST_SET ? 0 : chart.locationOf(set)));

  const { words } = chart;
  const rebased = (offset: number): number => Math.max(offset + chart.base - base, LEAST_OFFSET);
  const moved = new Map<SetId, SetId>();
  let last = FIRST_SET - Cell.Overhead;
  for (const old of kept) {
    const size = chart.stepField(old, Step.SetSize);
    const slots = chart.stepField(old, Step.Slots);
    const step = cache === chart.cache ? words[old + Cell.Step] : moveStep(chart, old, cache);
    last += size;
    moved.set(old, last);
    words.copyWithin(last - size + Cell.NextValue, old - size + Cell.NextValue, old + Cell.NextValue);
    words[last + Cell.Step] = step;
    words[last + Cell.End] = rebased(words[last + Cell.End]);
    words[last + Cell.NextStart] = rebased(words[last + Cell.NextStart]);
    // A slot that names a forgotten set belongs to a dead item. Any set will do for it.
    for (let cell = last + Cell.Origins; cell > last + Cell.Origins - slots; cell--) {
      words[cell] = moved.get(words[cell]) ?? FIRST_SET;
    }
  }

  chart.cache = cache;
  chart.base = base;
  chart.last = last;
  chart.floor = moved.get(cut)!;
  const relicLocations = new Map(relics.map((set, i) => [moved.get(set)!, locations[i]]));
  chart.locations = new Locations(chart.floor, chart.location - later.length + 1, relicLocations);
}

/** The values of the supplied tokens after the floor, which are renumbered to match. */
export function keepSuppliedValues(chart: Chart, supplied: readonly unknown[]): unknown[] {
  const kept: unknown[] = [];
  for (const set of setsFrom(chart, chart.floor).slice(1)) {
    const cell = chart.before(set) + Cell.NextValue;
    const hasValue =
      chart.cache.tokens.isSupplied(chart.stepField(set, Step.Token)) && chart.words[cell] >= 0;
    if (hasValue) chart.words[cell] = kept.push(supplied[chart.words[cell]]) - 1;
  }
  return kept;
}

/** The sets from `first` to the last. */
export function setsFrom(chart: Chart, first: SetId): SetId[] {
  const sets: SetId[] = [];
  for (let set = chart.last; set >= first; set = chart.before(set)) sets.push(set);
  return sets.reverse();
}

/** A step of another cache that makes the same set. So an endless stream lets go of an overgrown cache. */
function moveStep(chart: Chart, set: SetId, cache: StepCache): number {
  if (set === FIRST_SET) return cache.firstStep;
  const { cores, tokens } = chart.cache;
  const oldToken = chart.stepField(set, Step.Token);
  const token = cache.tokens.of(tokens.terminalsOf(oldToken), tokens.isSupplied(oldToken));
  const core = moveCore(cores, chart.coreOf(set), cache.cores);
  const completions = cache.cores.sequences.of(wordsOf(cores, chart.stepField(set, Step.Completions)));
  return cache.addStep(StepKind.Uncached, core, token, chart.stepField(set, Step.Slots), completions);
}

function moveCore(from: Cores, core: CoreId, to: Cores): CoreId {
  const words = wordsOf(from, core);
  const { symbols, mayEnd } = from.expectation(core);
  words[Core.Expectation] = to.expectations.of(
    [...symbols.keys()].filter((symbol) => symbols[symbol]),
    mayEnd,
  ).id;
  for (let at = from.kernelEnd(core) - core; at < words.length; at += Leo.Size) {
    words[at + Leo.Notices] = to.sequences.of(wordsOf(from, words[at + Leo.Notices]));
  }
  return to.sequences.of(words);
}

function wordsOf({ words, sequences }: Cores, sequence: number): number[] {
  return [...words.subarray(sequence, sequences.endOf(sequence))];
}
