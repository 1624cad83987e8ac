// The full-size grammars in the notations of standards.
import { compile, walk } from 'earleo';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const read = (file) => readFileSync(new URL(`../../grammars/${file}`, import.meta.url), 'utf8');

/** The texts of the nodes of one type in the first parse. */
function textsOf(grammar, input, type) {
  const texts = [];
  walk(grammar.tree(input, { ambiguity: 'first' }), {
    enter: (node) => void (node.type === type && texts.push(input.slice(node.start, node.end))),
  });
  return texts;
}

const DANGLING_ELSE = 'program p; begin if a then if b then c else d end.';

describe.each([
  {
    file: 'abnf/mail.abnf',
    found: [
      ['A (b (c) \\)) <d@e.f>, "g h"@[1.2.3.4]', 'comment', ['(b (c) \\))', '(c)']],
      ['Team: a@b, J. Doe <@x,@y:c@d>;, e\r\n @f', 'plain-address', [' a@b', 'c@d', ' e\r\n @f']],
      ['a.b(x)@c . d', 'domain', ['c . d']],
      ['Nobody:(none);', 'display-name', ['Nobody']],
    ],
    rejected: ['a(b(c)@d', 'a..b@c', 'a@b\r\nc', 'a b@c', '<a@b', ''],
  },
  {
    file: 'ebnf/xml.ebnf',
    found: [
      ['<a b="&#x41;" c=\'"\'>x]]&amp;y<é/><![CDATA[]]]]></a>', 'Text', ['x]]', 'y']],
      ['<?xml version="1.0" standalone=\'no\'?>\n\n<?xml-x a?b??><a/><!--a-b-->', 'Target', ['xml-x']],
      [
        `<!DOCTYPE a PUBLIC "p" 's' [<!ELEMENT a (b, (c | d)*)+><!ELEMENT b (#PCDATA | c)*>
         <!ATTLIST a i ID #IMPLIED k (x | 1) "x"><!ENTITY % e "&f;"> %e; <!NOTATION n PUBLIC "n">]><a/>`,
        'Model',
        ['(b, (c | d)*)+', '(#PCDATA | c)*'],
      ],
    ],
    rejected: [
      '<a>]]></a>',
      '<a><!-- -- --></a>',
      '<a><!-- ---></a>',
      '<a/><?XmL ?>',
      '<a b="<"/>',
      '<a/><b/>',
      '<1/>',
      '<a>\0</a>',
    ],
  },
  {
    file: 'ebnf/pascal.ebnf',
    options: { tokens: ['name', 'whole number', 'real number', 'string'], skip: ['blank', 'comment'] },
    found: [
      [read('ebnf/sample.pas'), 'real number', ['1.5e+2']],
      [DANGLING_ELSE, 'if statement', ['if a then if b then c else d', 'if b then c else d']],
      ['program p; begin ifx := 1 {a} (*b*) end.', 'name', ['p', 'ifx']],
    ],
    rejected: ['program p; begin end := 1 end.', 'program p; begin a := 1 2 end.', 'program p; be gin end.'],
  },
  {
    file: 'bnf/sample.bnf',
    found: [['1+-20*(3)', 'factor', ['1', '-20', '(3)', '3']]],
    rejected: ['1+', '1 + 2'],
  },
])('$file', ({ file, options, found, rejected }) => {
  const grammar = compile(read(file), { notation: file.split('.')[1], ...options });
  const printed = compile(grammar.toSlif());

  test('has no warnings', () => {
    expect([...grammar.warnings, ...printed.warnings]).toEqual([]);
  });

  test.each(found)('reads input %#, as its toSlif() does', (input, type, texts) => {
    expect(textsOf(grammar, input, type).map((text) => text.trimEnd())).toEqual(texts);
    expect(printed.tree(input, { ambiguity: 'first' })).toEqual(grammar.tree(input, { ambiguity: 'first' }));
  });

  test.each(rejected)('rejects %j', (input) => {
    expect(grammar.accepts(input)).toBe(false);
  });
});
