// HTML and SVG as plain data, which a worker can post. A string is always text, so nothing in a grammar or
// an input can become an element.

export type Attributes = Readonly<Record<string, string | number>>;

export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Markup[];
}

export type Markup = Tag | string;

export function tag(name: string, attributes: Attributes = {}, ...content: (Markup | Markup[])[]): Tag {
  return { name, attributes, children: content.flat() };
}

export function toHtml(markup: Markup): string {
  if (typeof markup === 'string') return escapeHtml(markup);
  const { name, attributes, children } = markup;
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`);
  return `<${name}${written.join('')}>${children.map(toHtml).join('')}</${name}>`;
}

/** A whole page that may load nothing. `style`, `body` and `policy` are trusted, and written as they are. */
export function htmlPage(page: { title: string; style: string; body: string; policy?: string }): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; ${page.policy ?? ''}">
<title>${escapeHtml(page.title)}</title>
<style>${page.style}</style>
</head>
<body>
${page.body}
</body>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
