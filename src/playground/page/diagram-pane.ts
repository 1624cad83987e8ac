import type { Tag } from '../../diagram/markup.js';
import { element, placeholder, toDom } from './dom.js';

export class DiagramPane {
  readonly dom = element('div', { class: 'diagrams' });

  constructor() {
    // The URL's fragment holds the state, so links are followed by hand.
    this.dom.onclick = (event) => {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      if (!href) return;
      event.preventDefault();
      const section = document.getElementById(href.slice(1));
      section?.setAttribute('tabindex', '-1');
      section?.scrollIntoView();
      section?.focus();
    };
  }

  /** Shows the diagrams, or why there are none. */
  show(sections: readonly Tag[] | string): void {
    if (typeof sections === 'string') this.dom.replaceChildren(placeholder(sections));
    else this.dom.replaceChildren(...sections.map((section) => toDom(section)));
  }
}
