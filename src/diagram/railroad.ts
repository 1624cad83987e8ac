// The alternatives of one symbol as a railroad diagram.
import railroad, { Options } from '@prantlf/railroad-diagrams/lib/index.mjs';
import type { FakeSVG as Track } from '@prantlf/railroad-diagrams/lib/index.mjs';
import type { Alternative, Expression, Reference, Repeat } from '../notation/ast.js';
import { spell } from '../notation/spell.js';
import { codePointStart, escapeControls } from '../text/escape.js';
import { displayWidth } from '../text/width.js';
import { tag } from './markup.js';
import type { Tag } from './markup.js';

const { Choice, Comment, Diagram, Group, NonTerminal, OneOrMore, Optional, Sequence, Skip, Stack, Terminal } =
  railroad;

/** In pixels. A longer sequence is shared among rows of like width. */
const ROW_WIDTH = 720;
const ITEM_GAP = 20;
/** The library takes the branches of a choice as arguments, and the stack holds only so many. */
const MAX_BRANCHES = 1000;
const MAX_LABEL_LENGTH = 64;

/** Where the use of a symbol leads, and whether the symbol is lexical. A parameter leads nowhere. */
export type Follow = (use: Reference) => { readonly id: string; readonly lexical: boolean } | undefined;

export function drawRailroad(alternatives: readonly Alternative[], follow: Follow, description: string): Tag {
  function track(expression: Expression, adverbs: Alternative['adverbs'] = {}): Track {
    switch (expression.kind) {
      case 'literal':
        return box(Terminal, 'literal', expression.spelling);
      case 'symbol': {
        const target = follow(expression);
        const label = expression.args || expression.full ? spell(expression) : expression.name;
        const href = target && `#${target.id}`;
        return target?.lexical ? box(Terminal, 'lexeme', label, href) : box(NonTerminal, 'rule', label, href);
      }
      case 'hidden':
        return sequence(expression.items);
      case 'group':
        return choice(expression.alternatives.map(sequence));
      case 'repeat':
        return repetition(expression, adverbs);
      case 'except':
        return Group(track(expression.item), `except ${shorten(spell(expression.without))}`);
    }
  }

  function repetition({ item, min, max }: Repeat, { separator, proper }: Alternative['adverbs']): Track {
    if (max === 0) return Skip();
    let loop = track(item);
    if (separator) {
      loop = OneOrMore(loop, track(separator));
      if (!proper) loop = Sequence(loop, Optional(track(separator)));
    } else if (max !== 1) loop = OneOrMore(loop, countOf(min, max));
    return min === 0 ? Optional(loop) : loop;
  }

  function sequence(items: readonly Expression[]): Track {
    return inRows(items.map((item) => track(item)));
  }

  const tracks = alternatives.map(({ items, adverbs }) =>
    items.length === 1 ? track(items[0], adverbs) : sequence(items),
  );
  const svg = toMarkup(Diagram(choice(tracks)).format(6));
  return { ...svg, attributes: { ...svg.attributes, role: 'group', 'aria-label': description } };
}

function choice(tracks: readonly Track[]): Track {
  if (tracks.length === 1) return tracks[0];
  if (tracks.length <= MAX_BRANCHES) return Choice(0, ...tracks);
  const half = tracks.length >> 1;
  return Choice(0, choice(tracks.slice(0, half)), choice(tracks.slice(half)));
}

function inRows(tracks: readonly Track[]): Track {
  if (tracks.length <= 1) return tracks[0] ?? Skip();
  const total = tracks.reduce((sum, { width }) => sum + width + ITEM_GAP, 0);
  const share = total / Math.ceil(total / ROW_WIDTH);
  const byRow: Track[][] = [];
  let left = 0;
  for (const track of tracks) {
    (byRow[Math.floor((left + track.width / 2) / share)] ??= []).push(track);
    left += track.width + ITEM_GAP;
  }
  // A very wide track leaves holes.
  const rows = Object.values(byRow);
  return rows.length === 1 ? Sequence(...tracks) : Stack(...rows.map((row) => Sequence(...row)));
}

function countOf(min: number, max: number | null): Track | undefined {
  if (max === null) return min > 1 ? Comment(`${min} or more times`) : undefined;
  return Comment(min === max ? `${max} times` : min > 1 ? `${min} to ${max} times` : `at most ${max} times`);
}

function box(shape: typeof Terminal, kind: string, text: string, href?: string): Track {
  const label = shorten(text);
  const track = shape(label, { href, title: label === text ? undefined : escapeControls(text) });
  // The library takes every UTF-16 unit for one cell.
  track.width += (displayWidth(label) - label.length) * Options.CHAR_WIDTH;
  track.attrs.class = kind;
  return track;
}

function shorten(text: string): string {
  if (text.length <= MAX_LABEL_LENGTH) return escapeControls(text);
  return `${escapeControls(text.slice(0, codePointStart(text, MAX_LABEL_LENGTH)))}…`;
}

function toMarkup({ tagName, attrs: { 'xlink:href': href, ...attributes }, children }: Track): Tag {
  const content = [children].flat().map((child) => (typeof child === 'string' ? child : toMarkup(child)));
  return tag(tagName, href === undefined ? attributes : { ...attributes, href }, content);
}
