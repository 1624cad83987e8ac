// The pages of the manual, as Markdown sees them: code blocks, links and headings.
import { readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';
import { inProject } from '../support/command.js';

export interface Block {
  /** The first word of the info string. */
  readonly kind: string;
  /** The rest of the info string. */
  readonly attributes: string;
  /** With its last line break. */
  readonly code: string;
  readonly line: number;
  /** Whether only blank lines part it from the block before. */
  readonly adjoins: boolean;
}

export interface Page {
  readonly path: string;
  readonly blocks: readonly Block[];
  readonly links: readonly string[];
  readonly anchors: readonly string[];
}

export function readPage(path: string, markdown = readFileSync(inProject(path), 'utf8')): Page {
  const blocks: Block[] = [];
  const links: string[] = [];
  const anchors: string[] = [];
  let previous = '';
  let fence = -1;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'link' || token.type === 'image') links.push(token.href);
    if (token.type === 'heading') anchors.push(anchorOf(token.text));
    if (token.type === 'code') {
      const [kind, ...attributes] = (token.lang ?? '').split(' ');
      // A block in a list has lost its indentation, so only its first line can be searched for.
      const whole = markdown.indexOf(token.raw, fence + 1);
      fence = whole >= 0 ? whole : markdown.indexOf(token.raw.split('\n')[0], fence + 1);
      blocks.push({
        kind,
        attributes: attributes.join(' '),
        code: `${token.text}\n`,
        line: markdown.slice(0, fence).split('\n').length,
        adjoins: previous === 'code',
      });
    }
    if (token.type !== 'space') previous = token.type;
  });
  return { path, blocks, links, anchors };
}

export function readManual(): Page[] {
  const names = readdirSync(inProject('docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)].map((path) => readPage(path));
}

/** As GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}
