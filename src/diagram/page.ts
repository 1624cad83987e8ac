import type { Parts } from '../grammar/link.js';
import { escapeControls } from '../text/escape.js';
import style from './diagrams.css?bundled';
import { htmlPage, tag, toHtml } from './markup.js';
import { diagramSections } from './sections.js';

/** The diagrams of a grammar as one page, which has no script. */
export function diagramPage(parts: Parts, name: string): string {
  const title = escapeControls(name);
  const main = tag('main', { class: 'diagrams' }, tag('h1', {}, title), diagramSections(parts));
  return htmlPage({ title, style, body: toHtml(main) });
}
