import { EarleoError } from 'earleo';
import { ElementIndex } from './element-index.js';
import type { ElementSet } from './element-index.js';
import type { HtmlDocument, HtmlElement } from './nodes.js';
import grammar from './selector.generated.js';
import type { Actions } from './selector.generated.js';

type Formula = readonly [step: number, first: number];
type Results = Record<'list' | 'complex' | 'compound' | 'type' | 'condition', ElementSet> & {
  identifier: string;
  value: string;
  formula: Formula;
};

const SPACES = /[ \t\n\f\r]+/;
const ESCAPE = /\\(?:([0-9a-f]{1,6})[ \t\n\f\r]?|(.))/gis;

const OPERATORS: Readonly<Record<string, (value: string, wanted: string) => boolean>> = {
  '=': (value, wanted) => value === wanted,
  '|=': (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  '~=': (value, wanted) => wanted !== '' && value.split(SPACES).includes(wanted),
  '^=': (value, wanted) => wanted !== '' && value.startsWith(wanted),
  '$=': (value, wanted) => wanted !== '' && value.endsWith(wanted),
  '*=': (value, wanted) => wanted !== '' && value.includes(wanted),
};

const PSEUDO_CLASSES = ['first-child', 'last-child', 'first-of-type', 'last-of-type'];

const actions: Actions<Results, ElementIndex> = {
  union: (sets) => sets.reduce((a, b) => a.map((bit, i) => bit | b[i])),
  intersection: ([left, right]) => both(left, right),
  complement: ([set]) => set.map((bit) => 1 - bit),

  child: ([left, right], { state }) => state.where((_, i) => right[i] && left[state.parents[i]]),
  next: ([left, right], { state }) => state.where((_, i) => right[i] && left[state.previousSiblings[i]]),
  descendant: ([left, right], { state }) => both(state.reaching(left, state.parents), right),
  later: ([left, right], { state }) => both(state.reaching(left, state.previousSiblings), right),

  all: (_, { state }) => state.where(() => true),
  type([name], { state }) {
    const lowerCase = name.toLowerCase();
    return state.where((element) => element.name === lowerCase || element.name === name);
  },
  id: ([id], { state }) => withAttribute(state, 'id', (value) => value === id),
  class: ([name], { state }) => withAttribute(state, 'class', (value) => OPERATORS['~='](value, name)),
  hasAttribute: ([name], { state }) => withAttribute(state, name, () => true),
  attribute([name, operator, wanted, flag], { state }) {
    const compare = OPERATORS[operator.trim()];
    const fold = (text: string): string => (flag?.toLowerCase() === 'i' ? text.toLowerCase() : text);
    return withAttribute(state, name, (value) => compare(fold(value), fold(wanted)));
  },

  nth: ([opener, formula], { state }) => atPositions(state, opener.toLowerCase(), formula),
  pseudoClass([written], context) {
    const name = written.toLowerCase();
    if (!PSEUDO_CLASSES.includes(name)) {
      const known = ['not()', 'is()', 'nth-child()', ...PSEUDO_CLASSES].map((name) => `:${name}`);
      context.fail(`this pseudo-class is not supported; some that are: ${known.join(', ')}`);
    }
    return atPositions(context.state, name, [0, 1]);
  },
  odd: () => [2, 1],
  even: () => [2, 0],
  position: ([integer]) => [0, Number(integer)],
  progression([step, shift]) {
    const factor = step.slice(0, -1);
    const isBare = ['', '+', '-'].includes(factor);
    return [Number(isBare ? `${factor}1` : factor), Number(shift?.split(SPACES).join('')) || 0];
  },

  unescape: ([name]) => unescape(name),
  string: ([quoted]) => unescape(quoted.slice(1, -1)),
};

/**
 * The elements under `root` that a CSS selector matches, in document order. Each part of the selector costs one
 * pass over the tree. Nothing outside `root` is seen.
 * @throws ParseError with the place of a mistake in the selector.
 */
export function select(root: HtmlDocument | HtmlElement, selector: string): HtmlElement[] {
  if (!Array.isArray(root?.children))
    throw new EarleoError('bad-argument', 'select() takes a document or an element, and then a selector');
  const index = new ElementIndex(root);
  const matches = grammar.parse(selector, { actions, state: index, fileName: 'selector' });
  return index.elements.filter((element, i) => matches[i] && element !== root);
}

function both(left: ElementSet, right: ElementSet): ElementSet {
  return left.map((bit, i) => bit & right[i]);
}

function withAttribute(index: ElementIndex, name: string, test: (value: string) => boolean): ElementSet {
  const spellings = [name, name.toLowerCase()];
  return index.where(({ attributes }) =>
    spellings.some((spelling) => Object.hasOwn(attributes, spelling) && test(attributes[spelling])),
  );
}

/** The elements whose position is `first` plus any number of steps, counted as the pseudo-class says. */
function atPositions(index: ElementIndex, pseudoClass: string, [step, first]: Formula): ElementSet {
  const positions = index.positions(pseudoClass.includes('last'), pseudoClass.includes('of-type'));
  return index.where((_, i) => {
    const steps = (positions[i] - first) / step;
    return positions[i] === first || (steps > 0 && Number.isInteger(steps));
  });
}

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, hex: string | undefined, character: string) => {
    if (hex === undefined) return character;
    const code = parseInt(hex, 16);
    return code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
  });
}
