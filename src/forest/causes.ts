// Why two derivations of one text exist, and what to do about it.
import type { SymbolId } from '../grammar/table.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Ambiguity } from '../text/ambiguity.js';
import type { Child, Derivation, Derivations } from './derivations.js';
import { showName, showRule } from './message.js';
import { seemsNarrower } from './narrower.js';

type Diagnosis = Pick<Ambiguity, 'cause' | 'help'>;

// A diagnosis looks at this much of the forest at most.
const MAX_NODES_SEEN = 2000;
const MAX_EDGE_NODES = 100;

const PRECEDENCE = 'make this a precedenced rule with || and assoc';
const FIRST_MATCH = `standards mostly mean the first alternative and the longest repetition: ambiguity: 'first' (--first) takes those`;
/** The fixes that need nothing of SLIF. */
const STANDARD_FIXES: Partial<Record<Ambiguity['cause'], string>> = {
  'no-precedence': 'give each level of precedence its own rule, recursive on one side only',
  'dangling-else':
    'the last part can belong to the inner or the outer rule: end the rule with a closing token',
};

export class Causes {
  constructor(
    private readonly derivations: Derivations,
    private readonly quoteText: (origin: SetId, end: SetId) => string,
  ) {}

  /** `isStretch` says that the derivations are ways to cut a sequence into items. */
  diagnose(a: Derivation, b: Derivation, isStretch: boolean): Diagnosis {
    const diagnosis = this.find(a, b, isStretch);
    if (!this.derivations.nodes.grammar.table.lenient) return diagnosis;
    const fix = STANDARD_FIXES[diagnosis.cause];
    const help = fix ? `${fix}; or take the first match with ambiguity: 'first' (--first)` : FIRST_MATCH;
    return { ...diagnosis, help };
  }

  private find(a: Derivation, b: Derivation, isStretch: boolean): Diagnosis {
    const tie = this.tiedLexemes(a, b);
    if (tie) return tie;
    if (isStretch) return this.adjacentItems(a, b);
    return (
      this.danglingElse(a, b) ??
      this.danglingElse(b, a) ??
      this.operator(a, b) ??
      this.operator(b, a) ??
      (a.dotted === b.dotted ? this.adjacentSymbols(a, b) : null) ??
      this.overlappingRules(a, b)
    );
  }

  private tiedLexemes(a: Derivation, b: Derivation): Diagnosis | null {
    const { grammar, chart } = this.derivations.nodes;
    const { symbols, lexemes } = grammar.table;
    const others = this.terminalsOf(b);
    for (const [end, terminal] of this.terminalsOf(a)) {
      const other = others.get(end) ?? terminal;
      if (other === terminal) continue;
      // The literals of a standard overlap freely; it is the rules around them that compete.
      if (grammar.table.lenient && lexemes[terminal].anonymous && lexemes[other].anonymous) continue;
      const text = this.quoteText(chart.before(end), end);
      // The narrower should win, as a keyword does over a name: the other way, it would never be read.
      const isOtherNarrower = seemsNarrower(lexemes[other].match, lexemes[terminal].match, text);
      const pair = isOtherNarrower ? [other, terminal] : [terminal, other];
      const [winner, loser] = pair.map((symbol) => showName(symbols[symbol].name));
      const priority = `priority => ${lexemes[terminal].priority + 1}`;
      const prefer = lexemes[pair[0]].anonymous
        ? `make ${winner} a named lexeme with ${priority}`
        : `add :lexeme ~ ${winner} ${priority}`;
      const reserve = lexemes[pair[1]].anonymous ? '' : `, or reserve it: ${loser} ~ … - ${winner}`;
      return {
        cause: 'tied-lexemes',
        help: `${winner} and ${loser} both match ${text}: ${prefer}${reserve}`,
      };
    }
    return null;
  }

  /** `short` ends with a child, which `long` follows with more; and either can stand at the end of the other. */
  private danglingElse(short: Derivation, long: Derivation): Diagnosis | null {
    const [inShort, inLong] = [this.core(short), this.core(long)];
    const [few, many] = [filled(inShort), filled(inLong)];
    const last = few.length - 1;
    if (last < 1 || many.length <= few.length) return null;
    if (!few.every(({ origin }, i) => origin === many[i].origin)) return null;
    if (!this.hasOnEdge(few[last], -1, inLong) || !this.hasOnEdge(many[last], -1, inShort)) return null;
    const tail = this.quoteText(many[last].end, many.at(-1)!.end);
    const fix =
      short.dotted === long.dotted
        ? 'null-ranking => high to this rule'
        : `rank => ${this.rankAbove(long)} to ${showRule(this.derivations.describeRule(short).rule)}`;
    return {
      cause: 'dangling-else',
      help: `${tail} can belong to the inner or the outer rule: for the inner, add ${fix}${this.rankingHint()}`,
    };
  }

  /** `left` has the other's rule as its first operand, and is itself the other's last. */
  private operator(left: Derivation, right: Derivation): Diagnosis | null {
    const [a, b] = [this.core(left), this.core(right)];
    if (filled(a).length < 2 || filled(b).length < 2) return null;
    if (!this.hasOnEdge(filled(a)[0], 0, b) || !this.hasOnEdge(filled(b).at(-1)!, -1, a)) return null;
    return { cause: 'no-precedence', help: this.precedenceHelp(a, b) };
  }

  private precedenceHelp(a: Derivation, b: Derivation): string {
    const { derivations } = this;
    const { grammar } = derivations.nodes;
    if ([a, b].every(({ dotted }) => grammar.table.symbols[grammar.lhs[dotted]].helper === 'level')) {
      return 'an operand before the first ||, with ^ or assoc => group, or in another rule, can be any expression: put the operator after a ||, with plain operands';
    }
    const { lhs, rhs } = derivations.writtenRule(a);
    const between = rhs.slice(1, -1).join(' ');
    const isList =
      a.dotted === b.dotted && rhs[0] === lhs && rhs.at(-1) === lhs && /^(['"][,;]['"])?$/.test(between);
    if (!isList) return PRECEDENCE;
    return `for a list, repeat its item, as in Item+${between && ` separator => ${between}`}; for an operator, ${PRECEDENCE}`;
  }

  private adjacentSymbols(a: Derivation, b: Derivation): Diagnosis | null {
    const dispute = this.dispute(a, b);
    if (!dispute) return null;
    const { keeper, taker, text } = dispute;
    const fix = isWhitespace(text)
      ? 'keep one of them, or leave whitespace to a :discard rule'
      : 'let only one of them match it, or put a delimiter between them';
    return {
      cause: 'adjacent-symbols',
      help: `${this.nameOf(keeper)} and the ${this.nameOf(taker)} after it can both take ${text}: ${fix}`,
    };
  }

  /** Two ways to cut one repetition. */
  private adjacentItems(a: Derivation, b: Derivation): Diagnosis {
    const { derivations } = this;
    const dispute = this.dispute(a, b);
    if (!dispute) return this.overlappingRules(a, b);
    const { keeper, taker, text } = dispute;
    const [item, next] = [this.nameOf(keeper), this.nameOf(taker)];
    if (this.hasOnEdge(keeper, -1, a)) {
      const { lhs, rhs } = derivations.writtenRule(a);
      if (rhs[0] === lhs) return { cause: 'no-precedence', help: PRECEDENCE };
      return {
        cause: 'dangling-else',
        help: `${text} can belong to the inner or the outer repetition: end it with a closing token, or take the inner with ambiguity: 'first'`,
      };
    }
    const inner = typeof keeper.match === 'string' ? null : this.core(derivations.first(keeper.match));
    let help = `${text} can go on with one ${item} or begin the next: give the repetition a separator, or end each item with a token of its own`;
    if (item !== next) {
      help = `${text} can be the separator, or a part of the item beside it: let items hold it only inside brackets`;
    } else if (inner && derivations.helpers.isSequence(derivations.nodes.grammar.lhs[inner.dotted])) {
      const fix = inner.children.every(({ match }) => match === 'token')
        ? 'define it with ~ if it is one token'
        : 'drop one of the two';
      help = `${item} is a repetition inside a repetition: ${fix}, or give the outer one a separator`;
    } else if (isWhitespace(text)) return this.adjacentSymbols(a, b)!;
    return { cause: 'adjacent-symbols', help };
  }

  /** Where two derivations first part: one child keeps a text that, in the other, a later child takes. */
  private dispute(a: Derivation, b: Derivation): { keeper: Child; taker: Child; text: string } | null {
    const at = a.children.findIndex(({ end }, i) => end !== b.children[i]?.end);
    if (at < 0 || at >= b.children.length) return null;
    const [longer, shorter] = a.children[at].end > b.children[at].end ? [a, b] : [b, a];
    const keeper = longer.children[at];
    const from = shorter.children[at].end;
    const taker = shorter.children.find(({ end }) => end > from)!;
    return { keeper, taker, text: this.quoteText(from, Math.min(taker.end, keeper.end)) };
  }

  private nameOf(child: Child): string {
    return showName(this.derivations.nameOf(child));
  }

  private overlappingRules(a: Derivation, b: Derivation): Diagnosis {
    const { derivations } = this;
    const isOneRule = derivations.writtenRule(a) === derivations.writtenRule(b);
    return {
      cause: 'overlapping-rules',
      help: isOneRule
        ? 'two alternatives inside this rule match the same text: narrow or remove one'
        : `two rules match the same text: narrow or remove one, or add rank => ${this.rankAbove(a)} to the one that should win${this.rankingHint()}`,
    };
  }

  private rankAbove({ dotted }: Derivation): number {
    return this.derivations.nodes.grammar.rule(dotted).rank + 1;
  }

  private rankingHint(): string {
    const { ranking } = this.derivations.nodes.grammar.table;
    return ranking === 'high_rule_only' ? '' : `, and compile with ranking: 'high_rule_only'`;
  }

  /** The first derivation at or below this one that does more than hand all its text to one child. */
  private core(derivation: Derivation): Derivation {
    for (;;) {
      const children = filled(derivation);
      if (children.length !== 1 || typeof children[0].match === 'string') return derivation;
      derivation = this.derivations.first(children[0].match);
    }
  }

  /** Whether the rule of `wanted` is applied on the left (0) or right (-1) edge of a child. */
  private hasOnEdge(child: Child, side: 0 | -1, wanted: Derivation): boolean {
    const { derivations } = this;
    const edge = new Set([child.match]);
    let seen = 0;
    for (const node of edge) {
      if (typeof node === 'string') continue;
      for (const derivation of derivations.of(node)) {
        if (derivations.writtenRule(derivation) === derivations.writtenRule(wanted)) {
          // A group has the written rule of its owner.
          const { lhs } = derivations.nodes.grammar;
          if (derivation.dotted === wanted.dotted || !derivations.helpers.isPart(lhs[derivation.dotted]))
            return true;
        }
        if (++seen > MAX_EDGE_NODES) return false;
        edge.add(filled(derivation).at(side)?.match ?? 'nulled');
      }
    }
    return false;
  }

  /** The terminals of one parse, by the set that each makes; those nearest the top, if they are many. */
  private terminalsOf({ children }: Derivation): Map<SetId, SymbolId> {
    const { derivations } = this;
    const terminals = new Map<SetId, SymbolId>();
    const queue = children.slice(0, MAX_NODES_SEEN);
    for (const { match, dotted, end } of queue) {
      if (match === 'token') terminals.set(end, derivations.nodes.grammar.postdot[dotted]);
      else if (match !== 'nulled' && queue.length < MAX_NODES_SEEN)
        queue.push(...derivations.first(match).children.slice(0, MAX_NODES_SEEN));
    }
    return terminals;
  }
}

/** The children that are not nulled. */
function filled({ children }: Derivation): Child[] {
  return children.filter(({ match }) => match !== 'nulled');
}

function isWhitespace(quoted: string): boolean {
  return /^"(\s|\\[nrt])+"$/.test(quoted);
}
