import type { ActionContext } from 'earleo';
import { impossibility, TomlDateTime } from './date-time.js';
import type { Key, TomlDocument, TomlTable, TomlValue } from './document.js';
import type { Actions } from './toml.generated.js';

type Context = ActionContext<TomlDocument>;

interface Pair {
  readonly key: Key;
  readonly value: TomlValue;
  readonly start: number;
  readonly end: number;
}

interface Results {
  line: void;
  value: TomlValue;
  pair: Pair;
  pairs: TomlTable;
  'one-line string': string;
  'multi-line string': string;
  'basic piece': string;
  'new line': string;
  escape: string;
}

const ESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };
const DATE_LENGTH = 'YYYY-MM-DD'.length;
const OFFSET_LENGTH = '+HH:MM'.length;

/** The actions of toml.slif. */
export const actions: Actions<Results, TomlDocument> = {
  assign(values, context) {
    context.state.assign(context.state.current, values[0], values[1], context);
  },
  openTable: (values, context) => context.state.openTable(values[0], context),
  appendTable: (values, context) => context.state.appendTable(values[0], context),

  pair: (values, { start, end }) => ({
    key: values[0],
    value: values[1],
    start,
    end,
  }),
  inlineTable(pairs, context) {
    const table = {};
    for (const pair of pairs)
      context.state.assign(table, pair.key, pair.value, { fail: (message) => context.fail(message, pair) });
    return table;
  },

  true: () => true,
  false: () => false,

  integer(values) {
    const digits = withoutUnderscores(values[0]);
    // Adding zero turns -0, which is no integer, into 0.
    const number = Number(digits) + 0;
    return Number.isSafeInteger(number) ? number : BigInt(digits);
  },
  float(values) {
    const text = values[0];
    if (text.endsWith('inf')) return text === '-inf' ? -Infinity : Infinity;
    return text.endsWith('nan') ? NaN : Number(withoutUnderscores(text));
  },

  date: (values, context) => moment(values[0], null, null, context),
  time: (values, context) => moment(null, values[0], null, context),
  dateTime(values, context) {
    const text = values[0];
    const date = text.slice(0, DATE_LENGTH);
    const time = text.slice(DATE_LENGTH + 1);
    if (time.endsWith('Z') || time.endsWith('z')) return moment(date, time.slice(0, -1), 'Z', context);
    if (!time.includes('+') && !time.includes('-')) return moment(date, time, null, context);
    return moment(date, time.slice(0, -OFFSET_LENGTH), time.slice(-OFFSET_LENGTH), context);
  },

  unquote: (values) => values[0].slice(1, -1),
  join: (values) => values[0].join(''),
  multiLine: (values) => values[0].join('') + values[1].slice(3),
  lineFeed: () => '\n',
  nothing: () => '',
  escape(values, context) {
    const sequence = values[0];
    if (sequence.length === 2) return ESCAPED[sequence[1]] ?? sequence[1];
    const code = parseInt(sequence.slice(2), 16);
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
      context.fail(`${sequence} is not a Unicode scalar value`);
    return String.fromCodePoint(code);
  },
};

function withoutUnderscores(number: string): string {
  return number.includes('_') ? number.replaceAll('_', '') : number;
}

function moment(
  date: string | null,
  time: string | null,
  offset: string | null,
  context: Context,
): TomlDateTime {
  const value = new TomlDateTime(date, time, offset);
  const reason = impossibility(value);
  return reason === null ? value : context.fail(reason);
}
