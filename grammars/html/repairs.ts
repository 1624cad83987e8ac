// The Ruby Slippers table: what a page has left out, where the grammar rejects one of its start tags.
import { kindOfName, PHRASING_KINDS, TABLE_KINDS } from './elements.js';
import type { Kind } from './elements.js';
import type { Scope } from './open-elements.js';

/** The remedies for one tag, in the order in which they are tried. */
export interface Repair {
  /** The start tags that may be missing before it. The grammar accepts at most one of them. */
  readonly opens?: readonly string[];
  /** The elements that it ends, with all that is open inside them, if they are in the scope given. */
  readonly ends?: Readonly<Record<string, Scope>>;
  /** Whether the tag is dropped if nothing helps. If not, its element is read where it stands. */
  readonly drop?: true;
}

/** These may be missing before anything. */
export const SKELETON = ['html', 'head', 'body'];

/** These end at whatever they cannot hold. */
export const YIELDING_KINDS = new Set<Kind | undefined>(['head', 'colgroup', 'foreign']);

const BLOCK: Repair = { ends: { p: 'paragraph' } };
const HEADING: Repair = { ends: { p: 'paragraph', h1: 'current' } };
const DEFINITION: Repair = { ends: { dd: 'item', dt: 'item', p: 'paragraph' } };
const CONTROL: Repair = { ends: { select: 'phrase' } };
const DROP: Repair = { drop: true };

const CELLS = { td: 'table', th: 'table', caption: 'table' } as const;
const ROWS = { ...CELLS, tr: 'table' } as const;
const SECTIONS = { ...ROWS, tbody: 'table', thead: 'table', tfoot: 'table' } as const;

const BY_KIND: Readonly<Partial<Record<Kind, Repair>>> = {
  html: DROP,
  head: DROP,
  body: DROP,
  frameset: DROP,
  frame: DROP,
  block: BLOCK,
  list: BLOCK,
  rule: BLOCK,
  paragraph: HEADING,
  item: DEFINITION,
  table: { ends: { p: 'paragraph', table: 'block' } },
  caption: { ends: SECTIONS, drop: true },
  colgroup: { ends: SECTIONS, drop: true },
  col: { opens: ['colgroup'], ends: SECTIONS, drop: true },
  section: { ends: SECTIONS, drop: true },
  row: { opens: ['tbody'], ends: ROWS, drop: true },
  cell: { opens: ['tbody', 'tr'], ends: CELLS, drop: true },
  select: CONTROL,
  optgroup: { ends: { option: 'phrase', optgroup: 'phrase' } },
  option: { ends: { option: 'phrase' } },
  annotation: { ends: { rb: 'current', rp: 'current', rt: 'current' } },
};

const BY_NAME = new Map<string, Repair>([
  ['p', BLOCK],
  ['li', { ends: { li: 'item', p: 'paragraph' } }],
  ['input', CONTROL],
  ['textarea', CONTROL],
]);

/** On a page in quirks mode, a paragraph may hold a table. */
const QUIRKY_TABLE: Repair = { ends: { table: 'block' } };

export function repairFor(name: string, isQuirky: boolean): Repair {
  if (isQuirky && name === 'table') return QUIRKY_TABLE;
  return BY_NAME.get(name) ?? BY_KIND[kindOfName(name)] ?? {};
}

/** How far outwards an end tag looks for its element. */
export function scopeOfEndTag(name: string): Scope {
  if (name === 'p') return 'paragraph';
  if (name === 'li') return 'list';
  const kind = kindOfName(name);
  if (kind === 'html' || kind === 'body' || kind === 'template') return 'page';
  if (TABLE_KINDS.has(kind)) return 'table';
  return name === 'svg' || name === 'math' || !PHRASING_KINDS.has(kind) ? 'block' : 'phrase';
}

// The public identifiers of HTML before 4.01, and of its loose forms where no system identifier follows.
const OLD_DOCTYPE = /"-\/\/(?!W3C\/\/DTD (HTML 4\.01?\/\/|HTML 4\.01 [^"]*"\s*["']|XHTML))/i;

/** Whether browsers read a page with this doctype in quirks mode. */
export function isQuirky(doctype: string | undefined): boolean {
  return doctype === undefined || !/^html\b/i.test(doctype) || OLD_DOCTYPE.test(doctype);
}
