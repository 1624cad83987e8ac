// The textbook Earley sets of a random grammar, without Leo, a cache or any rewriting. Sequences are not handled.
import { nullableSymbols } from './brute-force.js';

/** The sets for the longest viable prefix of `text`, each a list of `{ lhs, index, rhs, dot, origin }`. */
export function earleySets(allRules, text) {
  const rules = productiveRules(allRules);
  const nullable = nullableSymbols(allRules);
  const sets = [];
  const predict = (symbol, origin) =>
    rules.filter(({ lhs }) => lhs === symbol).map((rule) => ({ ...rule, dot: 0, origin }));
  const advance = (item) => ({ ...item, dot: item.dot + 1 });

  for (let at = 0, seeds = predict('S', 0); seeds.length > 0; at++) {
    const items = new Map();
    const add = (item) => items.set(`${item.lhs} ${item.index} ${item.dot} ${item.origin}`, item);
    seeds.forEach(add);
    for (const item of items.values()) {
      const next = item.rhs[item.dot];
      if (next === undefined && item.origin < at) {
        sets[item.origin]
          .filter(({ rhs, dot }) => rhs[dot] === item.lhs)
          .map(advance)
          .forEach(add);
      }
      predict(next, at).forEach(add);
      if (nullable.has(next)) add(advance(item));
    }
    sets.push([...items.values()]);
    const scans = ({ rhs, dot }) =>
      at < text.length && !(rhs[dot] in allRules) && rhs[dot]?.includes(text[at]);
    seeds = sets[at].filter(scans).map(advance);
  }
  return sets;
}

/** The symbols that can match something other than nothing. */
export function solidSymbols(allRules) {
  const solid = new Set();
  for (let size = -1; size !== solid.size;) {
    size = solid.size;
    for (const { lhs, rhs } of productiveRules(allRules)) {
      if (rhs.some((symbol) => !(symbol in allRules) || solid.has(symbol))) solid.add(lhs);
    }
  }
  return solid;
}

function productiveRules(allRules) {
  const rules = Object.entries(allRules).flatMap(([lhs, list]) =>
    list.map((rhs, index) => ({ lhs, index, rhs })),
  );
  const productive = new Set();
  const isProductive = ({ rhs }) => rhs.every((symbol) => !(symbol in allRules) || productive.has(symbol));
  for (let size = -1; size !== productive.size;) {
    size = productive.size;
    for (const rule of rules) if (isProductive(rule)) productive.add(rule.lhs);
  }
  return rules.filter(isProductive);
}
