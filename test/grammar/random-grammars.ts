// Random grammars over a and b with every inline form, and a slow recognizer that follows their definition.
import fc from 'fast-check';

const NAMES = ['A', 'B', 'C'];

const { alternatives } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'item' },
    { weight: 4, arbitrary: fc.constantFrom('a', 'b', ...NAMES) },
    fc.record({ group: tie('alternatives') }),
    fc.record({
      item: tie('item'),
      counts: fc.constantFrom([0, 1], [0, null], [1, null], [2, 3], [2, null], [0, 0]),
    }),
  ),
  alternatives: fc.array(fc.array(tie('item'), { maxLength: 3 }), { minLength: 1, maxLength: 3 }),
}));

export const randomRules = fc.record(Object.fromEntries(NAMES.map((name) => [name, alternatives])));

/** Every text of at most four letters. */
export const TEXTS = Array.from({ length: 31 }, (_, i) =>
  (i + 1).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'b'),
);

export function toSource(rules, operator = '::=') {
  const all = (choices) => choices.map((items) => items.map(one).join(' ')).join(' | ');
  const one = (item) => {
    if (typeof item === 'string') return NAMES.includes(item) ? item : `'${item}'`;
    return item.group
      ? `{ ${all(item.group)} }`
      : `{ ${one(item.item)} }{${item.counts[0]},${item.counts[1] ?? ''}}`;
  };
  return NAMES.map((name) => `${name} ${operator} ${all(rules[name])}`).join('\n');
}

/** Those of `TEXTS` that A derives. */
export function languageOf(rules) {
  const languages = Object.fromEntries(NAMES.map((name) => [name, []]));
  const join = (left, right) =>
    [...new Set(left.flatMap((a) => right.map((b) => a + b)))].filter(({ length }) => length <= 4);
  const all = (choices) => [...new Set(choices.flatMap((items) => items.map(one).reduce(join, [''])))];
  const one = (item) => {
    if (typeof item === 'string') return languages[item] ?? [item];
    if (item.group) return all(item.group);
    const unit = one(item.item);
    const powers = [['']];
    while (powers.length <= (item.counts[1] ?? 4)) powers.push(join(powers.at(-1), unit));
    return [...new Set(powers.slice(item.counts[0]).flat())];
  };
  for (let grew = true; grew;) {
    grew = NAMES.some((name) => languages[name].length < (languages[name] = all(rules[name])).length);
  }
  return TEXTS.filter((text) => languages.A.includes(text));
}
