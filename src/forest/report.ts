import { spellRule } from '../grammar/spelling.js';
import type { Ambiguity } from '../text/ambiguity.js';
import { AmbiguityError } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { formatPlace } from '../text/excerpt.js';
import type { HeldText } from '../text/held-text.js';
import { positionIn } from '../text/locate.js';
import type { Survey } from './survey.js';

/** The error for a survey that found at least one site. */
export function ambiguityError({ sites, choices, nodes }: Survey, text: HeldText): AmbiguityError {
  const { chart, grammar } = nodes;
  const { symbol, origin, end } = sites.reduce((a, b) => (b.end - b.origin <= a.end - a.origin ? b : a));
  const place = text.place(chart.startAfter(origin), chart.endOf(end));
  const readings = choices.items(nodes.find(symbol, origin, end)).map(({ dotted }) => ({
    rule: spellRule(grammar.table.written[grammar.rule(dotted).written]),
    children: [],
  }));
  const { name } = grammar.table.symbols[symbol];
  const ambiguity: Ambiguity = {
    symbol: name,
    start: place.start,
    end: place.end,
    ...positionIn(place.file, place.start),
    readings,
  };
  const stretch = quote(text.slice(Math.max(place.start, text.start), place.end));
  const message = `${formatPlace(place)}: ${stretch} can be read as <${name}> in several ways`;
  return new AmbiguityError({ message, place, ambiguities: [ambiguity] });
}
