import { escapeControls } from '../text/escape.js';
import { badCall } from './exit.js';

// Deeper values are printed without line breaks: indenting them all would take quadratic space.
const MAX_INDENTED_DEPTH = 40;

/** An array or an object that is being printed. */
interface Open {
  readonly source: object;
  /** Absent for an array. */
  readonly keys?: readonly string[];
  readonly values: ArrayLike<unknown>;
  printed: number;
}

/**
 * The pieces of a value's JSON text and a last newline, as `JSON.stringify` would give it, but safe at any
 * depth and with nothing turned into `null` or `{}`: a bigint is a number, NaN and the infinities are strings,
 * a Set is an array, and a Map is an object (or an array of pairs, unless all its keys are strings).
 */
export function* formatJson(root: unknown, { oneLine = false } = {}): Generator<string> {
  const indentedDepth = oneLine ? 0 : MAX_INDENTED_DEPTH;
  const path: Open[] = [];
  const onPath = new Set<object>();

  function begin(given: unknown): string {
    const value = hasToJson(given) ? given.toJSON() : given;
    if (typeof value !== 'object' || value === null) return formatScalar(value);
    if (onPath.has(value)) throw badCall('the value contains itself, so it cannot be printed as JSON');
    const container = open(value);
    path.push(container);
    onPath.add(value);
    return container.keys ? '{' : '[';
  }

  yield begin(root);
  for (let container = path.at(-1); container; container = path.at(-1)) {
    const { source, keys, values } = container;
    const indented = path.length <= indentedDepth;
    const index = container.printed++;
    if (index < values.length) {
      const comma = index > 0 ? ',' : '';
      const key = keys ? formatScalar(keys[index]) + (indented ? ': ' : ':') : '';
      yield comma + (indented ? newLine(path.length) : '') + key + begin(values[index]);
    } else {
      path.pop();
      onPath.delete(source);
      yield (indented && values.length > 0 ? newLine(path.length) : '') + (keys ? '}' : ']');
    }
  }
  yield '\n';
}

function open(source: object): Open {
  if (Array.isArray(source)) return { source, values: source, printed: 0 };
  const isRecordMap = source instanceof Map && [...source.keys()].every((key) => typeof key === 'string');
  if (source instanceof Set || (source instanceof Map && !isRecordMap)) {
    return { source, values: [...source], printed: 0 };
  }
  const entries = (isRecordMap ? [...source] : Object.entries(source)).filter(
    ([, value]) => value !== undefined && typeof value !== 'function' && typeof value !== 'symbol',
  );
  return { source, keys: entries.map(([key]) => key), values: entries.map(([, value]) => value), printed: 0 };
}

function formatScalar(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return escapeControls(JSON.stringify(value));
    case 'number':
      return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? String(value) : `"${value}"`;
    case 'bigint':
    case 'boolean':
      return String(value);
    default:
      return 'null';
  }
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return (
    typeof value === 'object' && value !== null && 'toJSON' in value && typeof value.toJSON === 'function'
  );
}

function newLine(depth: number): string {
  return `\n${'  '.repeat(depth)}`;
}
