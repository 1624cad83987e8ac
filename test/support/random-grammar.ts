// Random grammars over the letters a and b: nullable, recursive and ambiguous, with tied lexemes and sequences.
import fc from 'fast-check';
import { Grammar } from '../../src/api/grammar.js';
import { compile, compileTable } from '../../src/compile.js';
import { DEFAULT_CACHE_SIZES } from '../../src/recognizer/automaton.js';

export const SYMBOLS = ['S', 'A', 'B', 'C'];
export const TERMINALS = ["'a'", "'b'", '[ab]'];

const terminal = fc.constantFrom("'a'", "'a'", "'b'", "'b'", '[ab]');
const item = fc.oneof(terminal, fc.constantFrom(...SYMBOLS));
const alternatives = fc.uniqueArray(
  fc.oneof(
    { weight: 4, arbitrary: fc.array(item, { maxLength: 3 }) },
    // Right recursion needs a hand, or long Leo chains would be rare.
    { weight: 2, arbitrary: fc.tuple(terminal, fc.constantFrom(...SYMBOLS)) },
    { weight: 1, arbitrary: fc.tuple(terminal) },
  ),
  { minLength: 1, maxLength: 3, selector: String },
);
const sequence = fc.record({
  item,
  quantifier: fc.constantFrom('*', '+'),
  separator: fc.constantFrom(null, null, "'b'"),
  proper: fc.boolean(),
});

/** `{ S: definition, A: … }`. A definition is a list of right-hand sides, or a sequence. */
export const anyRules = fc.record(
  Object.fromEntries(
    SYMBOLS.map((symbol) => [symbol, fc.oneof({ weight: 6, arbitrary: alternatives }, sequence)]),
  ),
);

/** Alternative `n` of `A` is named `An`. `adverbs(symbol, n)` may add to it. */
export function toSlif(rules, adverbs = (_symbol, _index) => '') {
  const lines = Object.entries(rules).flatMap(([lhs, definition]) => {
    if (Array.isArray(definition)) {
      return definition.map((rhs, i) => `${lhs} ::= ${rhs.join(' ')} name => ${lhs}${i} ${adverbs(lhs, i)}`);
    }
    const { item, quantifier, separator, proper } = definition;
    const separated = separator ? `separator => ${separator} proper => ${Number(proper)}` : '';
    return `${lhs} ::= ${item}${quantifier} name => ${lhs}0 ${separated} ${adverbs(lhs, 0)}`;
  });
  return ['inaccessible is ok by default', ':start ::= S', ...lines].join(';\n');
}

export const CACHES = {
  on: DEFAULT_CACHE_SIZES,
  off: { ...DEFAULT_CACHE_SIZES, questions: -1 },
  tiny: { questions: 2, steps: 0, waste: 0, dfa: 0 },
};

export function compileWithCache(source, sizes, options = {}) {
  return new Grammar(compileTable(source, options).table, [], sizes);
}

/** The grammar, or a discarded run if it has a cycle or another fault. Without `sizes`, it is what users get. */
export function compileOrSkip(source, sizes?, options = {}) {
  try {
    return sizes ? compileWithCache(source, sizes, options) : compile(source, options);
  } catch (error) {
    fc.pre(error.name !== 'GrammarError');
    throw error;
  }
}

/** Every text of a and b up to a length, shortest first. */
export function allTexts(maxLength) {
  const texts = [''];
  for (const text of texts) if (text.length < maxLength) texts.push(`${text}a`, `${text}b`);
  return texts;
}
