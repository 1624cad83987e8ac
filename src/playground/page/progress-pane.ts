// What may come next at the input's cursor, and the rules that are in progress there.
import { escapeControls } from '../../text/escape.js';
import type { CursorReport } from '../protocol.js';
import { button, element, placeholder } from './dom.js';
import type { Editor } from './editor.js';

type Report = CursorReport['rules'][number];

const GROUPS: readonly [string, (report: Report) => boolean][] = [
  ['In progress', ({ dot }) => dot > 0],
  ['Just completed', ({ dot }) => dot < 0],
  ['May begin here', ({ dot }) => dot === 0],
];

export class ProgressPane {
  readonly dom = element('div', { class: 'progress' });

  constructor(private readonly grammar: Editor) {}

  /** Shows a report, or why there is none. */
  show(report: CursorReport | string): void {
    if (typeof report === 'string') return this.dom.replaceChildren(placeholder(report));
    const { obstacle, expected, rules, rulesLeftOut } = report;
    if (obstacle) return this.show(obstacle);
    const lexemes = expected.map((name) => element('code', {}, escapeControls(name)));
    this.dom.replaceChildren(
      element('h3', {}, 'Expected next'),
      element('p', { class: 'expected' }, lexemes.length > 0 ? lexemes : 'Only the end of the input.'),
      ...GROUPS.flatMap(([title, belongs]) => {
        const items = rules.filter(belongs).map((rule) => this.#listItem(rule));
        return items.length > 0 ? [element('h3', {}, title), element('ul', {}, items)] : [];
      }),
      rulesLeftOut > 0 ? element('p', {}, `… and ${rulesLeftOut} more`) : '',
    );
  }

  #listItem({ rule: { lhs, rhs }, dot, origin, ruleSpan }: Report): HTMLElement {
    const matched = dot < 0 ? rhs.length : dot;
    const code = element(
      'code',
      {},
      element('span', { class: 'node' }, escapeControls(lhs)),
      escapeControls([' ::=', ...rhs.slice(0, matched), ''].join(' ')),
      element('b', {}, '•'),
      escapeControls(['', ...rhs.slice(matched)].join(' ')),
    );
    const link = ruleSpan ? button({ class: 'link' }, () => this.grammar.select(ruleSpan), code) : code;
    const item = element('li', {}, link, dot === 0 ? [] : element('small', {}, `from token ${origin + 1}`));
    item.onmouseenter = () => this.grammar.hover(ruleSpan);
    item.onmouseleave = () => this.grammar.hover();
    return item;
  }
}
