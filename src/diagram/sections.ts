// A grammar as one section for each symbol, linked both ways: to what it uses, and to what uses it.
import type { Parts } from '../grammar/link.js';
import { visitRule } from '../notation/ast.js';
import type { Reference, RuleStatement } from '../notation/ast.js';
import { spell } from '../notation/spell.js';
import { escapeControls } from '../text/escape.js';
import { tag } from './markup.js';
import type { Markup, Tag } from './markup.js';
import { precedenceTable } from './precedence-table.js';
import { drawRailroad } from './railroad.js';

/** A symbol with all its rules. One name can have three: a structural, a lexical and a parameterised one. */
interface Definition {
  readonly id: string;
  readonly title: string;
  readonly lexical: boolean;
  readonly rules: RuleStatement[];
  readonly users: Set<Definition>;
}

/** An index, then the structural symbols, the lexical ones, and what is discarded. */
export function diagramSections(parts: Parts): Tag[] {
  const statements = parts.flat();
  const byId = new Map<string, Definition>();
  for (const rule of statements.filter((statement) => statement.kind === 'rule')) {
    const { lhs, lexical, parameters } = rule;
    const id = idOf(parameters ? `@${lhs}` : lhs, lexical);
    const title = escapeControls(parameters ? `@${lhs}(${parameters.join(', ')})` : lhs);
    if (!byId.has(id)) byId.set(id, { id, title, lexical, rules: [], users: new Set() });
    byId.get(id)!.rules.push(rule);
  }

  function find({ name, args }: Reference, fromLexical: boolean): Definition | undefined {
    const key = args ? `@${name}` : name;
    return byId.get(idOf(key, fromLexical)) ?? byId.get(idOf(key, !fromLexical));
  }
  function follow(use: Reference, { rules: [{ parameters }], lexical }: Definition): Definition | undefined {
    return !use.args && parameters?.includes(use.name) ? undefined : find(use, lexical);
  }

  const definitions = [...byId.values()].sort((a, b) => Number(a.lexical) - Number(b.lexical));
  for (const user of definitions) {
    for (const rule of user.rules) {
      visitRule(rule, (item) => item.kind === 'symbol' && follow(item, user)?.users.add(user));
    }
  }
  const startSymbol = statements.find((statement) => statement.kind === 'start')?.symbol;
  const start = startSymbol && find(startSymbol, false);

  function section(definition: Definition): Tag {
    const { id, title, lexical, rules } = definition;
    const role = definition === start ? 'start' : lexical ? 'lexical' : undefined;
    const alternatives = rules.flatMap(({ levels }) => levels.flat());
    const users = [...definition.users].filter((user) => user !== definition);
    return tag(
      'section',
      { id },
      tag('h2', {}, title, role ? [' ', tag('small', {}, role)] : []),
      tag(
        'figure',
        {},
        drawRailroad(alternatives, (use) => follow(use, definition), `Diagram of ${title}`),
      ),
      rules.filter(({ levels }) => levels.length > 1).map(precedenceTable),
      users.length > 0 ? tag('p', {}, 'Used by ', withCommas(users.map(linkTo))) : [],
    );
  }

  const discards = statements
    .filter((statement) => statement.kind === 'discard')
    .map(({ item }) => {
      const definition = item.kind === 'symbol' && find(item, true);
      return definition ? linkTo(definition) : tag('code', {}, escapeControls(spell(item)));
    });
  return [
    tag('nav', { 'aria-label': 'Symbols' }, definitions.map(linkTo)),
    ...definitions.map(section),
    ...(discards.length > 0 ? [tag('footer', {}, 'Skipped between tokens: ', withCommas(discards))] : []),
  ];
}

/** Different names give different ids, each of which can stand in a URL as it is. */
function idOf(name: string, lexical: boolean): string {
  const escaped = name.replace(/[^\w.]/gu, (character) => `-${character.codePointAt(0)!.toString(16)}-`);
  return `${lexical ? 'lexical' : 'rule'}-${escaped}`;
}

function linkTo({ id, title }: Definition): Tag {
  return tag('a', { href: `#${id}` }, title);
}

function withCommas(items: readonly Markup[]): Markup[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [', ', item]));
}
