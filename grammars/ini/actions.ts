import type { ParseEvent, Recognizer } from 'earleo';
import type { IniDocument } from './document.js';
import type { Actions } from './ini.generated.js';

type Texts = 'key' | 'any name' | 'value' | 'value line' | 'joined' | 'further line' | 'gap';
type Results = { line: void } & Record<Texts, string>;

const ESCAPE = /\\(["\\])/g;

/** The actions of ini.slif. */
export const actions: Actions<Results, IniDocument> = {
  section([name], context) {
    if (!context.state.openSection(name.trim()))
      context.fail('this section has the name of a key that stands before the first section');
  },
  flag: ([name], context) => context.state.add(name, true),
  entry: ([key, value], context) => context.state.add(key, value),

  unquote: ([quoted]) => unquote(quoted),
  dropSeparator: ([key]) => key.slice(0, -1).trimEnd(),

  quotedValue: ([first, further]) => (further.length === 0 ? unquote(first) : first + further.join('')),
  plainValue: ([first, further]) => (first === '' ? further.join('').trimStart() : first + further.join('')),
  valueLine: ([joined, last]) => (last === null ? joined.join('').trimEnd() : joined.join('') + last),
  dropBackslash: ([text]) => text.slice(0, text.lastIndexOf('\\')),
  furtherLine: ([gap, line]) => `${gap.join('')}\n${line}`,
  lineFeed: () => '\n',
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
