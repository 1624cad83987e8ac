// Random grammars are written in each notation, and must match just what their definition says.
import { compile, walk } from 'earleo';
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';

const LONGEST = 4;
const NAMES = ['s', 't', 'u'];
const TEXTS = [''];
for (const text of TEXTS) if (text.length < LONGEST) TEXTS.push(`${text}a`, `${text}b`);

function expressions(leaves, forms, depth) {
  if (depth === 0) return fc.oneof(...leaves);
  const inner = expressions(leaves, forms, depth - 1);
  const counts = [
    [0, 1],
    [0, null],
    [1, null],
    [0, 0],
    [2, 2],
    [1, 3],
    [2, null],
  ];
  return fc.oneof(
    ...leaves,
    fc.record({ sequence: fc.array(inner, { minLength: 2, maxLength: 3 }) }),
    fc.record({ choice: fc.array(inner, { minLength: 2, maxLength: 3 }) }),
    fc.record({ repeat: inner, counts: fc.constantFrom(...counts) }),
    ...forms.map((form) => form(inner)),
  );
}

const text = fc.record({ text: fc.constantFrom('', 'a', 'b', 'aa', 'ab', 'aba') });
const names = (...choices) => fc.record({ name: fc.constantFrom(...choices) });
const except = (side) => fc.record({ except: fc.tuple(side, side) });

/** The rule `r` is regular, so that subtractions may use it. */
function grammars(subtracts) {
  const regular = (leaves) => expressions(leaves, subtracts ? [except] : [], 2);
  const leaves = [text, names(...NAMES, 'r'), ...(subtracts ? [except(regular([text, names('r')]))] : [])];
  const body = expressions(leaves, [], 2);
  return fc.record({ s: body, t: body, u: body, r: regular([text]) });
}

/** The short texts of the start rule, as a least fixed point. `r` is settled first, since it may be subtracted. */
function languageOf(grammar) {
  const sets = { s: [], t: [], u: [], r: [] };
  const join = (left, right) =>
    TEXTS.filter((whole) =>
      left.some((start) => whole.startsWith(start) && right.includes(whole.slice(start.length))),
    );
  function of(item) {
    if (item.name) return sets[item.name];
    if (item.sequence) return item.sequence.map(of).reduce(join);
    if (item.choice) return item.choice.flatMap(of);
    if (item.except) return of(item.except[0]).filter((one) => !of(item.except[1]).includes(one));
    if (!item.repeat) return [item.text];
    const [min, max] = item.counts;
    const [unit, powers] = [of(item.repeat), [['']]];
    while (powers.length <= (max ?? LONGEST)) powers.push(join(powers.at(-1), unit));
    return powers.slice(min).flat();
  }
  sets.r = of(grammar.r);
  for (let before; before !== JSON.stringify(sets);) {
    before = JSON.stringify(sets);
    for (const name of NAMES) sets[name] = [...new Set(of(grammar[name]))].sort();
  }
  return TEXTS.filter((one) => sets.s.includes(one));
}

/** A count, for the notations that have none. */
const unrolled = (item, [min, max], { any, optional, comma = ' ', nothing }) =>
  `(${[...Array(min).fill(item), ...(max === null ? [any] : Array(max - min).fill(optional))].join(comma) || nothing})`;

const STYLES = {
  bnf: {
    rule: (name, body) => `<${name}> ::= ${body}`,
    name: (name) => `<${name}>`,
    text: (one) => (one ? `"${one}"` : 'ε'),
    repeat: (item, counts) =>
      unrolled(item, counts, { any: `{${item}}`, optional: `[${item}]`, nothing: '""' }),
  },
  w3c: {
    notation: 'ebnf',
    subtracts: true,
    rule: (name, body, i) => `[${i + 1}] ${name} ::= ${body} [VC: Note]`,
    text: (one) => ({ a: '#x61', b: '[b-b]' })[one] ?? `'${one}'`,
    repeat: (item, counts) =>
      String(counts) === '1,'
        ? `${item}+`
        : unrolled(item, counts, { any: `${item}*`, optional: `${item}?`, nothing: "''" }),
  },
  iso: {
    notation: 'ebnf',
    subtracts: true,
    comma: ', ',
    rule: (name, body) => `${name} = ${body} (* a (* nested *) note *);`,
    text: (one) => (one ? `"${one}"` : '()'),
    repeat(item, [min, max]) {
      if (min === max) return `(${min} * ${item})`;
      return unrolled(item, [min, max], { any: `{${item}}`, optional: `[${item}]`, comma: ', ' });
    },
  },
  wirth: {
    notation: 'ebnf',
    rule: (name, body) => `${name} = ${body} . // a note`,
    text: (one) => (one === 'a' ? '"a" … "a"' : `"${one}"`),
    repeat: (item, counts) =>
      unrolled(item, counts, { any: `{${item}}`, optional: `[${item}]`, nothing: '""' }),
  },
  abnf: {
    bar: '\r\n      / ',
    rule: (name, body) => `   ${name} = ${body} ; a note`,
    name: (name) => name.toUpperCase(),
    text: (one) =>
      ({ a: '%x61', b: '%d98-98', aa: '%x61.61', ab: '%s"ab"' })[one] ?? `"${one.toUpperCase()}"`,
    repeat: (item, [min, max]) => `(${min === max ? min : `${min || ''}*${max ?? ''}`}${item})`,
  },
};

function write(grammar, style) {
  const { name = String, comma = ' ', bar = ' | ' } = style;
  function bare(item) {
    if (item.sequence) return item.sequence.map(primary).join(comma);
    if (item.choice) return item.choice.map((part) => (part.choice ? primary(part) : bare(part))).join(bar);
    if (item.except) return item.except.map(primary).join(' - ');
    if (item.repeat) return style.repeat(primary(item.repeat), item.counts);
    return item.name ? name(item.name) : style.text(item.text);
  }
  const primary = (item) => (item.sequence || item.choice || item.except ? `(${bare(item)})` : bare(item));
  return Object.entries(grammar)
    .map(([lhs, body], i) => style.rule(lhs, bare(body), i))
    .join('\n');
}

test.each(Object.keys(STYLES))('%s keeps the language, and its toSlif() the trees too', async (key) => {
  const { notation = key, subtracts } = STYLES[key];
  let accepted = 0;
  const check = (definition) => {
    const source = write(definition, STYLES[key]);
    const language = languageOf(definition);
    let grammar;
    try {
      grammar = compile(source, { notation });
    } catch (error) {
      expect([error.code, language], source).toEqual(['unproductive-symbol', []]);
      return;
    }
    const printed = compile(grammar.toSlif());
    expect(
      TEXTS.filter((one) => grammar.accepts(one)),
      source,
    ).toEqual(language);
    expect(
      TEXTS.filter((one) => printed.accepts(one)),
      source,
    ).toEqual(language);
    accepted += language.length;
    for (const input of language) {
      const tree = grammar.tree(input, { ambiguity: 'first' });
      let spelled = '';
      walk(tree, {
        enter(part) {
          if ('text' in part) spelled += part.text;
          else if (!(part.type in definition)) throw new Error(`${source}\nhas a node ${part.type}`);
        },
      });
      expect(spelled, source).toBe(input);
      expect(printed.tree(input, { ambiguity: 'first' }), source).toEqual(tree);
    }
  };
  // The pause lets the test runner answer its messages.
  const property = fc.asyncProperty(grammars(subtracts), async (definition) =>
    check(await setImmediate(definition)),
  );
  await fc.assert(property, { seed: 5234, numRuns: 80 });
  expect(accepted).toBeGreaterThan(80);
});
