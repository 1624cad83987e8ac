import { button, element } from './dom.js';

/** Panes of which one is shown, by the keyboard conventions of ARIA's tabs. */
export class Tabs<Title extends string> {
  readonly dom: HTMLElement;
  readonly #tabs = new Map<Title, { readonly tab: HTMLElement; readonly panel: HTMLElement }>();
  #current: Title;

  constructor(
    panes: Readonly<Record<Title, HTMLElement>>,
    private readonly onShow: () => void,
  ) {
    const titles = Object.keys(panes) as Title[];
    const list = element('div', { role: 'tablist', 'aria-label': 'Views' });
    this.dom = element('section', { class: 'tabs' }, list);
    titles.forEach((title, index) => {
      const [tabId, panelId] = [`tab-${index}`, `panel-${index}`];
      const tab = button({ role: 'tab', id: tabId, 'aria-controls': panelId }, () => this.show(title), title);
      const panel = element('div', { role: 'tabpanel', id: panelId, 'aria-labelledby': tabId }, panes[title]);
      tab.onkeydown = (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1, Home: -index, End: -index - 1 }[event.key];
        if (step === undefined) return;
        event.preventDefault();
        const next = titles.at((index + step) % titles.length)!;
        this.show(next);
        this.#tabs.get(next)!.tab.focus();
      };
      this.#tabs.set(title, { tab, panel });
      list.append(tab);
      this.dom.append(panel);
    });
    this.#current = titles[0];
    this.#draw();
  }

  get current(): Title {
    return this.#current;
  }

  show(title: Title): void {
    this.#current = title;
    this.#draw();
    this.onShow();
  }

  /** Puts a mark on a tab that has something to tell. */
  flag(title: Title, on: boolean): void {
    this.#tabs.get(title)!.tab.classList.toggle('flagged', on);
  }

  #draw(): void {
    for (const [title, { tab, panel }] of this.#tabs) {
      panel.hidden = title !== this.#current;
      tab.ariaSelected = String(!panel.hidden);
      tab.tabIndex = panel.hidden ? -1 : 0;
    }
  }
}
