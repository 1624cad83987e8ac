// What HTML says of each element. The lists are those of the WHATWG standard's section on tree construction.
import type { StartTag } from './tokens.js';

const NAMES_BY_KIND = {
  html: 'html',
  head: 'head',
  body: 'body',
  frameset: 'frameset',
  frame: 'frame',
  metadata: 'base basefont bgsound link meta noframes noscript script style title',
  template: 'template',
  void: 'area br embed iframe img input keygen noembed param source textarea track wbr',
  object: 'applet button marquee object',
  block: `address article aside blockquote center details dialog div fieldset figcaption figure footer form
    header hgroup listing main nav pre search section summary`,
  paragraph: 'p h1 h2 h3 h4 h5 h6',
  list: 'dir dl menu ol ul',
  item: 'dd dt li',
  rule: 'hr plaintext xmp',
  table: 'table',
  caption: 'caption',
  colgroup: 'colgroup',
  col: 'col',
  section: 'tbody tfoot thead',
  row: 'tr',
  cell: 'td th',
  select: 'select',
  optgroup: 'optgroup',
  option: 'option',
  ruby: 'ruby',
  annotation: 'rb rp rt',
};

/** Elements of one kind have the same places and the same content. html.slif has a `<KIND tag>` for each. */
export type Kind = keyof typeof NAMES_BY_KIND | 'inline' | 'foreign' | 'embedding' | 'empty foreign';

const KIND_BY_NAME = new Map(
  Object.entries(NAMES_BY_KIND).flatMap(([kind, list]) =>
    [...names(list)].map((name) => [name, kind as Kind]),
  ),
);

/** The kinds that are a single token: void and raw-text elements. */
export const EMPTY_KINDS = new Set<Kind>(['frame', 'metadata', 'void', 'rule', 'col', 'empty foreign']);

/** A table and its parts. */
export const TABLE_KINDS = new Set<Kind>(['table', 'caption', 'colgroup', 'col', 'section', 'row', 'cell']);

/** The kinds of SVG and MathML. */
export const FOREIGN_KINDS = new Set<Kind>(['foreign', 'embedding', 'empty foreign']);

/** The kinds that stand within a line of text. */
export const PHRASING_KINDS = new Set<Kind>([
  'inline',
  'ruby',
  'annotation',
  'option',
  'optgroup',
  'foreign',
]);

/** Their effect lasts until their own end tag, even if another tag closes them first. */
export const FORMATTING = names('a b big code em font i nobr s small strike strong tt u');

/** No formatting is carried into these, or out of them. */
export const FORMATTING_BARRIERS = names('applet caption marquee object td template th');

/** A line break just after their start tag is no part of their text. */
export const SKIPS_FIRST_NEWLINE = names('listing pre textarea');

/** The foreign elements that hold HTML. */
const EMBEDDING = names('desc foreignobject mi mn mo ms mtext');

/** The tags that are HTML's even inside SVG or MathML, and so end it. */
const NEVER_FOREIGN =
  names(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i
  img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`);

/** The kind of an HTML element. An unknown one is inline. */
export function kindOfName(name: string): Kind {
  return KIND_BY_NAME.get(name) ?? 'inline';
}

export function kindOfTag({ name, selfClosing, raw }: StartTag, parent: Kind | undefined): Kind {
  const isForeign = name === 'svg' || name === 'math' || (parent === 'foreign' && !NEVER_FOREIGN.has(name));
  if (!isForeign) return kindOfName(name);
  if (selfClosing || raw) return 'empty foreign';
  return EMBEDDING.has(name) ? 'embedding' : 'foreign';
}

/** The name by which tags are matched: any heading's end tag ends any heading. */
export function familyOf(name: string): string {
  return name !== 'p' && KIND_BY_NAME.get(name) === 'paragraph' ? 'h1' : name;
}

export function names(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}
