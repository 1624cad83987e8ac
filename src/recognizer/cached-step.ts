// Takes a step that is in the cache. These functions call nothing and are small, so that the engine inlines
// them into the reader's loop and keeps the arrays in registers.
import { lookUp } from '../collections/pair-map.js';
import { Ask, Cell, Operand, Register, Step } from './step-cache.js';
import type { SetId } from './worklist.js';

/**
 * Answers the cache's questions from the chart, and returns the step. If an edge is missing it returns 0,
 * and leaves that edge in `Register.From` and `Register.Answer`.
 */
export function findStep(
  chart: Int32Array,
  nodes: Int32Array,
  edges: Int32Array,
  registers: Int32Array,
  previous: SetId,
  token: number,
): number {
  registers[0] = chart[(previous + Cell.NextStart) | 0] = previous;
  let from = ~token;
  let answer = nodes[(chart[previous] + Step.Core) | 0];
  for (let node; (node = lookUp(edges, from, answer)) !== 0; from = node) {
    const register = nodes[node];
    if (register < 0) return node;
    const asked = chart[(registers[register] + nodes[(node + Operand.Cell) | 0]) | 0];
    const other = nodes[(node + Ask.Other) | 0];
    const cell = nodes[(node + Ask.OtherCell) | 0];
    if (other < 0) {
      registers[cell] = asked;
      answer = nodes[(chart[asked] + Step.Core) | 0];
    } else answer = asked === chart[(registers[other] + cell) | 0] ? 1 : 0;
  }
  registers[Register.From] = from;
  registers[Register.Answer] = answer;
  return 0;
}

/** Fills the slots of `set` for the step that `findStep` has just found. */
export function copyOrigins(
  chart: Int32Array,
  nodes: Int32Array,
  registers: Int32Array,
  step: number,
  set: SetId,
): void {
  let operand = (step + Step.Operands) | 0;
  let cell = (set + Cell.Origins) | 0;
  for (const stop = (cell - nodes[(step + Step.Slots) | 0]) | 0; cell > stop; cell = (cell - 1) | 0) {
    chart[cell] = chart[(registers[nodes[operand]] + nodes[(operand + Operand.Cell) | 0]) | 0];
    operand = (operand + Operand.Size) | 0;
  }
}

/** Writes the rest of a set: its step, and the span of its token. */
export function seal(
  chart: Int32Array,
  previous: SetId,
  set: SetId,
  step: number,
  start: number,
  end: number,
): void {
  chart[(previous + Cell.NextStart) | 0] = start;
  chart[(set + Cell.End) | 0] = end;
  chart[set] = step;
}
