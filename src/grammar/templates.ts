// Parameterised rules: each use with new arguments gets a copy of the rule, named as it is used.
import {
  mapExpression,
  mapRule,
  visitRule,
  type Expression,
  type Reference,
  type RuleStatement,
} from '../notation/ast.js';
import { pastLimit } from '../notation/limits.js';
import type { Problems } from '../notation/problems.js';
import { bySymbol } from '../notation/rules.js';
import { spell } from '../notation/spell.js';

// Arguments that grow at each step pass one of these, and no sound grammar comes near them.
const MAX_DEPTH = 100;
const MAX_NAME_LENGTH = 2000;

const MAX_COPIES = 10_000;

/** The rules without parameters. A copy has the scope of the rule that uses it. */
export function expandTemplates(rules: readonly RuleStatement[], problems: Problems): RuleStatement[] {
  const { bounds } = problems;
  // A lower limit on size makes no expansion endless.
  const atLeast = (usual: number): number => Math.max(usual, bounds.scaled(usual));
  const templates = bySymbol(rules.filter(({ parameters }) => parameters));
  for (const own of templates.values()) checkParameters(own, problems);
  const copied = new Set<string>();
  const expanded: RuleStatement[] = [];
  const pending = rules
    .filter(({ parameters }) => !parameters)
    .map((rule) => ({ rule, depth: 0 }))
    .reverse();

  function instantiate(
    use: Reference,
    args: readonly Expression[],
    scope: number | undefined,
    depth: number,
  ): Expression {
    const template = templates.get(use.name);
    if (!template) {
      const help = problems.suggest(
        use.name,
        () => templates.keys(),
        (name) => `@${name}`,
      );
      problems.error('undefined-symbol', `the parameterised rule @${use.name} is not defined`, use.place, {
        help,
      });
      return standIn(use);
    }
    const note = ['the rule is here', template[0].place] as const;
    const { length } = template[0].parameters!;
    if (args.length !== length) {
      problems.error(
        'wrong-arguments',
        `@${use.name} takes ${length} argument${length === 1 ? '' : 's'}, not ${args.length}`,
        use.place,
        { note },
      );
      return standIn(use);
    }

    const name = spell({ ...use, full: false, args }).slice(1) + (scope ? `.${scope}` : '');
    if (!copied.has(name)) {
      if (depth > atLeast(MAX_DEPTH) || name.length > atLeast(MAX_NAME_LENGTH)) {
        problems.error('endless-expansion', `@${use.name} expands without end, or too far`, use.place, {
          note,
          help: 'where a parameterised rule uses itself, pass its parameters on as they are; or raise limits.size',
        });
        problems.settle();
      }
      const copies = bounds.scaled(MAX_COPIES);
      if (copied.add(name).size > copies)
        throw pastLimit('size', `the parameterised rules have more than ${copies} different uses`, use.place);
      for (const rule of template.toReversed())
        pending.push({ rule: copyOf(rule, name, args, scope), depth: depth + 1 });
    }
    return { kind: 'symbol', name, full: use.full, place: use.place };
  }

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { rule, depth } = next;
    const expand = (item: Expression): Expression =>
      mapExpression(item, (part) =>
        part.kind === 'symbol' && part.args
          ? instantiate(part, part.args.map(expand), rule.scope, depth)
          : undefined,
      );
    if (depth > 0) bounds.checkNesting([rule]);
    expanded.push(usesTemplate(rule) ? mapRule(rule, expand) : rule);
  }
  return expanded;
}

function copyOf(
  template: RuleStatement,
  lhs: string,
  args: readonly Expression[],
  scope: number | undefined,
): RuleStatement {
  const substitute = (item: Expression): Expression =>
    mapExpression(item, (part) => {
      if (part.kind !== 'symbol') return undefined;
      if (part.args) return { ...part, args: part.args.map(substitute) };
      const argument = args[template.parameters!.indexOf(part.name)];
      // `^` means nothing outside the rule that it was written in.
      return (
        argument &&
        mapExpression(argument, (inner) => (inner.kind === 'symbol' ? { ...inner, full: false } : undefined))
      );
    });
  const levels = mapRule(template, substitute).levels.map((level) =>
    level.map((alternative) => ({ ...alternative, adverbs: { name: template.lhs, ...alternative.adverbs } })),
  );
  return { ...template, lhs, levels, scope, parameters: undefined };
}

function checkParameters(rules: readonly RuleStatement[], problems: Problems): void {
  const [first] = rules;
  for (const { lhs, parameters = [], lexical, place } of rules) {
    if (new Set(parameters).size < parameters.length)
      problems.error('wrong-arguments', `two parameters of @${lhs} have the same name`, place);
    if (parameters.length !== first.parameters!.length || lexical !== first.lexical) {
      problems.error(
        'wrong-arguments',
        `the rules for @${lhs} differ in their operator or their number of parameters`,
        place,
        { note: ['the first is here', first.place] },
      );
    }
  }
}

function usesTemplate(rule: RuleStatement): boolean {
  let found = false;
  visitRule(rule, (item) => (found ||= item.kind === 'symbol' && item.args !== undefined));
  return found;
}

/** Takes the place of a use that has been reported, and draws no further complaint. */
function standIn({ name, place }: Reference): Expression {
  return {
    kind: 'literal',
    spelling: `@${name}:${place?.start}`,
    pattern: { kind: 'text', text: name },
    place,
  };
}
