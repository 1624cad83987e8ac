// The actions of calc.slif, in plain JavaScript so that the command line can load them:
//   earleo parse calc.slif sample.calc --actions actions.js

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

const OF_ONE_NUMBER = 'abs sign floor ceil round sqrt exp log log10 sin cos tan asin acos atan'.split(' ');
const OF_MANY_NUMBERS = ['min', 'max', 'hypot'];

const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** Actions that keep their variables in the given Map. They run bottom-up, so both arms of `?:` are computed. */
export function createActions(variables = new Map()) {
  return {
    last: (results) => results.at(-1),
    assign([name, value]) {
      variables.set(name, value);
      return value;
    },

    number: ([digits]) => Number(digits),
    variable: ([name], context) =>
      variables.get(name) ?? CONSTANTS.get(name) ?? context.fail(`${name} has no value`),
    call([name, args], context) {
      if (OF_MANY_NUMBERS.includes(name)) {
        if (args.length === 0) context.fail(`${name} takes at least one argument`);
        return args.reduce((a, b) => Math[name](a, b), Math[name]());
      }
      if (!OF_ONE_NUMBER.includes(name)) context.fail(`there is no function ${name}`);
      if (args.length !== 1) context.fail(`${name} takes one argument, not ${args.length}`);
      return Math[name](args[0]);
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
