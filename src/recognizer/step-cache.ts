// The transition cache: a decision tree of the questions that `Closer` asks, with a root for each token.
// A leaf is a step: the next core, and where to find its origins. So a step that has been seen before costs
// a few look-ups, however many rules it completes.
import { IntList } from '../collections/int-list.js';
import { PairMap } from '../collections/pair-map.js';
import type { Token, Tokens } from '../lexer/tokens.js';
import { Closer, Detail } from './close.js';
import type { Sets } from './close.js';
import { Cores, Item, Core, Slot } from './cores.js';
import type { CoreId } from './cores.js';
import type { DottedRules } from './dotted-rules.js';
import { Question, registerIn, slotIn } from './questions.js';
import { SetBuilder } from './set-builder.js';
import type { SetId } from './worklist.js';

/**
 * The words of a set in the chart, relative to its `SetId`. Its origins lie below `Origins`, slot 0 first.
 * Its first word, the start of its token, is the `NextStart` of the set before.
 */
export const enum Cell {
  Origins = -2,
  End = -1,
  Step = 0,
  NextStart = 1,
  /** For a supplied token: the index of its value, or -1. */
  NextValue = 2,
  /** Start, end and step. */
  Overhead = 3,
}

/** A set's place in a node: a register, and the cell of the set that it holds. */
export const enum Operand {
  Register,
  Cell,
  Size,
}

/** An inner node. It begins with an operand, the set asked about. Its edges are labelled by the answer. */
export const enum Ask {
  /** An operand: the set to compare it with. Or `~symbol` and the register to put it in. */
  Other = 2,
  OtherCell = 3,
}

/** After the `Address.Registers` that hold sets come two for the edge that a look-up missed. */
export const enum Register {
  From = 128,
  Answer,
  Count,
}

/** A leaf. Node 0 is a leaf that stands for "not known". */
export const enum Step {
  /** Negative, which tells a leaf from a question. */
  Kind,
  Core,
  Expectation,
  /** The size in words of the set that it makes. */
  SetSize,
  Flags,
  Slots,
  Token,
  /** Interned `Notice`s. */
  Completions,
  /** An operand for each slot, unless the step is `Uncached`. */
  Operands,
}

export const enum StepKind {
  Cached = -1,
  /** Made for one set alone: it asked too many questions. */
  Uncached = -2,
}

export const enum StepFlag {
  HasEvents = 1,
  Exhausted = 2,
}

/** A kernel item costs as much memory as this many units of work take time. */
const WORK_PER_ITEM = 16;

export class StepCache {
  readonly cores: Cores;
  readonly closer: Closer;
  readonly builder: SetBuilder;
  readonly nodes = new IntList();
  /**
   * (`~token` or a question, answer) -> node. For a root or a question about a core, the true answer is
   * `~reaction`; an edge labelled with the core is added beside it, so that a hit need not look that up.
   */
  readonly edges = new PairMap();
  readonly registers = new Int32Array(Register.Count);
  readonly firstStep: number;
  /** The work of the last call of `learn`. */
  work = 0;
  /** The memory that uncached steps have taken, in words. No later parse profits from it. */
  waste = 0;

  constructor(
    grammar: DottedRules,
    readonly tokens: Tokens,
    questionBudget: number,
  ) {
    this.cores = new Cores(grammar);
    this.closer = new Closer(this.cores, questionBudget);
    this.builder = new SetBuilder(this.cores, this.closer);
    this.nodes.push(StepKind.Uncached);
    this.firstStep = this.addStep(StepKind.Uncached, this.builder.first(), -1, 0, this.cores.noNotices);
  }

  /** An estimate of its memory, in 32-bit words. */
  get size(): number {
    return this.cores.size + this.nodes.length + this.edges.size;
  }

  /** Adds the edge that a look-up has just missed, if a core with the same reaction has been there before. */
  alias(): boolean {
    const from = this.registers[Register.From];
    const core = this.registers[Register.Answer];
    if (from > 0 && this.nodes.words[from + Ask.Other] >= 0) return false;
    const node = this.edges.get(from, ~this.reaction(from, core));
    if (node !== 0) this.edges.add(from, core, node);
    return node !== 0;
  }

  /** Works out a step that is not in the tree, and leaves the new set's origins in `builder.origins`. */
  learn(sets: Sets, previous: SetId, token: Token): number {
    const { closer, builder, cores } = this;
    const before = cores.size;
    closer.close(sets, previous, this.tokens.terminalsOf(token), Detail.Entries);
    const core = builder.build(sets);
    const cached = closer.questions.complete;
    const kind = cached ? StepKind.Cached : StepKind.Uncached;
    const step = this.addStep(kind, core, token, builder.origins.length, builder.completions);
    if (cached) {
      for (const address of builder.addresses) this.pushOperand(address);
      this.plant(token, sets.coreOf(previous), step);
    } else this.waste += cores.size - before + Step.Operands;
    this.work = closer.work + (WORK_PER_ITEM * cores.words[core + Core.KernelWords]) / Item.Size;
    return step;
  }

  addStep(kind: StepKind, core: CoreId, token: Token, slots: number, completions: number): number {
    const { id, events, terminals } = this.cores.expectation(core);
    const hasEvents = events.length > 0 || completions !== this.cores.noNotices;
    const step = this.nodes.extend(Step.Operands);
    const { words } = this.nodes;
    words[step + Step.Kind] = kind;
    words[step + Step.Core] = core;
    words[step + Step.Expectation] = id;
    words[step + Step.SetSize] = Cell.Overhead + slots + (this.tokens.isSupplied(token) ? 1 : 0);
    words[step + Step.Flags] =
      (hasEvents ? StepFlag.HasEvents : 0) | (terminals.length === 0 ? StepFlag.Exhausted : 0);
    words[step + Step.Slots] = slots;
    words[step + Step.Token] = token;
    words[step + Step.Completions] = completions;
    return step;
  }

  /** The slot that a cached step fills from an address. */
  slotAt(step: number, address: number): number {
    const { words } = this.nodes;
    for (let slot = 0, at = step + Step.Operands; ; slot++, at += Operand.Size) {
      if (
        words[at + Operand.Register] === registerIn(address) &&
        words[at + Operand.Cell] === cellIn(address)
      )
        return slot;
    }
  }

  /** Adds the path of the questions just asked, as far as it is new, and ends it in `step`. */
  private plant(token: Token, previousCore: CoreId, step: number): void {
    const { words, length } = this.closer.questions.asked;
    let from = ~token;
    let label = ~this.reaction(from, previousCore);
    for (let at = 0; at < length; at += Question.Size) {
      const about = words[at + Question.About];
      let node = this.edges.get(from, label);
      if (node === 0) {
        node = this.edges.add(from, label, this.nodes.length);
        this.pushOperand(words[at + Question.Address]);
        if (about >= 0) this.pushOperand(about);
        else {
          this.nodes.push(about);
          this.nodes.push(words[at + Question.Register]);
        }
      }
      from = node;
      label = about >= 0 ? words[at + Question.Answer] : ~this.reaction(node, words[at + Question.Answer]);
    }
    this.edges.add(from, label, step);
  }

  private reaction(from: number, core: CoreId): number {
    const { cores } = this;
    if (from > 0) return cores.reaction(core, ~this.nodes.words[from + Ask.Other]);
    const terminals = this.tokens.terminalsOf(~from);
    if (terminals.length === 1) return cores.reaction(core, terminals[0]);
    return cores.sequences.of(terminals.map((terminal) => cores.reaction(core, terminal)));
  }

  private pushOperand(address: number): void {
    this.nodes.push(registerIn(address));
    this.nodes.push(cellIn(address));
  }
}

/** Only the previous set is addressed as itself. While a step runs, its `NextStart` holds its own id. */
function cellIn(address: number): number {
  const slot = slotIn(address);
  return slot === Slot.Self ? Cell.NextStart : Cell.Origins - slot;
}
