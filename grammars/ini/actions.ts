import type { ActionContext, ParseEvent, Recognizer } from 'earleo';
import type { IniDocument } from './document.js';

type Context = ActionContext<IniDocument>;

const ESCAPE = /\\(["\\])/g;

/** The actions of ini.slif. */
export const actions = {
  section([name]: [string], context: Context): void {
    if (!context.state.openSection(name.trim()))
      context.fail('this section has the name of a key that stands before the first section');
  },
  flag: ([name]: [string], context: Context): void => context.state.add(name, true),
  entry: ([key, value]: [string, string], context: Context): void => context.state.add(key, value),

  unquote: ([quoted]: [string]): string => unquote(quoted),
  dropSeparator: ([key]: [string]): string => key.slice(0, -1).trimEnd(),

  quotedValue: ([first, further]: [string, string[]]): string =>
    further.length === 0 ? unquote(first) : first + further.join(''),
  plainValue: ([first, further]: [string, string[]]): string =>
    first === '' ? further.join('').trimStart() : first + further.join(''),
  valueLine: ([joined, last]: [string[], string | null]): string =>
    last === null ? joined.join('').trimEnd() : joined.join('') + last,
  dropBackslash: ([text]: [string]): string => text.slice(0, text.lastIndexOf('\\')),
  furtherLine: ([gap, line]: [(string | null)[], string]): string => `${gap.join('')}\n${line}`,
  lineFeed: (): string => '\n',
};

/** Handles the events of ini.slif. */
export function compareIndentation(event: ParseEvent, recognizer: Recognizer<IniDocument>): void {
  const document = recognizer.state;
  const indent = event.name === 'indent' ? recognizer.slice(event.start!, event.end) : '';
  // A tab is neither deeper nor shallower than spaces.
  const isDeeper = indent.length > document.margin.length && indent.startsWith(document.margin);
  if (!isDeeper || !recognizer.read('deeper indent', null, indent.length)) document.margin = indent;
}

/** Names the mistake for which a list of expected lexemes says too little. For the rest, it does nothing. */
export function explainMistake(recognizer: Recognizer): void {
  const { offset } = recognizer;
  if (recognizer.expected().includes('name') && '=:'.includes(recognizer.slice(offset, offset + 1)))
    recognizer.fail('this value has no key', { start: offset, end: offset + 1 });
}

function unquote(quoted: string): string {
  const body = quoted.slice(1, -1);
  return quoted[0] === '"' ? body.replace(ESCAPE, '$1') : body;
}
