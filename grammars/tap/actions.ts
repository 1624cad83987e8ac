// The actions of tap.slif. Each line's values go to the interpreter, which is the parse's state.
import type { ActionContext } from 'earleo';
import type { Interpreter } from './interpreter.js';
import type { WrittenPoint } from './level.js';

type Context = ActionContext<Interpreter>;
type Head = [status: string, number: string | null];
type Ending = Pick<WrittenPoint, 'directive' | 'reason' | 'duration'>;
type PointValues = [Head, description: string | null, Ending | null];
type YamlValues = [dashes: string, rows: (string | null)[]];

/** The symbols whose actions tell the interpreter something. A stream evaluates them as they arrive. */
export const ITEMS = [
  ...['Point', 'BracedPoint', 'Yaml', 'BrokenYaml', 'Plan', 'Version', 'Pragma', 'BailOut', 'Comment'],
  ...['Heading', 'Noise', 'Blank', 'Indent', 'Dedent', 'Open', 'Close', 'Cut', 'LoneBrace'],
];

/** The actions of tap.slif. */
export const actions = {
  indent: (_: [], { state }: Context): void => state.indent(),
  dedent: (_: [], { state }: Context): void => state.dedent(),
  open: (_: [], { state }: Context): void => state.open(),
  close: (_: [], { state }: Context): void => state.close(),
  cut: (_: [], { state }: Context): void => state.cut(),
  loneBrace: ([text]: [string], { state }: Context): void => state.loneBrace(text),

  point: (values: PointValues, { state }: Context): void => state.point(written(values), null),
  bracedDescription(values: PointValues, { state }: Context): void {
    const point = written(values);
    state.point(point, { ...point, description: withoutBrace(point.description) });
  },
  bracedEnding(values: PointValues, { state }: Context): void {
    const point = written(values);
    state.point(point, { ...point, reason: point.reason && withoutBrace(point.reason) });
  },
  directive: (values: [directive: 'skip' | 'todo', reason?: string | null]): Ending => ({
    directive: values[0],
    reason: values[1] ?? '',
    duration: null,
  }),
  skip: (): string => 'skip',
  todo: (): string => 'todo',
  time: ([text]: [string]): Ending => ({
    directive: null,
    reason: null,
    duration: parseFloat(text.slice(text.indexOf('=') + 1)) * (text.includes('ms') ? 1 : 1000),
  }),
  text(_: [], context: Context): string {
    const text = withoutLastBlanks(context.text);
    return text.includes('\\') ? text.replace(/\\([\\#])/g, '$1') : text;
  },

  yaml: ([dashes, rows]: YamlValues, { state }: Context): void => state.yaml(dashes, rows),
  brokenYaml: ([dashes, rows]: YamlValues, { state }: Context): void => state.brokenYaml(dashes, rows),

  plan: ([count, reason]: [string, string | null], { state }: Context): void =>
    state.plan(Number(count), reason),
  version: ([version]: [string], { state, text }: Context): void =>
    state.version(Number(version), text.trimEnd()),
  pragma: ([sign, key]: [string, string], { state }: Context): void => state.pragma(key, sign === '+'),
  bailOut: ([reason]: [string | null], { state }: Context): void => state.bailOut(reason ?? ''),
  comment: (values: [number, string | null], { state }: Context): void =>
    state.comment(values[0], values[1] ?? ''),
  heading: (values: [string | null], { state }: Context): void => state.heading(values[0]),
  noise: ([margin, text]: [number, string], { state }: Context): void => state.noise(margin, text),
  blank: (_: [], { state }: Context): void => state.blank(),
};

function written(values: PointValues): WrittenPoint {
  const head = values[0];
  const ending = values[2];
  return {
    ok: head[0] === 'ok',
    number: head[1] === null ? null : Number(head[1]),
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
