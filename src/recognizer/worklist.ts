import { IntList } from '../collections/int-list.js';
import { hash } from '../collections/pair-map.js';

/** An Earley set's place in the chart. A later set has a higher one. */
export type SetId = number;

/** An entry of the set being built: an item, or the completion of a symbol. */
export const enum Entry {
  /** A dotted rule; or the number of dotted rules plus a symbol. */
  Code,
  Origin,
  /** How the step reaches its origin: see `Questions`. */
  Address,
  /** 1 if it came from a prediction, so that the question that found it covers its completion too. */
  Covered,
  /** The entry before it with the same code, or `None`. */
  Twin,
  Bucket,
  /** Its latest link, or `None`. */
  Link,
  Size,
  None = -1,
}

/** One way in which an entry came about. */
export const enum Link {
  Kind,
  /** The entry that caused it; `Entry.None` for the token. */
  Cause,
  /** For `Advanced`: the slot of the item that waited, in the set where the cause began. */
  Slot,
  /** The entry's link before this one, or `Entry.None`. */
  Next,
  Size,
}

export const enum LinkKind {
  /** The dot moved over the token, or over the completed symbol `Cause`. */
  Advanced,
  /** The dot of `Cause` moved over a nulled symbol. */
  Nulled,
  /** The completed item `Cause` made this symbol. */
  Reduced,
  /** The completed symbol `Cause` set off a Leo chain, of which this is the top. */
  Leo,
}

/** The entries of one set, distinct by code and origin, in the order found. Clearing it takes constant time. */
export class Worklist {
  readonly entries = new IntList();
  readonly links = new IntList();
  // Both are sparse sets (Briggs and Torczon 1993): a word counts only if the entry it names points back.
  private buckets = new Int32Array(128);
  private readonly latestByCode: Int32Array;

  constructor(codeCount: number) {
    this.latestByCode = new Int32Array(codeCount);
  }

  clear(): void {
    this.entries.length = this.links.length = 0;
  }

  /** The latest entry with this code, or `Entry.None`. */
  latest(code: number): number {
    const entry = this.latestByCode[code];
    return entry < this.entries.length && this.entries.words[entry + Entry.Code] === code
      ? entry
      : Entry.None;
  }

  /** Finds or adds an entry. */
  add(code: number, origin: SetId, address: number, covered: number): number {
    const { buckets, entries } = this;
    const mask = buckets.length - 1;
    let words = entries.words;
    let bucket = hash(code, origin) & mask;
    for (; ; bucket = (bucket + 1) & mask) {
      const entry = buckets[bucket];
      if (entry >= entries.length || words[entry + Entry.Bucket] !== bucket) break;
      if (words[entry + Entry.Code] === code && words[entry + Entry.Origin] === origin) return entry;
    }
    const twin = this.latest(code);
    const entry = entries.extend(Entry.Size);
    words = entries.words;
    words[entry + Entry.Code] = code;
    words[entry + Entry.Origin] = origin;
    words[entry + Entry.Address] = address;
    words[entry + Entry.Covered] = covered;
    words[entry + Entry.Twin] = twin;
    words[entry + Entry.Bucket] = bucket;
    words[entry + Entry.Link] = Entry.None;
    buckets[bucket] = this.latestByCode[code] = entry;
    if (3 * entries.length > Entry.Size * buckets.length) this.rehash();
    return entry;
  }

  link(entry: number, kind: LinkKind, cause: number, slot: number): void {
    const link = this.links.extend(Link.Size);
    const { words } = this.links;
    words[link + Link.Kind] = kind;
    words[link + Link.Cause] = cause;
    words[link + Link.Slot] = slot;
    words[link + Link.Next] = this.entries.words[entry + Entry.Link];
    this.entries.words[entry + Entry.Link] = link;
  }

  private rehash(): void {
    const { words, length } = this.entries;
    const buckets = new Int32Array(4 * this.buckets.length).fill(Entry.None);
    const mask = buckets.length - 1;
    for (let entry = 0; entry < length; entry += Entry.Size) {
      let bucket = hash(words[entry + Entry.Code], words[entry + Entry.Origin]) & mask;
      while (buckets[bucket] !== Entry.None) bucket = (bucket + 1) & mask;
      buckets[bucket] = entry;
      words[entry + Entry.Bucket] = bucket;
    }
    this.buckets = buckets.map((entry) => Math.max(entry, 0));
  }
}
