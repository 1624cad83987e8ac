// What the two editors have in common: a heading, the text, spans lit in it, and a list of its problems.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { DecorationSet } from '@codemirror/view';
import { escapeControls } from '../../text/escape.js';
import type { Span } from '../../text/span.js';
import type { Problem } from '../protocol.js';
import { button, element } from './dom.js';

export interface Light extends Span {
  readonly class: string;
}

const setLights = StateEffect.define<DecorationSet>();
const lights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lit, { effects, changes }) =>
    effects.find((effect) => effect.is(setLights))?.value ?? lit.map(changes),
  provide: (field) => EditorView.outerDecorations.from(field),
});

export class Editor {
  readonly dom: HTMLElement;
  readonly view: EditorView;
  readonly #status = element('span', { class: 'status', role: 'status' });
  readonly #problems = element('ul', { class: 'problems' });
  readonly #layers = new Map<string, readonly Light[]>();

  constructor(title: string, extensions: Extension, onEdit: () => void, ...tools: HTMLElement[]) {
    this.view = new EditorView({
      extensions: [
        EditorView.contentAttributes.of({ 'aria-label': title }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.#layers.clear();
          onEdit();
        }),
        extensions,
        lineNumbers(),
        highlightSpecialChars({ render: specialCharacter }),
        history(),
        lights,
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      ],
    });
    const heading = element('header', {}, element('h2', {}, title), tools, this.#status);
    this.dom = element(
      'section',
      { id: title.toLowerCase(), class: 'editor' },
      heading,
      this.view.dom,
      this.#problems,
    );
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It can be undone, like any edit. */
  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    const annotations = isolateHistory.of('full');
    this.view.dispatch({ changes, annotations, selection: { anchor: 0 }, scrollIntoView: true });
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Lights some spans, in place of those that were last lit for the same purpose. */
  light(purpose: string, spans: readonly Light[]): void {
    this.#layers.set(purpose, spans);
    const marks = [...this.#layers.values()].flat().flatMap((light) => {
      const { from, to } = this.#rangeOf(light);
      return from < to ? Decoration.mark({ class: light.class }).range(from, to) : [];
    });
    this.view.dispatch({ effects: setLights.of(Decoration.set(marks, true)) });
  }

  /** Lights what the pointer is on elsewhere, or nothing. */
  hover(span?: Span): void {
    this.light('hover', span ? [{ ...span, class: 'hovered' }] : []);
  }

  /** Scrolls the editor, but not the page, to a span that is out of sight. */
  reveal(span: Span): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(this.#rangeOf(span).from);
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight) {
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
    }
  }

  /** Selects a span, and takes the focus. */
  select(span: Span): void {
    const { from, to } = this.#rangeOf(span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  /** Underlines and lists the problems. Without errors, the status is `summary`. */
  report(problems: readonly Problem[], summary: string, tone: 'good' | 'warning' | 'none'): void {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    this.#status.textContent = errors === 0 ? summary : errors === 1 ? '1 error' : `${errors} errors`;
    this.#status.dataset.tone = errors === 0 ? tone : 'error';
    this.#problems.replaceChildren(...problems.map((problem) => this.#listItem(problem)));
    const diagnostics = problems.flatMap(({ span, severity, message }) =>
      span ? { ...this.#rangeOf(span), severity, message } : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  #listItem({ severity, message, help, span }: Problem): HTMLElement {
    const words = element('span', {}, message, help ? element('small', {}, help) : []);
    if (!span) return element('li', { class: severity }, words);
    const { from } = this.#rangeOf(span);
    const line = this.view.state.doc.lineAt(from);
    const place = button(
      { class: 'link' },
      () => this.select(span),
      `${line.number}:${from - line.from + 1}`,
    );
    return element('li', { class: severity }, place, words);
  }

  /** A span may come from a text that has been edited since. */
  #rangeOf({ start, end }: Span): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }
}

/** An escape, since many fonts lack the pictures of controls. */
function specialCharacter(code: number): HTMLElement {
  return element('small', { class: 'cm-specialChar' }, escapeControls(String.fromCodePoint(code)));
}
