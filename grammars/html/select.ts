import { compile, EarleoError } from 'earleo';
import type { ActionContext, Grammar } from 'earleo';
import { ElementIndex } from './element-index.js';
import type { ElementSet } from './element-index.js';
import type { HtmlDocument, HtmlElement } from './nodes.js';
import source from './selector.slif';

type Context = ActionContext<ElementIndex>;
type Operands = [left: ElementSet, right: ElementSet];
type Formula = readonly [step: number, first: number];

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

const actions = {
  union: (sets: ElementSet[]): ElementSet => sets.reduce((a, b) => a.map((bit, i) => bit | b[i])),
  intersection: ([left, right]: Operands): ElementSet => both(left, right),
  complement: ([set]: [ElementSet]): ElementSet => set.map((bit) => 1 - bit),

  child: ([left, right]: Operands, { state }: Context): ElementSet =>
    state.where((_, i) => right[i] && left[state.parents[i]]),
  next: ([left, right]: Operands, { state }: Context): ElementSet =>
    state.where((_, i) => right[i] && left[state.previousSiblings[i]]),
  descendant: ([left, right]: Operands, { state }: Context): ElementSet =>
    both(state.reaching(left, state.parents), right),
  later: ([left, right]: Operands, { state }: Context): ElementSet =>
    both(state.reaching(left, state.previousSiblings), right),

  all: (_: unknown, { state }: Context): ElementSet => state.where(() => true),
  type([name]: [string], { state }: Context): ElementSet {
    const lowerCase = name.toLowerCase();
    return state.where((element) => element.name === lowerCase || element.name === name);
  },
  id: ([id]: [string], { state }: Context): ElementSet => withAttribute(state, 'id', (value) => value === id),
  class: ([name]: [string], { state }: Context): ElementSet =>
    withAttribute(state, 'class', (value) => OPERATORS['~='](value, name)),
  hasAttribute: ([name]: [string], { state }: Context): ElementSet => withAttribute(state, name, () => true),
  attribute(
    [name, operator, wanted, flag]: [string, string, string, string | null],
    { state }: Context,
  ): ElementSet {
    const compare = OPERATORS[operator.trim()];
    const fold = (text: string): string => (flag?.toLowerCase() === 'i' ? text.toLowerCase() : text);
    return withAttribute(state, name, (value) => compare(fold(value), fold(wanted)));
  },

  nth: ([opener, formula]: [string, Formula], { state }: Context): ElementSet =>
    atPositions(state, opener.toLowerCase(), formula),
  pseudoClass([written]: [string], context: Context): ElementSet {
    const name = written.toLowerCase();
    if (!PSEUDO_CLASSES.includes(name)) {
      const known = ['not()', 'is()', 'nth-child()', ...PSEUDO_CLASSES].map((name) => `:${name}`);
      context.fail(`this pseudo-class is not supported; some that are: ${known.join(', ')}`);
    }
    return atPositions(context.state, name, [0, 1]);
  },
  odd: (): Formula => [2, 1],
  even: (): Formula => [2, 0],
  position: ([integer]: [string]): Formula => [0, Number(integer)],
  progression([step, shift]: [string, string | null]): Formula {
    const factor = step.slice(0, -1);
    const isBare = ['', '+', '-'].includes(factor);
    return [Number(isBare ? `${factor}1` : factor), Number(shift?.split(SPACES).join('')) || 0];
  },

  unescape: ([name]: [string]): string => unescape(name),
  string: ([quoted]: [string]): string => unescape(quoted.slice(1, -1)),
};

let grammar: Grammar | undefined;

/**
 * The elements under `root` that a CSS selector matches, in document order. Each part of the selector costs one
 * pass over the tree. Nothing outside `root` is seen.
 * @throws ParseError with the place of a mistake in the selector.
 */
export function select(root: HtmlDocument | HtmlElement, selector: string): HtmlElement[] {
  if (!Array.isArray(root?.children))
    throw new EarleoError('bad-argument', 'select() takes a document or an element, and then a selector');
  grammar ??= compile(source, { fileName: 'selector.slif' });
  const index = new ElementIndex(root);
  const matches = grammar.parse(selector, { actions, state: index, fileName: 'selector' }) as ElementSet;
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
