// Ranking, straight from its definition, on the full list of parses. For random grammars without sequences.
import { nullableSymbols } from './brute-force.js';

/** A parse in which every node keeps its rule: `ranks[type]` and `nullRankings[type]` are by rule name. */
export class Ranker {
  constructor(
    private readonly rules,
    private readonly ranks,
    private readonly nullRankings,
  ) {}

  /** The parses that make a best choice at each of their choice points. */
  highOnly(parses) {
    const rivals = new Map();
    for (const { point, choice } of parses.flatMap((tree) => this.choices(tree))) {
      rivals.set(point, [...(rivals.get(point) ?? []), choice]);
    }
    const isBest = ({ point, choice }) => !rivals.get(point).some((rival) => beats(rival, choice));
    return parses.filter((tree) => this.choices(tree).every(isBest));
  }

  /** Whether the outermost choice in which two parses differ is better in `a`, reading right to left. */
  isBetter(a, b) {
    const others = this.choices(b);
    for (const [i, { choice }] of this.choices(a).entries()) {
      if (JSON.stringify(choice) !== JSON.stringify(others[i].choice)) return beats(choice, others[i].choice);
    }
    return false;
  }

  /** The variants of a rule count as separate rules, so a point names the variant so far. */
  private choices(tree, point = 'start') {
    if (!tree.children) return [{ point, choice: { rank: 0, rule: tree.type, start: tree.start } }];
    if (tree.start === tree.end)
      return [{ point, choice: { rank: this.nullRank(tree.type), start: tree.start } }];
    const { type, start, children } = tree;
    const nullRanking = this.nullRankings[type];
    const digits = children.map((child) => Number((child.start === child.end) !== (nullRanking === 'high')));
    const variant = nullRanking ? digits.join('') : '';
    const inside = children.map((child, i) =>
      this.choices(child, `${type} ${i} ${start} ${child.end} ${variant.slice(0, i + 1)}`),
    );
    return [
      { point, choice: { rank: this.ranks[type], rule: type, variant, start } },
      ...inside.reverse().flat(),
    ];
  }

  private nullRank(symbol) {
    const alternatives = this.rules[symbol];
    const empty = alternatives.findIndex((rhs) => rhs.length === 0);
    const nullable = nullableSymbols(this.rules);
    const index =
      empty >= 0 ? empty : alternatives.findIndex((rhs) => rhs.every((item) => nullable.has(item)));
    return this.ranks[symbol + index];
  }
}

function beats(a, b) {
  return a.rank > b.rank || (a.rank === b.rank && a.rule === b.rule && a.variant < b.variant);
}
