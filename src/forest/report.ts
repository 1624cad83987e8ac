// From the ambiguous nodes that a survey found to what users are told.
import type { SetId } from '../recognizer/worklist.js';
import type { Ambiguity, Reading } from '../text/ambiguity.js';
import { AmbiguityError } from '../text/errors.js';
import { formatPlace } from '../text/excerpt.js';
import type { HeldText } from '../text/held-text.js';
import { positionIn } from '../text/locate.js';
import type { Span } from '../text/span.js';
import { Causes } from './causes.js';
import { Choices } from './choices.js';
import { Derivations } from './derivations.js';
import type { Derivation } from './derivations.js';
import { MAX_READINGS_SHOWN, quoteSpan, renderAmbiguity } from './message.js';
import type { Shown } from './message.js';
import type { Nodes } from './nodes.js';
import { Stretch } from './stretch.js';
import type { Site, Survey } from './survey.js';

export const DEFAULT_AMBIGUITIES = 10;
const MAX_READINGS = 10;
const MAX_OTHER_PLACES = 3;

/** A site, and the text that is reported for it. */
interface Located extends Span {
  readonly site: Site;
}

/** The error for a survey that found at least one site. */
export function ambiguityError({ sites, nodes }: Survey, text: HeldText): AmbiguityError {
  const ambiguities = new Report(sites, nodes, text).ambiguities(DEFAULT_AMBIGUITIES);
  const apart: Ambiguity[] = [];
  for (const next of ambiguities) {
    if (apart.every(({ start, end }) => next.end <= start || next.start >= end)) apart.push(next);
  }
  const [first, ...others] = apart;
  const places = others.slice(0, MAX_OTHER_PLACES).map(({ start }) => formatPlace(text.place(start)));
  if (others.length > places.length) places.push('…');
  const note = places.length === 0 ? '' : `\nnote: also ambiguous at ${places.join(', ')}`;
  return new AmbiguityError({
    message: first.message + note,
    place: text.place(first.start, first.end),
    ambiguities,
  });
}

export class Report {
  private readonly derivations: Derivations;
  private readonly located: readonly Located[];

  /** `onReading` hears of each reading made, and of what it stands for. */
  constructor(
    sites: readonly Site[],
    nodes: Nodes,
    private readonly text: HeldText,
    private readonly onReading?: (reading: Reading, derivation: Derivation) => void,
  ) {
    this.derivations = new Derivations(new Choices(nodes));
    // The sort is stable, and a survey meets the outer of two nodes first.
    this.located = sites
      .map((site) => this.locate(site))
      .sort((a, b) => a.end - a.start - (b.end - b.start) || a.start - b.start);
  }

  /** The shortest first, then the leftmost. */
  ambiguities(limit: number): Ambiguity[] {
    const { helpers, nodes } = this.derivations;
    const found: Ambiguity[] = [];
    const seen = new Set<string>();
    for (const located of this.located) {
      if (found.length >= limit) break;
      const { start, end, site } = located;
      // The levels of a precedenced rule are one symbol, and the outermost has the readings of all.
      const symbol = helpers.isPart(site.symbol)
        ? site.symbol
        : `<${nodes.grammar.table.symbols[site.symbol].name}`;
      const key = `${start} ${end} ${symbol}`;
      if (!seen.has(key)) found.push(this.describe(located));
      seen.add(key);
    }
    return found;
  }

  private locate(site: Site): Located {
    const { derivations } = this;
    derivations.nodes.trim();
    if (!derivations.helpers.isSequence(site.symbol)) return { site, ...derivations.spanOf(site) };
    return { site, ...derivations.spanOf({ origin: this.stretchAt(site).origin, end: site.nodeEnd }) };
  }

  private stretchAt({ symbol, dotted, origin, end, nodeEnd }: Site): Stretch {
    const { nodes } = this.derivations;
    const match = nodes.find(symbol, origin, end);
    return new Stretch(this.derivations, dotted === null ? match : nodes.item(dotted, origin, nodeEnd));
  }

  private describe({ site, start, end }: Located): Ambiguity {
    const { derivations, text } = this;
    const { nodes } = derivations;
    nodes.trim();
    const isStretch = derivations.helpers.isSequence(site.symbol);
    const all = isStretch
      ? this.stretchAt(site).ways()
      : derivations.of(nodes.find(site.symbol, site.origin, site.end));
    const ways: Derivation[] = [];
    for (const way of all) if (ways.push(way) > MAX_READINGS) break;

    const quoteText = (origin: SetId, end: SetId): string =>
      quoteSpan(text, derivations.spanOf({ origin, end }));
    const ambiguity = {
      symbol: nodes.grammar.table.symbols[site.symbol].name,
      start,
      end,
      ...positionIn(text.file(), start),
      readings: ways.slice(0, MAX_READINGS).map((way) => this.reading(way)),
      hasMoreReadings: ways.length > MAX_READINGS,
      ...new Causes(derivations, quoteText).diagnose(ways[0], ways[1], isStretch),
    };
    const shown = ways.slice(0, MAX_READINGS_SHOWN).map((way): Shown => {
      let inner = way;
      while (!isStretch && inner.children.length === 1 && typeof inner.children[0].match !== 'string')
        inner = derivations.first(inner.children[0].match);
      return { ...this.show(way), inner: inner === way ? undefined : this.show(inner) };
    });
    const isPart = derivations.helpers.isPart(site.symbol) && derivations.writtenRule(ways[0]).rhs.length > 1;
    return { ...ambiguity, message: renderAmbiguity(ambiguity, shown, isPart, text) };
  }

  private show(derivation: Derivation): Shown {
    return { ...this.spell(derivation), isToken: derivation.children.map(({ match }) => match === 'token') };
  }

  private reading(derivation: Derivation): Reading {
    const reading = this.spell(derivation);
    this.onReading?.(reading, derivation);
    return reading;
  }

  private spell(derivation: Derivation): Reading {
    const { derivations } = this;
    const children = derivation.children.map((child) => ({
      symbol: derivations.nameOf(child),
      ...derivations.spanOf(child),
    }));
    return { ...derivations.describeRule(derivation), children };
  }
}
