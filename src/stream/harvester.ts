import { Machine } from '../evaluate/machine.js';
import type { BoundActions } from '../evaluate/machine.js';
import type { Plan, Planner } from '../evaluate/planner.js';
import { Op } from '../evaluate/programs.js';
import type { Output, Programs } from '../evaluate/programs.js';
import { RecipeBook } from '../evaluate/recipes.js';
import type { Want } from '../evaluate/recipes.js';
import type { FirstParse } from '../forest/first-parse.js';
import { ambiguityError } from '../forest/report.js';
import { Survey } from '../forest/survey.js';
import type { Site } from '../forest/survey.js';
import type { Driver } from '../recognizer/driver.js';
import type { History } from '../recognizer/history.js';
import type { Reader } from '../recognizer/reader.js';
import type { SetId } from '../recognizer/worklist.js';
import { LimitError } from '../text/errors.js';
import { forgetSets, keepSuppliedValues, setsFrom } from './forget.js';
import { OpenItems } from './threads.js';
import type { Thread } from './threads.js';

type ThreadPlan = Planner<FirstParse | Survey>;

/** The parse that a harvester takes items from. */
export interface Field {
  readonly reader: Reader;
  readonly driver: Driver;
  readonly history: History;
  readonly state: unknown;
  planner(book: RecipeBook): ThreadPlan;
}

const DEFAULT_HELD = 2 ** 28;
/** Text kept before the place that the parse needs, for the excerpt of an error. */
const CONTEXT_KEPT = 256;
// Fruitless attempts may cost this much, and so much more for each token read; so they stay linear.
const FREE_WORK = 1 << 16;
const WORK_PER_TOKEN = 16;
/** Where no item comes, all is forgotten but about this many tokens, at which handlers may still look. */
const TOKENS_KEPT = 128;

/**
 * Evaluates the items that are certain, and forgets them. An item is certain once every way in which the
 * parse could go on has the same plan up to its end.
 */
export class Harvester {
  private wasted = 0;

  constructor(
    private readonly field: Field,
    private readonly output: Output,
    private readonly actions: BoundActions,
    private readonly heldLimit: number = DEFAULT_HELD,
  ) {}

  /** Adds the values of the newly certain items to `items`, even if it then throws; none that ends after `until`. */
  harvest(items: unknown[], insist: boolean, until: number): void {
    const { chart, text } = this.field.reader;
    const allowed = FREE_WORK + WORK_PER_TOKEN * (chart.location - chart.floorLocation);
    if (chart.last > chart.floor && (insist || this.wasted <= allowed)) this.attempt(items, until);
    if (text.end - text.start <= this.heldLimit) return;
    throw new LimitError({
      limit: 'held',
      message: `no item has become certain in the ${this.heldLimit.toLocaleString('en-US')} characters from here`,
      place: text.place(Math.max(text.start, chart.startAfter(chart.floor))),
      help: 'an item is that long, or only later text can tell where the items are; or raise limits.held',
    });
  }

  private attempt(items: unknown[], until: number): void {
    const { field } = this;
    const { reader } = field;
    const book = RecipeBook.of(reader.chart.cache, this.output);
    const plans = this.planThreads(book);
    if (plans.length === 0) return;

    const sites = plans.map(({ guide }): readonly Site[] => (guide instanceof Survey ? guide.sites : []));
    const { chart } = reader;
    let clearUntil = sites.flat().reduce((least, { origin }) => Math.min(least, origin), Infinity);
    for (let set = chart.last; set > chart.floor && chart.endOf(set) > until; set = chart.before(set))
      clearUntil = Math.min(clearUntil, chart.before(set));
    const last = lastCertainCut(plans, book.programs, clearUntil - chart.floor);
    const machine = new Machine(reader, book.programs, this.actions, field.state);
    if (last >= 0) machine.run(plans[0], last, items);
    if (sites.every((found) => found.length > 0 && found.every(({ end }) => end !== 0))) {
      throw ambiguityError(plans[0].guide as Survey, reader.text);
    }
    for (const plan of plans) {
      this.wasted += plan.length;
      plan.release();
    }
    if (last >= 0) this.forgetUpTo(machine.set);
  }

  /** A plan for each way to go on; none if nothing can be certain. */
  private planThreads(book: RecipeBook): ThreadPlan[] {
    const { field } = this;
    const { chart, accepted, ended } = field.reader;
    const open = new OpenItems(chart);
    const isOver = ended && accepted && field.reader.offset === field.reader.text.end;
    const threads = isOver ? [] : open.threads();
    this.wasted += open.work;
    if (threads === null) return [];
    const plans = threads.map((outermost) => {
      const wants: Want[] = [];
      let set = 0;
      for (let thread: Thread | null = outermost; thread; thread = thread.inner) {
        wants.push(book.want(thread.item.dotted, thread.item.slot));
        set = thread.item.set;
      }
      return field.planner(book).planUpTo(set, wants);
    });
    return accepted ? [...plans, field.planner(book).planInput()] : plans;
  }

  private forgetUpTo(cut: SetId): void {
    const { reader, driver, history } = this.field;
    const { chart, text, automaton } = reader;
    // A waiting handler has yet to hear an event, which may be about the item just ended.
    const needed = setsFrom(chart, cut).reduce(
      (least, set) => Math.min(least, chart.endOf(set), chart.startAfter(set)),
      driver.waiting ? chart.endOf(chart.floor) : reader.offset,
    );
    text.forgetBefore(needed - CONTEXT_KEPT);
    const { steps, dfa } = automaton.recall();
    forgetSets(chart, cut, text.start, steps);
    reader.dfa = dfa;
    reader.supplied &&= keepSuppliedValues(chart, reader.supplied);
    history.forget();
    this.wasted = 0;
  }
}

/**
 * The index in the first plan of the last program that yields an item, among those with which all the plans
 * begin and which read no more than `maxWords` of the chart. Failing that, of one far enough back that rests. Or -1.
 */
function lastCertainCut([first, ...others]: readonly Plan[], programs: Programs, maxWords: number): number {
  const nothing = programs.of([]);
  let end = 0;
  for (const other of others) {
    let i = first.length - 1;
    for (let j = other.length - 1; i >= end; i--) {
      if (first.programs[i] === nothing) continue;
      while (j >= 0 && other.programs[j] === nothing) j--;
      if (j < 0 || first.programs[i] !== other.programs[j--]) break;
    }
    end = i + 1;
  }
  if (maxWords !== Infinity) {
    let i = first.length - 1;
    for (let words = 0; i >= end && (words += programs.wordsRead(first.programs[i])) <= maxWords;) i--;
    end = i + 1;
  }
  for (let i = end; i < first.length; i++) if (programs.has(first.programs[i], Op.Item)) return i;
  if (first.length < 2 * TOKENS_KEPT) return -1;
  for (let i = Math.max(end, TOKENS_KEPT); i < first.length; i++)
    if (programs.has(first.programs[i], Op.Rest)) return i;
  return -1;
}
