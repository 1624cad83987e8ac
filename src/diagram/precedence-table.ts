import { visitExpressions } from '../notation/ast.js';
import type { Alternative, RuleStatement } from '../notation/ast.js';
import { spellItems } from '../notation/spell.js';
import { escapeControls } from '../text/escape.js';
import { tag } from './markup.js';
import type { Tag } from './markup.js';

/** The alternatives of a precedenced rule, level by level. */
export function precedenceTable({ lhs, levels }: RuleStatement): Tag {
  const headings = ['Level', 'Alternative', 'Associativity'].map((text) => tag('th', { scope: 'col' }, text));
  const bodies = levels.map((level, index) => {
    const heading = tag('th', { scope: 'rowgroup', rowspan: level.length }, String(index + 1));
    const rows = level.map((alternative, row) =>
      tag(
        'tr',
        {},
        row === 0 ? heading : [],
        tag('td', {}, tag('code', {}, escapeControls(spellItems(alternative.items)))),
        tag('td', {}, associativity(alternative, lhs)),
      ),
    );
    return tag('tbody', {}, rows);
  });
  const caption = tag('caption', {}, 'Precedence, tightest first');
  return tag('table', {}, caption, tag('thead', {}, tag('tr', {}, headings)), bodies);
}

/** The default, `left`, is worth saying only where there are operands to choose between. */
function associativity({ items, adverbs }: Alternative, lhs: string): string {
  let operands = 0;
  visitExpressions(items, (item) => {
    if (item.kind === 'symbol' && item.name === lhs) operands++;
  });
  return adverbs.assoc ?? (operands > 1 ? 'left' : '');
}
