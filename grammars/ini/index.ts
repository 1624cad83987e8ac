import { decode } from 'earleo';
import type { Grammar } from 'earleo';
import { actions, compareIndentation, explainMistake } from './actions.js';
import { IniDocument } from './document.js';
import type { IniFile } from './document.js';
import usual from './ini.generated.js';
import noInlineComments from './no-inline-comments.slif';

export type { IniFile, IniSection, IniValue } from './document.js';

/** The options of {@link parseIni}. */
export interface IniOptions {
  /** The name that errors give the input. */
  readonly fileName?: string;
  /** The encoding of bytes that have no byte order mark. The default is UTF-8. */
  readonly encoding?: string;
  /** Whether a comment may follow a value. The default is true; systemd and Python's configparser allow none. */
  readonly inlineComments?: boolean;
  /** Whether a key that is repeated in a section has `'all'` its values, as an array (the default), or the `'last'`. */
  readonly repeatedKeys?: 'all' | 'last';
}

let withoutInlineComments: Grammar | undefined;

/**
 * The keys and sections of an INI file. Values stay text. A byte order mark is ignored, in a string too.
 * @throws ParseError with the line and column of the mistake.
 */
export function parseIni(input: string | Uint8Array, options: IniOptions = {}): IniFile {
  const { fileName, encoding, inlineComments = true, repeatedKeys } = options;
  const grammar: Grammar = inlineComments
    ? usual
    : (withoutInlineComments ??= usual.extend(noInlineComments));
  const document = new IniDocument(repeatedKeys === 'last');
  const text = `${decode(input, { fileName, encoding })}\n\n`;
  grammar.parse(text, {
    actions,
    fileName,
    state: document,
    onEvent: compareIndentation,
    onReject: explainMistake,
  });
  return document.root;
}
