import { readFileSync } from 'node:fs';
import { parseHtml, select } from 'earleo/html';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { ourOutline, parse5Outline } from '../../bench/peers/html/outline.js';
import { inProject } from '../support/command.js';
import { mutated, savedForms } from '../support/mutation.js';

const sample = readFileSync(inProject('grammars/html/sample.html'), 'utf8');

function* nodesOf(root) {
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    yield node;
    for (const child of node.children?.toReversed() ?? []) pending.push(child);
  }
}

const textOf = (root) => [...nodesOf(root)].map((node) => (node.type === 'text' ? node.text : '')).join('');

function show(node) {
  if (node.type === 'text') return JSON.stringify(node.text);
  return node.type === 'element' ? `${node.name}(${node.children.map(show).join(' ')})` : `!${node.text}`;
}

const showBody = (text) => select(parseHtml(text), 'body')[0].children.map(show).join(' ');

test.each([
  sample,
  '',
  '<title>a</title><meta><p>b<link>',
  '<head></head> <link><body a=1><body a=2 b><html c>',
  '<p>a<div>b</p></br></div><h1><h2></h1>c',
  '<ul><li><div><li><ul><li></ul></ul><li><dl><dt><dd><p><dt>',
  '<table><col><caption><td><table><tr></table><th></tbody><tr><table>',
  '<p><table>',
  '<!doctype html><p><table>',
  '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN"><p><table>',
  '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "loose.dtd"><p><table>',
  '<td>a</td><tr>',
  '<select><optgroup><option><option><optgroup><input>',
  '<ruby>a<rt>b<rp>c</ruby>',
  '<p><b><i>a<p>b</b>c<table><td>d</table>e',
  '<dt><a></dt><dl>x',
  '<b>a<div>b<p>c</b>d</p>e</div>f',
  '<b><i>a<p>b</b>c',
  '<a id=x /><div><a href=y>b</a></div>',
  '<p><b><b><b><b><p>a',
  '<form><form><button><button>',
  '<svg viewBox=1><linearGradient/><title/><foreignObject><p></p></foreignObject><a><div>a',
  '<math><mi><b></b></mi></p>',
  '<template><tr><td><tr></template>',
  '<frameset><frame><frameset></frameset><noframes><p></noframes></frameset>',
  '</body></html><p>',
  `<a b=1 C='2'd="&amp;>" e = f/ g=&copy=1 h b=3 i=>`,
  '<a href=/><br/><div/><span>',
  '<script></scripts><p></SCRIPT ><textarea><p></textarea><noscript><p></noscript><plaintext></plaintext><p>',
  '<!--><p><!-- > <p> --!><p><? <p> <p></ <p> <p><!-- <p>',
])('gives the elements that parse5 gives for %j', (text) => {
  expect(ourOutline(parseHtml(text))).toBe(parse5Outline(parse(text)));
});

test.each([
  ['a &lt; b &notit; &#x1F600; &nope; <3 </x>c', '"a < b ¬it; 😀 &nope; <3 c"'],
  ['a<script>&lt;<b></script><textarea>\n&lt;<b></textarea>', '"a" script("&lt;<b>") textarea("<<b>")'],
  ['<pre>\r\n\ra</pre>', 'pre("\\na")'],
  ['a<!--b--><?c?><![CDATA[d>]]><svg><![CDATA[<e>]]>', '"a" !b !?c? ![CDATA[d>]] svg("<e>")'],
  ['<b>1<p>2</b>3</p>', 'b("1") p(b("2") "3")'],
  // The departures from WHATWG.
  ['a<b c="d>e', '"a<b c=\\"d>e"'],
  ['<table>a<div>b<tr>', 'table("a" div("b") tbody(tr()))'],
  ['<select><option><b>a', 'select(option(b("a")))'],
  ['a<script/>b', '"a" script() "b"'],
])('reads the body %j', (text, body) => {
  expect(showBody(text)).toBe(body);
});

test('gives spans, and marks the tags that it supplied', () => {
  const elements = select(parseHtml('<p>a<br><p>b</p><xmp>c'), '*');
  expect(
    elements.map(({ name, start, end, supplied }) => [name, start, end, supplied.start, supplied.end]),
  ).toEqual([
    ['html', 0, 22, true, true],
    ['head', 0, 0, true, true],
    ['body', 0, 22, true, true],
    ['p', 0, 8, false, true],
    ['br', 4, 8, false, false],
    ['p', 8, 16, false, false],
    ['xmp', 16, 22, false, true],
  ]);
});

test('takes inherited names as ordinary', () => {
  const [element] = select(parseHtml('<constructor __proto__=a constructor>'), 'constructor[__proto__=a]');
  expect(JSON.stringify(element.attributes)).toBe('{"__proto__":"a","constructor":""}');
});

test.each(Object.entries(savedForms(sample)))('reads its sample with %s', (_, saved) => {
  const document = parseHtml(saved);
  expect(ourOutline(document)).toBe(ourOutline(parseHtml(sample)));
  expect(textOf(document).trimEnd()).toBe(textOf(parseHtml(sample)).trimEnd());
});

test('reads a legacy encoding only if it is named or declared', () => {
  const bytes = (head) => Buffer.from(`${head}<p>\xe9`, 'latin1');
  expect(textOf(parseHtml(bytes(''), { encoding: 'latin1' }))).toBe('é');
  expect(textOf(parseHtml(bytes('<meta charset="koi8-r">')))).toBe('И');
  expect(textOf(parseHtml(bytes('<meta content="text/html; charset=iso-8859-1">')))).toBe('é');
  for (const head of ['', '<meta charset=utf-8>', '<meta charset=nonsense>'])
    expect(() => parseHtml(bytes(head))).toThrow(expect.objectContaining({ code: 'invalid-encoding' }));
});

test.each(['<div>x', '<b>x', '<table><td>x', '<b><p>x</b>', '<svg>x', '<i a><p>x'])(
  'reads %j 20,000 times over',
  (piece) => {
    const document = parseHtml(piece.repeat(20_000));
    expect(textOf(document)).toHaveLength(20_000);
    expect(select(document, 'html > body:not(* * *)')).toHaveLength(1);
  },
);

/** Whether children lie within their parent and in order. */
function spansNest(document) {
  return [...nodesOf(document)].every(({ start, end, children = [] }) =>
    [start, ...children.flatMap((child) => [child.start, child.end]), end].every(
      (offset, i, offsets) => i === 0 || offsets[i - 1] <= offset,
    ),
  );
}

test('keeps all the text of any soup of tags, in order', () => {
  const names =
    `html head body frameset frame meta template p div b i a span ul li dd h1 table caption col colgroup
    tbody tr td select option optgroup ruby rt svg math desc br hr input button object form nobr`.split(
      /\s+/,
    );
  const tag = fc.constantFrom(
    ...names.flatMap((name) => [`<${name}>`, `<${name}>`, `</${name}>`, `<${name}/>`]),
  );
  const misnesting = fc.constantFrom('<b>', '<i>', '<a>', '<div>', '<span>', '</b>', '</i>', '</div>');
  const piece = fc.oneof(tag, tag, misnesting, fc.constantFrom('x', 'y', ' ', '<!---->', '<!doctype>'));
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const document = parseHtml(pieces.join(''));
    return textOf(document) === pieces.filter((piece) => piece[0] !== '<').join('') && spansNest(document);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('gives a tree for any damaged page', () => {
  const insertions = [
    ...'<>/="\'!-& \r\ufeff\0',
    '</',
    '<!--',
    '<![CDATA[',
    '<script>',
    '<title',
    '</table>',
  ];
  fc.assert(
    fc.property(mutated(sample, insertions), (text) => spansNest(parseHtml(text))),
    { seed: 1, numRuns: 1000 },
  );
});
