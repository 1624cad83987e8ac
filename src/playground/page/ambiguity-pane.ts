// One ambiguous stretch at a time: its readings side by side, each in the colour that its rule is lit in.
import type { Span } from '../../text/span.js';
import type { DrawnAmbiguity, DrawnReading } from '../protocol.js';
import { button, element, placeholder, toDom } from './dom.js';
import type { Editor } from './editor.js';

export class AmbiguityPane {
  readonly dom = element('div', { class: 'ambiguity' });
  readonly #stretches = element('select', { 'aria-label': 'Ambiguous stretch' });
  readonly #detail = element('div');
  #ambiguities: readonly DrawnAmbiguity[] = [];

  constructor(
    private readonly grammar: Editor,
    private readonly input: Editor,
  ) {
    this.dom.append(this.#stretches, this.#detail);
    this.#stretches.onchange = () => {
      this.#draw();
      this.reveal();
    };
    this.dom.onmouseover = (event) => input.hover(spanOf(event));
    this.dom.onmouseleave = () => input.hover();
    this.dom.onclick = (event) => {
      const span = spanOf(event);
      if (span) input.select(span);
    };
  }

  /** Without ambiguities, the pane says `otherwise`. */
  show(ambiguities: readonly DrawnAmbiguity[], otherwise: string): void {
    this.#ambiguities = ambiguities;
    this.#stretches.hidden = ambiguities.length < 2;
    this.#stretches.replaceChildren(
      ...ambiguities.map(({ headline }, i) =>
        element('option', {}, `${i + 1} of ${ambiguities.length}: ${headline}`),
      ),
    );
    this.#detail.replaceChildren(placeholder(otherwise));
    this.#draw();
  }

  /** Scrolls the editors to the stretch and to its first rule. */
  reveal(): void {
    const ambiguity = this.#chosen;
    if (!ambiguity) return;
    this.input.reveal(ambiguity);
    const { ruleSpan } = ambiguity.readings[0];
    if (ruleSpan) this.grammar.reveal(ruleSpan);
  }

  get #chosen(): DrawnAmbiguity | undefined {
    return this.#ambiguities[this.#stretches.selectedIndex];
  }

  #draw(): void {
    const ambiguity = this.#chosen;
    const readings = ambiguity?.readings ?? [];
    this.input.light('ambiguity', ambiguity ? [{ ...ambiguity, class: 'ambiguous' }] : []);
    this.grammar.light(
      'ambiguity',
      readings.flatMap(({ ruleSpan }, i) => (ruleSpan ? { ...ruleSpan, class: `lit reading-${i}` } : [])),
    );
    if (!ambiguity) return;
    const widest = Math.max(...readings.map(({ drawing }) => Number(drawing.attributes.width)));
    this.#detail.replaceChildren(
      element('h3', {}, ambiguity.headline),
      element(
        'div',
        { class: 'readings', style: `--widest: ${widest}px` },
        readings.map((reading, index) => this.#figure(reading, index)),
      ),
      element('p', { class: 'fix' }, element('strong', {}, 'Suggested fix'), ambiguity.help),
    );
  }

  #figure({ rule, ruleSpan, drawing }: DrawnReading, index: number): HTMLElement {
    const code = element('code', {}, rule);
    const link = ruleSpan ? button({ class: 'link' }, () => this.grammar.select(ruleSpan), code) : code;
    const caption = element('figcaption', {}, element('strong', {}, `Reading ${index + 1}`), link);
    return element('figure', { class: `reading-${index}` }, caption, element('div', {}, toDom(drawing)));
  }
}

function spanOf({ target }: Event): Span | undefined {
  const place = (target as Element).closest<SVGElement>('[data-start]')?.dataset;
  return place && { start: Number(place.start), end: Number(place.end) };
}
