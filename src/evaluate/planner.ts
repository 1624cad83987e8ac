import { SpareBuffer } from '../collections/spare-buffer.js';
import type { Guide } from '../forest/guide.js';
import { Nodes } from '../forest/nodes.js';
import type { ItemNode, SymbolNode } from '../forest/nodes.js';
import type { Budget } from '../recognizer/budget.js';
import { FIRST_SET } from '../recognizer/chart.js';
import type { Chart } from '../recognizer/chart.js';
import { Item, Slot } from '../recognizer/cores.js';
import type { Dotted } from '../recognizer/dotted-rules.js';
import { walkChain } from '../recognizer/leo.js';
import { Cell, Step } from '../recognizer/step-cache.js';
import type { SetId } from '../recognizer/worklist.js';
import type { ProgramId } from './programs.js';
import { Recipe } from './recipes.js';
import type { RecipeBook, Want } from './recipes.js';

/** The programs that build one parse, last first. */
export interface Plan {
  readonly programs: ArrayLike<ProgramId>;
  readonly length: number;
}

const enum Pending {
  Want,
  /** Where its rule is completed. Only a guide cares. */
  RuleEnd,
  Size,
}

const sparePlan = new SpareBuffer();
const spareStack = new SpareBuffer();

/**
 * Walks the chart backwards, one set at a time, with a stack of the items still to be accounted for; the top
 * one is always in the set at hand. It needs no forest, except at a set where no recipe will do.
 */
export class Planner<G extends Guide> implements Plan {
  programs = sparePlan.take();
  length = 0;
  /** Null until the walk first needs one. */
  guide: G | null = null;
  private stack = spareStack.take();
  private top = 0;

  constructor(
    private readonly chart: Chart,
    private readonly book: RecipeBook,
    private readonly budget: Budget,
    private readonly Guide: new (nodes: Nodes) => G,
  ) {}

  /** Plans the whole of an accepted input, or all of it after the chart's floor. */
  planInput(): this {
    const { book, chart } = this;
    const { accepted } = book.programs.grammar;
    this.push(chart.last === FIRST_SET ? book.want(accepted, Slot.Self) : book.accept, chart.last);
    return this.walk(chart.last);
  }

  /** Plans up to an unfinished item of `set`. `wants` are the kernel items that it is inside, and last itself. */
  planUpTo(set: SetId, wants: readonly Want[]): this {
    for (const want of wants) this.push(want, 0);
    return this.walk(set);
  }

  /** Replaces the plan by that of one match, which is a node of the guide's. */
  planMatch(node: SymbolNode): this {
    const { programs } = this.book;
    const item = this.guide!.chooseItem(node);
    this.length = 0;
    this.makeRoom();
    this.emit(programs.of(programs.reduce(item.dotted)));
    this.descend(this.guide!, item, node.end);
    return this.walk(this.chart.before(node.end));
  }

  /** Lets another parse have the memory. */
  release(): void {
    sparePlan.giveBack(this.programs);
  }

  private walk(from: SetId): this {
    const { chart, book } = this;
    const { words, floor } = chart;
    const nodes = chart.cache.nodes.words;
    const { index } = book;
    this.makeRoom();

    for (let set = from; this.top > 0;) {
      const top = (this.top -= Pending.Size);
      const want = this.stack[top + Pending.Want];
      if (want < 0) {
        this.emit(~want);
        continue;
      }
      if (set === floor) break;
      const step = words[set + Cell.Step];
      let recipe = index.get(step, want);
      if (recipe === 0) recipe = book.learn(chart, set, step, want);

      if (recipe === Recipe.AskForest || (this.guide !== null && this.guide.stopsAt(set))) {
        this.followForest(set, want, this.stack[top + Pending.RuleEnd]);
      } else {
        const recipes = book.recipes.words;
        if ((this.stack[top + Pending.Want] = recipes[recipe + Recipe.Before]) !== 0)
          this.top += Pending.Size;
        for (;;) {
          this.emit(recipes[recipe + Recipe.Program]);
          const first = recipe + Recipe.Size;
          for (let at = first; at < first + recipes[recipe + Recipe.Wants]; at++) this.push(recipes[at], set);
          if (recipes[recipe + Recipe.Foot] === 0) break;
          this.followChain(set, recipes[recipe + Recipe.FootSlot], recipes[recipe + Recipe.FootSymbol]);
          recipe = recipes[recipe + Recipe.Foot];
        }
      }
      set -= nodes[step + Step.SetSize];
    }
    spareStack.giveBack(this.stack);
    return this;
  }

  /** It may drop the plan so far, but only the first time. */
  private makeRoom(): void {
    const { chart } = this;
    const tokens = chart.location - chart.floorLocation;
    if (tokens > this.programs.length)
      this.programs = sparePlan.enlarge(this.programs, tokens + (tokens >> 3));
  }

  private emit(program: ProgramId): void {
    if (this.length === this.programs.length)
      this.programs = sparePlan.enlarge(this.programs, 2 * this.length, Infinity);
    this.programs[this.length++] = program;
  }

  private push(want: Want, ruleEnd: SetId): void {
    if (this.top === this.stack.length) this.stack = spareStack.enlarge(this.stack, 2 * this.top, Infinity);
    this.stack[this.top + Pending.Want] = want;
    this.stack[this.top + Pending.RuleEnd] = ruleEnd;
    this.top += Pending.Size;
  }

  /** Accounts for the items that a Leo entry skipped. The chain is walked from the inside, and wanted from the outside. */
  private followChain(set: SetId, footSlot: number, footSymbol: number): void {
    const { chart, book } = this;
    const firstProgram = this.length;
    const firstWant = this.top;
    walkChain(chart.cache.cores, chart, chart.originOf(set, footSlot), footSymbol, (base, slot, _, isTop) => {
      const want = book.want(base, slot);
      if (want !== 0) this.push(want, set);
      if (!isTop) this.emit(book.finish(base));
      return true;
    });
    const { programs, stack } = this;
    for (let i = firstProgram, j = this.length - 1; i < j; i++, j--) swap(programs, i, j);
    for (let i = firstWant, j = this.top - Pending.Size; i < j; i += Pending.Size, j -= Pending.Size)
      swap(stack, i, j);
  }

  /** Does for one set what a recipe would, with the guide choosing among the alternatives. */
  private followForest(set: SetId, want: Want, wantedRuleEnd: SetId): void {
    const { chart, book } = this;
    const guide = (this.guide ??= new this.Guide(new Nodes(chart, this.budget)));
    const origin = want === book.accept ? FIRST_SET : chart.originOf(set, book.slotOf(want));
    this.descend(guide, guide.nodes.item(book.dottedOf(want), origin, set), wantedRuleEnd);
  }

  /** Follows an item down to the token that made its set. */
  private descend(guide: G, wanted: ItemNode, wantedRuleEnd: SetId): void {
    const { chart, book } = this;
    const { programs } = book;
    const set = wanted.end;
    for (let node = wanted, ruleEnd = wantedRuleEnd; ;) {
      const moved = node.dotted - 1;
      const { left, right } = guide.chooseSplit(node, ruleEnd);
      if (right === 'nulled') {
        this.emit(programs.of(programs.nulled(moved)));
        node = left!;
        continue;
      }
      const before = book.want(moved, left ? this.slotOf(moved, left) : Slot.Self);
      if (before !== 0) this.push(before, ruleEnd);
      if (right === 'token') {
        const token = chart.stepField(set, Step.Token);
        this.emit(programs.of(programs.token(moved, token, chart.stepField(set, Step.SetSize))));
        break;
      }
      node = guide.chooseItem(right);
      ruleEnd = set;
      this.emit(programs.of([...programs.reduce(node.dotted), ...programs.attach(moved)]));
    }
    guide.leave(set);
  }

  private slotOf(dotted: Dotted, { origin, end }: ItemNode): number {
    const { chart } = this;
    const { cores } = chart.cache;
    const { words } = cores;
    let at = cores.firstWaiter(chart.coreOf(end), cores.grammar.postdot[dotted]);
    while (words[at + Item.Dotted] !== dotted || chart.originOf(end, words[at + Item.Slot]) !== origin)
      at += Item.Size;
    return words[at + Item.Slot];
  }
}

function swap(words: Int32Array, i: number, j: number): void {
  const word = words[i];
  words[i] = words[j];
  words[j] = word;
}
