import { extname } from 'node:path';

/** The grammar notations. Each one's name is also its file extension. */
export const NOTATIONS = ['slif', 'bnf', 'ebnf', 'abnf'] as const;

export type Notation = (typeof NOTATIONS)[number];

/** The notation that a file's extension names, if any. */
export function notationOf(path: string): Notation | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return NOTATIONS.find((notation) => notation === extension);
}
