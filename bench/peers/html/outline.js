// The element tree of a page as one string, from either parser: names, attributes and nesting.

/** Of a tree from `parseHtml`. */
export const ourOutline = (document) =>
  outline(
    document,
    (node) => node.children && [node.name, Object.entries(node.attributes ?? {}), node.children],
  );

/** Of a tree from parse5, which keeps a template's children apart, and the prefix of `xlink:href`. */
export const parse5Outline = (document) =>
  outline(
    document,
    ({ tagName, attrs = [], childNodes, content }) =>
      childNodes && [
        tagName,
        attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
        content?.childNodes ?? childNodes,
      ],
  );

/** `open` gives the name, attributes and children of a node that can have children. */
function outline(root, open) {
  let text = '';
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node === ')') text += node;
    const [name = '', attributes, children] = open(node) ?? [];
    if (!children) continue;
    const pairs = attributes.map(([key, value]) => ` ${key}=${JSON.stringify(value)}`);
    text += `(${name}${pairs.sort().join('')}`;
    pending.push(')');
    for (const child of children.toReversed()) pending.push(child);
  }
  return text;
}
