import { Choices } from '../forest/choices.js';
import { Derivations } from '../forest/derivations.js';
import type { Child, Derivation } from '../forest/derivations.js';
import type { Nodes, SymbolNode } from '../forest/nodes.js';
import type { Reading } from '../text/ambiguity.js';
import { EarleoError } from '../text/errors.js';
import type { HeldText } from '../text/held-text.js';
import type { Chooser, ForestNode, ForestReading } from './forest-types.js';

/** The nodes and readings that users hold. It keeps all that they have visited. */
export class ForestView {
  readonly derivations: Derivations;
  /** The start symbol, as the child of the rule that accepts. */
  readonly whole: Child;
  private readonly shown = new Map<SymbolNode | string, ForestNode>();
  private readonly sources = new WeakMap<Reading, { node: ForestNode | null; derivation: Derivation }>();

  constructor(
    readonly nodes: Nodes,
    private readonly text: HeldText,
  ) {
    const { chart, grammar } = nodes;
    this.derivations = new Derivations(new Choices(nodes));
    const match =
      chart.last === chart.floor ? 'nulled' : this.derivations.choices.splits(nodes.root())[0].right;
    this.whole = { dotted: grammar.accepted - 1, match, origin: chart.floor, end: chart.last };
  }

  nodeOf(child: Child): ForestNode {
    const { derivations, text } = this;
    const { match } = child;
    const symbol = derivations.nameOf(child);
    const key = typeof match === 'string' ? `${child.origin} ${child.end} ${symbol}` : match;
    let node = this.shown.get(key);
    if (node) return node;
    const { start, end } = derivations.spanOf(child);
    const lexeme = match === 'token' && { text: start < text.start ? '' : text.slice(start, end) };
    node = { symbol, start, end, ...lexeme, readings: () => this.readingsOf(node!, match) };
    this.shown.set(key, node);
    return node;
  }

  /** Notes a reading that was made from other nodes than this view's. */
  adopt(reading: Reading, derivation: Derivation): void {
    this.sources.set(reading, { node: null, derivation });
  }

  /** The rule and the children of a reading. */
  derivationOf(reading: Reading): Pick<Derivation, 'dotted' | 'children'> {
    const source = this.sources.get(reading);
    if (!source) throw new EarleoError('bad-reading', 'that is not a reading of this forest');
    if (source.node) return source.derivation;
    const { dotted, children } = source.derivation;
    const own = (child: Child): Child =>
      typeof child.match === 'string'
        ? child
        : { ...child, match: this.nodes.find(child.match.symbol, child.origin, child.end) };
    return { dotted, children: children.map(own) };
  }

  choose(match: SymbolNode, child: Child, chooser: Chooser | undefined): Derivation {
    if (!chooser) return this.derivations.first(match);
    const [first, second] = this.derivations.of(match);
    if (!second) return first;
    const node = this.nodeOf(child);
    const reading = chooser(node);
    if (reading === undefined) return first;
    const source = this.sources.get(reading);
    if (source?.node === node) return source.derivation;
    throw new EarleoError(
      'bad-reading',
      'a chooser must return a reading of the node that it is given, or undefined',
    );
  }

  private *readingsOf(node: ForestNode, match: Child['match']): Generator<ForestReading> {
    if (typeof match === 'string') return;
    for (const derivation of this.derivations.of(match)) {
      const children = derivation.children.map((child) => this.nodeOf(child));
      const reading = { ...this.derivations.describeRule(derivation), children };
      this.sources.set(reading, { node, derivation });
      yield reading;
    }
  }
}
