import type { Attributes, Markup } from '../../diagram/markup.js';

const SVG = 'http://www.w3.org/2000/svg';
const HTML = 'http://www.w3.org/1999/xhtml';

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...content: (Node | string | readonly (Node | string)[])[]
): HTMLElementTagNameMap[Name] {
  return fill(document.createElement(name), attributes, content.flat());
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...content: (Node | string)[]
): HTMLElement {
  return Object.assign(element('button', { type: 'button', ...attributes }, content), { onclick: onClick });
}

/** What a pane says when it has nothing to show. */
export function placeholder(text: string): HTMLElement {
  return element('p', { class: 'placeholder' }, text);
}

export function toDom(markup: Markup, outer = HTML): Node | string {
  if (typeof markup === 'string') return markup;
  const namespace = markup.name === 'svg' ? SVG : outer;
  const children = markup.children.map((child) => toDom(child, namespace));
  return fill(document.createElementNS(namespace, markup.name), markup.attributes, children);
}

function fill<E extends Element>(parent: E, attributes: Attributes, children: readonly (Node | string)[]): E {
  for (const [key, value] of Object.entries(attributes)) parent.setAttribute(key, String(value));
  for (const child of children) parent.append(child);
  return parent;
}
