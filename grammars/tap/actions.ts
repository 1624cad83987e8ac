// The actions of tap.slif. Each line's values go to the interpreter, which is the parse's state.
import type { Interpreter } from './interpreter.js';
import type { WrittenPoint } from './level.js';
import type { Actions } from './tap.generated.js';

type Head = [status: string, number: string | null];
type Ending = Pick<WrittenPoint, 'directive' | 'reason' | 'duration'>;
type PointValues = [Head, description: string | null, Ending | null];

/** The symbols whose actions tell the interpreter something. A stream evaluates them as they arrive. */
export const ITEMS = [
  'Point',
  'BracedPoint',
  'Yaml',
  'BrokenYaml',
  'Plan',
  'Version',
  'Pragma',
  'BailOut',
  'Comment',
  'Heading',
  'Noise',
  'Blank',
  'Indent',
  'Dedent',
  'Open',
  'Close',
  'Cut',
  'LoneBrace',
] as const;

type Results = Record<(typeof ITEMS)[number], void> &
  Record<'Ending' | 'BracedEnding', Ending> &
  Record<'Directive' | 'BracedWord', 'skip' | 'todo'> &
  Record<'Plain' | 'Braced' | 'Remark' | 'BracedRemark' | 'Name', string> &
  // `Nesting` gives these lines the value of their margin.
  Record<'comment line' | 'other line', number>;

/** The actions of tap.slif. */
export const actions: Actions<Results, Interpreter> = {
  indent: (_, { state }) => state.indent(),
  dedent: (_, { state }) => state.dedent(),
  open: (_, { state }) => state.open(),
  close: (_, { state }) => state.close(),
  cut: (_, { state }) => state.cut(),
  loneBrace: ([text], { state }) => state.loneBrace(text),

  point: (values, { state }) => state.point(written(values), null),
  bracedDescription(values, { state }) {
    const point = written(values);
    state.point(point, { ...point, description: withoutBrace(point.description) });
  },
  bracedEnding(values, { state }) {
    const point = written(values);
    state.point(point, { ...point, reason: point.reason && withoutBrace(point.reason) });
  },
  directive: (values) => ({
    directive: values[0],
    reason: values[1] ?? '',
    duration: null,
  }),
  skip: () => 'skip',
  todo: () => 'todo',
  time: ([text]) => ({
    directive: null,
    reason: null,
    duration: parseFloat(text.slice(text.indexOf('=') + 1)) * (text.includes('ms') ? 1 : 1000),
  }),
  text(_, context) {
    const text = withoutLastBlanks(context.text);
    return text.includes('\\') ? text.replace(/\\([\\#])/g, '$1') : text;
  },

  yaml: ([dashes, rows], { state }) => state.yaml(dashes, rows),
  brokenYaml: ([dashes, rows], { state }) => state.brokenYaml(dashes, rows),

  plan: ([count, reason], { state }) => state.plan(Number(count), reason),
  version: ([version], { state, text }) => state.version(Number(version), text.trimEnd()),
  pragma: ([sign, key], { state }) => state.pragma(key, sign === '+'),
  bailOut: ([reason], { state }) => state.bailOut(reason ?? ''),
  comment: (values, { state }) => state.comment(values[0], values[1] ?? ''),
  heading: (values, { state }) => state.heading(values[0]),
  // Outside YAML, a <closing line> has the value of its margin too.
  noise: ([margin, text], { state }) => state.noise(margin as number, text),
  blank: (_, { state }) => state.blank(),
};

function written(values: PointValues): WrittenPoint {
  const head = values[0];
  const ending = values[2];
  return {
    ok: head[0] === 'ok',
    number: head[1] === null ? null : parseInt(head[1], 10),
    description: values[1] ?? '',
    directive: ending && ending.directive,
    reason: ending && ending.reason,
    duration: ending && ending.duration,
  };
}

function withoutBrace(text: string): string {
  return withoutLastBlanks(text.slice(0, -1));
}

/** `trimEnd` would also take what TAP counts as text, such as a no-break space. */
function withoutLastBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}
