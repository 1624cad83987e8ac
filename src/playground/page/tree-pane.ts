// The tree as an outline. Only the rows in sight are in the document, so a tree of any size scrolls.
import { escapeControls } from '../../text/escape.js';
import type { TreeRow } from '../protocol.js';
import { element, placeholder } from './dom.js';
import type { Editor } from './editor.js';

// In pixels.
const ROW_HEIGHT = 22;
const INDENT = 16;
const MAX_INDENTED_DEPTH = 60;
const NONE = -1;

export class TreePane {
  readonly dom = element('div', { class: 'tree', role: 'tree', 'aria-label': 'Parse tree', tabindex: 0 });
  readonly #canvas = element('div', { role: 'none' });
  #rows: readonly TreeRow[] = [];
  /** The indexes of the rows that no folded row hides, ascending. */
  #unfolded: number[] = [];
  readonly #folded = new Set<number>();
  #current = NONE;
  #pointed = NONE;

  constructor(private readonly input: Editor) {
    const { dom } = this;
    dom.onscroll = () => this.#draw();
    new ResizeObserver(() => this.#draw()).observe(dom);
    dom.onmouseover = (event) => input.hover(this.#rows[rowOf(event)]);
    dom.onmouseleave = () => input.hover();
    dom.onblur = () => input.light('tree', []);
    dom.onkeydown = (event) => {
      if (this.#press(event.key)) event.preventDefault();
    };
    dom.onclick = (event) => {
      const index = rowOf(event);
      if (index === NONE) return;
      if ((event.target as Element).matches('.twisty')) this.#toggle(index);
      this.#choose(index);
    };
  }

  /** Without rows, the pane says `otherwise`. */
  show(rows: readonly TreeRow[], otherwise: string): void {
    // A fold lasts as long as edits leave its node where it was.
    for (const index of this.#folded) {
      const [old, row] = [this.#rows[index], rows[index]];
      if (old.type !== row?.type || old.depth !== row.depth || row.after === index + 1)
        this.#folded.delete(index);
    }
    this.#rows = rows;
    this.#current = this.#pointed = NONE;
    const content = rows.length > 0 ? this.#canvas : placeholder(otherwise);
    if (this.dom.firstChild !== content) this.dom.replaceChildren(content);
    this.#layOut();
  }

  /** Goes to the innermost row at the input's cursor. */
  follow(offset: number): void {
    const at = this.#rowAt(offset);
    const before = this.#rowAt(offset - 1);
    this.#goTo(before !== NONE && (at === NONE || this.#contains(at, before)) ? before : at);
  }

  /** Marks the innermost row of a character, and all of that row's text. */
  point(offset: number | undefined): void {
    const index = offset === undefined ? NONE : this.#rowAt(offset);
    if (index === this.#pointed) return;
    this.#pointed = index;
    this.input.hover(this.#rows[index]);
    this.#draw();
  }

  #rowAt(offset: number): number {
    return (
      this.#unfolded.findLast((i) => this.#rows[i].start <= offset && offset < this.#rows[i].end) ?? NONE
    );
  }

  #contains(outer: number, inner: number): boolean {
    return outer < inner && inner < this.#rows[outer].after;
  }

  #hasChildren(index: number): boolean {
    return this.#contains(index, index + 1);
  }

  /** Whether the key meant something. */
  #press(key: string): boolean {
    if (this.#rows.length === 0) return false;
    const index = Math.max(0, this.#current);
    const line = this.#unfolded.indexOf(this.#current);
    const page = Math.floor(this.dom.clientHeight / ROW_HEIGHT);
    const open = this.#hasChildren(index) && !this.#folded.has(index);
    const move = (lines: number): void =>
      this.#choose(this.#unfolded[Math.max(0, Math.min(this.#unfolded.length - 1, line + lines))]);
    const commands: Record<string, (() => void) | undefined> = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      PageDown: () => move(page),
      PageUp: () => move(-page),
      End: () => move(Infinity),
      Home: () => move(-Infinity),
      ArrowRight: () => (open ? move(1) : this.#toggle(index)),
      ArrowLeft: () => (open ? this.#toggle(index) : this.#choose(Math.max(0, this.#rows[index].parent))),
      ' ': () => this.#toggle(index),
      Enter: () => this.input.select(this.#rows[index]),
    };
    commands[key]?.();
    return key in commands;
  }

  #toggle(index: number): void {
    if (!this.#folded.delete(index) && this.#hasChildren(index)) this.#folded.add(index);
    this.#layOut();
  }

  #choose(index: number): void {
    this.#goTo(index);
    this.input.light('tree', [{ ...this.#rows[index], class: 'chosen' }]);
    this.input.reveal(this.#rows[index]);
  }

  #goTo(index: number): void {
    this.#current = index;
    if (index !== NONE) {
      const { dom } = this;
      const top = this.#unfolded.indexOf(index) * ROW_HEIGHT;
      dom.scrollTop = Math.min(top, Math.max(dom.scrollTop, top + 2 * ROW_HEIGHT - dom.clientHeight));
    }
    this.#draw();
  }

  #layOut(): void {
    this.#unfolded = [];
    for (let i = 0; i < this.#rows.length; i = this.#folded.has(i) ? this.#rows[i].after : i + 1) {
      this.#unfolded.push(i);
    }
    this.#canvas.style.height = `${this.#unfolded.length * ROW_HEIGHT}px`;
    this.#draw();
  }

  #draw(): void {
    const first = Math.max(0, Math.floor(this.dom.scrollTop / ROW_HEIGHT) - 1);
    const inSight = this.#unfolded.slice(first, first + Math.ceil(this.dom.clientHeight / ROW_HEIGHT) + 2);
    this.#canvas.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.#canvas.replaceChildren(...inSight.map((index) => this.#drawRow(index)));
    if (inSight.includes(this.#current))
      this.dom.setAttribute('aria-activedescendant', `row-${this.#current}`);
    else this.dom.removeAttribute('aria-activedescendant');
  }

  #drawRow(index: number): HTMLElement {
    const { type, text, repair, depth, start, end } = this.#rows[index];
    const kind = text === undefined ? 'node' : /^['"[/]/.test(type) ? 'literal' : 'lexeme';
    const saysMore = text !== undefined && repair !== 'missing' && type !== `'${text.slice(1, -1)}'`;
    const attributes = {
      id: `row-${index}`,
      role: 'treeitem',
      class: index === this.#pointed ? 'pointed' : '',
      style: `height: ${ROW_HEIGHT}px; --indent: ${Math.min(depth, MAX_INDENTED_DEPTH) * INDENT}px`,
      'data-index': index,
      'aria-level': depth + 1,
      'aria-selected': String(index === this.#current),
      ...(this.#hasChildren(index) && { 'aria-expanded': String(!this.#folded.has(index)) }),
    };
    return element(
      'div',
      attributes,
      element('span', { class: 'twisty' }),
      depth > MAX_INDENTED_DEPTH ? element('small', {}, `[${depth}]`) : [],
      repair === 'skipped' ? [] : element('span', { class: kind }, escapeControls(type)),
      saysMore ? element('span', {}, text) : [],
      repair ? element('em', {}, repair) : [],
      element('small', {}, `${start}..${end}`),
    );
  }
}

function rowOf({ target }: Event): number {
  return Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index ?? NONE);
}
