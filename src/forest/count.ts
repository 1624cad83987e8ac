// Counting takes two passes. The first goes backwards through the sets, and copies what parses can reach
// into a few integers for each alternative, releasing the nodes as it goes. The second does the sums.
import { append } from '../collections/graph.js';
import { IntList } from '../collections/int-list.js';
import type { SetId } from '../recognizer/worklist.js';
import { Choices } from './choices.js';
import { Forks } from './forks.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';

/** A sum of products, each of two other sums. */
type Sum = number;
/** Stands for all that has just one derivation. */
const ONE: Sum = 0;
const WORK_PER_FACTOR = 2;

interface Sums {
  /** In pairs. */
  readonly factors: IntList;
  /** By sum: its range in `factors`. */
  readonly from: number[];
  readonly to: number[];
}

/** The number of parses that ranking leaves. It uses the nodes up: each is marked with its sum, and emptied. */
export function countParses(nodes: Nodes): bigint {
  if (nodes.chart.last === nodes.chart.floor) return 1n;
  const sums = collectSums(nodes);
  return evaluate(sums, sums.from.length > 1 ? ONE + 1 : ONE);
}

function collectSums(nodes: Nodes): Sums {
  const { chart, budget } = nodes;
  const choices = new Choices(nodes);
  const forks = new Forks(chart);
  const factors = new IntList();
  const from = [0];
  const to = [0];
  const wantedBySet = new Map<SetId, (ItemNode | SymbolNode)[]>();

  const sumOf = (node: Split['left'] | Split['right']): Sum => {
    if (node === null || typeof node === 'string') return ONE;
    if (node.mark !== ONE || !forks.within(node.origin, node.end)) return node.mark;
    append(wantedBySet, node.end, node);
    to.push(0);
    return (node.mark = from.push(0) - 1);
  };

  sumOf(nodes.root());
  for (let set = chart.last; wantedBySet.size > 0; set = chart.before(set)) {
    const before = factors.length;
    const wanted = wantedBySet.get(set) ?? [];
    for (const node of wanted) {
      from[node.mark] = factors.length;
      if ('symbol' in node) {
        for (const item of choices.items(node)) {
          factors.push(sumOf(item));
          factors.push(ONE);
        }
      } else {
        for (const { left, right } of choices.splits(node)) {
          factors.push(sumOf(left));
          factors.push(sumOf(right));
        }
      }
      to[node.mark] = factors.length;
    }
    // The nodes are old by now, so even when dead they would keep their splits from the young collector.
    for (const node of wanted) if ('splits' in node) node.splits = null;
    wantedBySet.delete(set);
    nodes.release(set);
    budget.spend(WORK_PER_FACTOR * (factors.length - before));
  }
  return { factors, from, to };
}

/** A value is dropped after its last use: a long input can have as many of them as each has digits. */
function evaluate({ factors: { words, length }, from, to }: Sums, root: Sum): bigint {
  const values = new Array<bigint | null>(from.length).fill(null);
  values[ONE] = 1n;
  const usesLeft = new Int32Array(from.length);
  for (let at = 0; at < length; at++) usesLeft[words[at]]++;
  const use = (sum: Sum): bigint => {
    const value = values[sum]!;
    if (--usesLeft[sum] === 0) values[sum] = null;
    return value;
  };

  const unchecked = from.slice();
  for (const path = root === ONE ? [] : [root]; path.length > 0;) {
    const sum = path[path.length - 1];
    while (unchecked[sum] < to[sum] && values[words[unchecked[sum]]] !== null) unchecked[sum]++;
    if (unchecked[sum] < to[sum]) {
      path.push(words[unchecked[sum]]);
      continue;
    }
    let total = 0n;
    for (let at = from[sum]; at < to[sum]; at += 2) total += use(words[at]) * use(words[at + 1]);
    values[sum] = total;
    path.pop();
  }
  return values[root]!;
}
