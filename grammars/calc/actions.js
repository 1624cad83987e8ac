// The actions of calc.slif, in plain JavaScript so that the command line can load them:
//   earleo parse calc.slif sample.calc --actions actions.js
// @ts-check
/** @import { Actions } from './calc.generated.js' */

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

// prettier-ignore
const MATH_NAMES = /** @type {const} */ ([
  'abs', 'sign', 'floor', 'ceil', 'round', 'sqrt', 'exp', 'log', 'log10',
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan',
]);
/** @type {Map<string, (x: number) => number>} */
const OF_ONE_NUMBER = new Map(MATH_NAMES.map((name) => [name, Math[name]]));
const OF_MANY_NUMBERS = new Map(Object.entries({ min: Math.min, max: Math.max, hypot: Math.hypot }));

/** @type {Record<string, (a: number, b: number) => boolean>} */
const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/**
 * Actions that keep their variables in the given Map. They run bottom-up, so both arms of `?:` are computed.
 * @param {Map<string, number>} variables
 * @returns {Actions<{ Program: number, Statement: number, Expr: number }>}
 */
export function createActions(variables = new Map()) {
  return {
    last: (results) => results[results.length - 1],
    assign([name, value]) {
      variables.set(name, value);
      return value;
    },

    number: ([digits]) => Number(digits),
    variable: ([name], context) =>
      variables.get(name) ?? CONSTANTS.get(name) ?? context.fail(`${name} has no value`),
    call([name, args], context) {
      const ofMany = OF_MANY_NUMBERS.get(name);
      if (ofMany) {
        if (args.length === 0) context.fail(`${name} takes at least one argument`);
        return args.reduce((a, b) => ofMany(a, b), ofMany());
      }
      const ofOne = OF_ONE_NUMBER.get(name) ?? context.fail(`there is no function ${name}`);
      if (args.length !== 1) context.fail(`${name} takes one argument, not ${args.length}`);
      return ofOne(args[0]);
    },

    power: ([a, b]) => a ** b,
    negate: ([a]) => -a,
    multiply: ([a, b]) => a * b,
    divide: ([a, b]) => a / b,
    remainder: ([a, b]) => a % b,
    add: ([a, b]) => a + b,
    subtract: ([a, b]) => a - b,
    compare: ([a, comparator, b]) => Number(COMPARISONS[comparator](a, b)),
    choose: ([condition, ifTrue, ifFalse]) => (condition ? ifTrue : ifFalse),
  };
}

export default createActions();
