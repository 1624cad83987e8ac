import type { HtmlDocument, HtmlElement } from './nodes.js';

/** A set of the elements of an index: 1 for each member, else 0. */
export type ElementSet = Uint8Array;

/** The elements at and under a root, numbered in document order. -1 stands for no element. */
export class ElementIndex {
  readonly elements: HtmlElement[] = [];
  readonly parents: number[] = [];
  readonly previousSiblings: number[] = [];

  constructor(root: HtmlDocument | HtmlElement) {
    const path = [
      { parent: -1, previous: -1, rest: (root.type === 'element' ? [root] : root.children).values() },
    ];
    for (let level = path.at(-1); level; level = path.at(-1)) {
      const node = level.rest.next().value;
      if (node === undefined) path.pop();
      else if (node.type === 'element') {
        this.parents.push(level.parent);
        this.previousSiblings.push(level.previous);
        level.previous = this.elements.push(node) - 1;
        path.push({ parent: level.previous, previous: -1, rest: node.children.values() });
      }
    }
  }

  where(test: (element: HtmlElement, number: number) => unknown): ElementSet {
    const set = new Uint8Array(this.elements.length);
    this.elements.forEach((element, i) => (set[i] = test(element, i) ? 1 : 0));
    return set;
  }

  /** The elements from which one or more `links` lead into `set`. Links lead backwards, so one pass is enough. */
  reaching(set: ElementSet, links: readonly number[]): ElementSet {
    const result = new Uint8Array(set.length);
    links.forEach((link, i) => (result[i] = link < 0 ? 0 : set[link] | result[link]));
    return result;
  }

  /** The place of each element among its siblings, or those of its name, from 1. */
  positions(fromEnd: boolean, ofType: boolean): number[] {
    const { elements, parents } = this;
    const positions = new Array<number>(elements.length);
    const counts = new Map<string | number, number>();
    for (let step = 0; step < elements.length; step++) {
      const i = fromEnd ? elements.length - 1 - step : step;
      const group = ofType ? `${parents[i]} ${elements[i].name}` : parents[i];
      counts.set(group, (positions[i] = (counts.get(group) ?? 0) + 1));
    }
    return positions;
  }
}
