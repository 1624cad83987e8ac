import { familyOf, names, PHRASING_KINDS } from './elements.js';
import type { Kind } from './elements.js';
import type { StartTag } from './tokens.js';

/** An element whose start tag has been read. */
export interface Opened {
  readonly tag: StartTag;
  readonly kind: Kind;
  /** Where a formatting element ended, if a block inside it was still open there. */
  endedAt?: number;
}

const WALLS = names('applet caption html marquee object table td template th');
const PASSED_BY_ITEMS = names('address div p');

const isWall = ({ tag, kind }: Opened): boolean => kind === 'embedding' || WALLS.has(tag.name);

/** How far outwards a tag can reach: each scope ends at the innermost element that passes its test. */
const SCOPES = {
  current: (): boolean => true,
  phrase: ({ kind }: Opened): boolean => !PHRASING_KINDS.has(kind),
  item: ({ tag, kind }: Opened): boolean => !PHRASING_KINDS.has(kind) && !PASSED_BY_ITEMS.has(tag.name),
  paragraph: (element: Opened): boolean => isWall(element) || element.tag.name === 'button',
  list: (element: Opened): boolean =>
    isWall(element) || element.tag.name === 'ul' || element.tag.name === 'ol',
  block: isWall,
  table: ({ kind }: Opened): boolean => kind === 'table' || kind === 'template',
  page: (): boolean => false,
};

export type Scope = keyof typeof SCOPES;

const SCOPE_NAMES = Object.keys(SCOPES) as Scope[];

/** The elements that are open, outermost first. Every operation takes constant time, however deep they nest. */
export class OpenElements {
  private readonly elements: Opened[] = [];
  /** The depths of the elements of each family that have not ended, ascending. */
  private readonly depthsByFamily = new Map<string, number[]>();
  /** The depths of the elements at which each scope ends, ascending. */
  private readonly limits = Object.fromEntries(SCOPE_NAMES.map((scope) => [scope, [] as number[]]));

  get current(): Opened | undefined {
    return this.elements.at(-1);
  }

  push(element: Opened): void {
    const depth = this.elements.push(element) - 1;
    this.depthsOf(element).push(depth);
    for (const scope of SCOPE_NAMES) if (SCOPES[scope](element)) this.limits[scope].push(depth);
  }

  pop(): Opened {
    const element = this.elements.pop()!;
    if (element.endedAt === undefined) this.depthsOf(element).pop();
    for (const scope of SCOPE_NAMES)
      if (this.limits[scope].at(-1) === this.elements.length) this.limits[scope].pop();
    return element;
  }

  /** The innermost element of a name, if it is in scope. */
  find(name: string, scope: Scope): Opened | undefined {
    const depth = this.depthsByFamily.get(familyOf(name))?.at(-1) ?? -1;
    return depth >= (this.limits[scope].at(-1) ?? 0) ? this.elements[depth] : undefined;
  }

  /** How many elements are open inside one that `find` has just given. */
  countInside(element: Opened): number {
    return this.elements.length - 1 - this.depthsOf(element).at(-1)!;
  }

  /** Notes the end of an element that `find` has just given. It stays open for the sake of those inside it. */
  endEarly(element: Opened, offset: number): void {
    element.endedAt = offset;
    this.depthsOf(element).pop();
  }

  private depthsOf({ tag }: Opened): number[] {
    const family = familyOf(tag.name);
    let depths = this.depthsByFamily.get(family);
    if (!depths) this.depthsByFamily.set(family, (depths = []));
    return depths;
  }
}
