// While a parse is unique, the way in which a step made an item is the same every time that the step is
// taken. A recipe is that way, worked out once: the program for the token, and the items wanted before it.
import { IntList } from '../collections/int-list.js';
import { PairMap } from '../collections/pair-map.js';
import type { Chart } from '../recognizer/chart.js';
import { Detail } from '../recognizer/close.js';
import { Slot } from '../recognizer/cores.js';
import type { Dotted } from '../recognizer/dotted-rules.js';
import { Cell, Step, StepKind } from '../recognizer/step-cache.js';
import type { StepCache } from '../recognizer/step-cache.js';
import { Entry, Link, LinkKind } from '../recognizer/worklist.js';
import type { SetId } from '../recognizer/worklist.js';
import { Programs } from './programs.js';
import type { Output, ProgramId } from './programs.js';

/**
 * Something that a backward walk has yet to account for. Positive: a kernel item, numbered by dotted rule
 * and slot. Negative: `~program` of the nulled symbols with which a rule begins. Zero: nothing.
 */
export type Want = number;

export const enum Recipe {
  Program,
  /** The earlier part of the wanted item's own rule. */
  Before,
  /** If the derivation goes on through a Leo chain: the recipe of the chain's foot, else 0. */
  Foot,
  FootSlot,
  FootSymbol,
  /** How many wants follow: the earlier parts of the rules completed here, outermost first. */
  Wants,
  Size,
  /** In place of a recipe: the item has several derivations, or its step is not cached. */
  AskForest = -1,
}

const booksByCache = new WeakMap<StepCache, RecipeBook[]>();

export class RecipeBook {
  readonly programs: Programs;
  readonly recipes = new IntList();
  /** (step, want) -> recipe */
  readonly index = new PairMap();
  /** The item that accepts. */
  readonly accept: Want;
  private readonly wants = new PairMap();
  private readonly dottedByWant: Dotted[] = [0];
  private readonly slotByWant: number[] = [0];
  private readonly finishPrograms: ProgramId[] = [];

  private constructor(cache: StepCache, output: Output) {
    const { grammar } = cache.cores;
    this.programs = new Programs(grammar, cache.tokens, output);
    this.recipes.push(0);
    this.accept = this.want(grammar.accepted, 0);
  }

  static of(cache: StepCache, output: Output): RecipeBook {
    let books = booksByCache.get(cache);
    if (!books) booksByCache.set(cache, (books = []));
    return (books[output] ??= new RecipeBook(cache, output));
  }

  /** The want for an item of an earlier set: a kernel item, or a prediction. */
  want(dotted: Dotted, slot: number): Want {
    const { programs, wants } = this;
    if (slot === Slot.Self && programs.grammar.dot(dotted) === 0) return 0;
    const known = wants.get(dotted, slot);
    if (known !== 0) return known;
    if (slot === Slot.Self) return wants.add(dotted, slot, ~programs.of(programs.nulledPrefix(dotted)));
    this.dottedByWant.push(dotted);
    return wants.add(dotted, slot, this.slotByWant.push(slot) - 1);
  }

  dottedOf(want: Want): Dotted {
    return this.dottedByWant[want];
  }

  slotOf(want: Want): number {
    return this.slotByWant[want];
  }

  /** `Programs.finish`, remembered, for the links of Leo chains. */
  finish(base: Dotted): ProgramId {
    return (this.finishPrograms[base] ??= this.programs.of(this.programs.finish(base)));
  }

  /** Works out the recipe for an item of a set, which `index` lacks. */
  learn(chart: Chart, set: SetId, step: number, want: Want): number {
    if (chart.stepField(set, Step.Kind) === StepKind.Uncached) return Recipe.AskForest;
    chart.replay(set, Detail.Links);
    const { worklist } = chart.cache.closer;
    const { words } = worklist.entries;
    let entry = worklist.latest(this.dottedOf(want));
    if (want !== this.accept) {
      const origin = chart.originOf(set, this.slotOf(want));
      while (words[entry + Entry.Origin] !== origin) entry = words[entry + Entry.Twin];
    }
    return this.index.add(step, want, this.write(chart, set, entry));
  }

  /** Follows the links from an entry down to the token, or to the foot of a Leo chain. */
  private write(chart: Chart, set: SetId, wanted: number): number {
    const { programs, recipes } = this;
    const { worklist } = chart.cache.closer;
    const entries = worklist.entries.words;
    const links = worklist.links.words;
    const pieces: (readonly number[])[] = [];
    const wants: Want[] = [];
    let before = 0;
    let foot: number = Entry.None;

    for (let entry = wanted, inOwnRule = true; entry !== Entry.None && foot === Entry.None;) {
      const link = entries[entry + Entry.Link];
      if (links[link + Link.Next] !== Entry.None) return Recipe.AskForest;
      const kind = links[link + Link.Kind];
      const moved = entries[entry + Entry.Code] - 1;
      entry = links[link + Link.Cause];
      if (kind === LinkKind.Reduced) {
        pieces.push(programs.reduce(entries[entry + Entry.Code]));
        inOwnRule = false;
      } else if (kind === LinkKind.Nulled) pieces.push(programs.nulled(moved));
      else if (kind === LinkKind.Leo) {
        pieces.push(programs.attach(moved));
        foot = entry;
      } else {
        const want = this.want(moved, links[link + Link.Slot]);
        if (inOwnRule) before = want;
        else if (want !== 0) wants.push(want);
        pieces.push(
          entry === Entry.None
            ? programs.token(moved, chart.stepField(set, Step.Token), chart.stepField(set, Step.SetSize))
            : programs.attach(moved),
        );
      }
    }

    const footRecipe = foot === Entry.None ? 0 : this.write(chart, set, foot);
    if (footRecipe === Recipe.AskForest) return Recipe.AskForest;
    const recipe = recipes.extend(Recipe.Size + wants.length);
    const { words } = recipes;
    words[recipe + Recipe.Program] = programs.ofReversed(pieces);
    words[recipe + Recipe.Before] = before;
    words[recipe + Recipe.Foot] = footRecipe;
    if (footRecipe !== 0) {
      words[recipe + Recipe.FootSlot] = chart.cache.slotAt(
        chart.words[set + Cell.Step],
        entries[foot + Entry.Address],
      );
      words[recipe + Recipe.FootSymbol] = entries[foot + Entry.Code] - programs.grammar.count;
    }
    words[recipe + Recipe.Wants] = wants.length;
    for (let i = 0; i < wants.length; i++) words[recipe + Recipe.Size + i] = wants[i];
    return recipe;
  }
}
