// A step depends on the chart only through the answers to its questions. So that the same questions can be
// put to another chart, they name sets by address: a slot of a set held in a register. Register 0 holds
// the previous set; each set whose core is asked for gets the next register.
import { IntList } from '../collections/int-list.js';
import type { SymbolId } from '../grammar/table.js';
import { Slot } from './cores.js';
import type { CoreId } from './cores.js';

/** `(slot + 1) * Registers + register`. Each way to reach a set has one address. */
export const enum Address {
  Previous = 0,
  Registers = 128,
}

export const enum Question {
  Address,
  /** "Is that the set at this address?"; or `~symbol` for "how does its core react to this symbol?". */
  About,
  /** 1 or 0; or the core. */
  Answer,
  /** Where the second kind puts the set. */
  Register,
  Size,
}

export function registerIn(address: number): number {
  return address % Address.Registers;
}

export function slotIn(address: number): number {
  return ((address / Address.Registers) | 0) - 1;
}

/** The questions of one step. Past a budget it stops noting them: such a step is not worth caching. */
export class Questions {
  readonly asked = new IntList();
  /** Whether every question so far has been noted. If not, addresses mean nothing. */
  complete = true;
  private readonly registers = new Int32Array(Address.Registers);
  private registerCount = 1;

  /** `budget` is below `Address.Registers`; a negative one turns caching off. */
  constructor(private readonly budget: number) {}

  clear(): void {
    this.asked.length = 0;
    this.registerCount = 1;
    this.complete = this.budget >= 0;
  }

  address(register: number, slot: number): number {
    return slot === Slot.Self ? this.registers[register] : ((slot + 1) * Address.Registers + register) | 0;
  }

  registerOf(address: number): number {
    if (!this.complete) return 0;
    for (let register = 0; register < this.registerCount; register++) {
      if (this.registers[register] === address) return register;
    }
    this.registers[this.registerCount] = address;
    return this.registerCount++;
  }

  /** Notes that the step reads how the core at `address` reacts to `symbol`. Returns that set's register. */
  askReaction(address: number, symbol: SymbolId, core: CoreId): number {
    const register = this.registerOf(address);
    if (this.complete) this.note(address, ~symbol, core, register);
    return register;
  }

  askSame(one: number, other: number, same: boolean): void {
    // Every slot holds an earlier set, so none is the previous set itself.
    if (one === other || one === Address.Previous || other === Address.Previous) return;
    this.note(Math.min(one, other), Math.max(one, other), same ? 1 : 0, 0);
  }

  private note(address: number, about: number, answer: number, register: number): void {
    const { asked } = this;
    for (let at = 0; at < asked.length; at += Question.Size) {
      if (asked.words[at + Question.Address] === address && asked.words[at + Question.About] === about)
        return;
    }
    if (asked.length >= this.budget * Question.Size) {
      this.complete = false;
      return;
    }
    const at = asked.extend(Question.Size);
    asked.words[at + Question.Address] = address;
    asked.words[at + Question.About] = about;
    asked.words[at + Question.Answer] = answer;
    asked.words[at + Question.Register] = register;
  }
}
