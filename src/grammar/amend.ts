// Changes a rule that stands elsewhere: replaces it, or gives it more alternatives, at a precedence level if it has them.
import { visitExpressions } from '../notation/ast.js';
import type { Alternative, Expression, RuleStatement, Statement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { spell } from '../notation/spell.js';
import { unhide } from './expand.js';

/** Whether a rule says that it changes another. In an extension, every rule for a known symbol does. */
export function isAmendment({ replaces, levels }: RuleStatement): boolean {
  return replaces === true || levels.some((level) => level.some(({ adverbs }) => adverbs.position));
}

/** Equal for the rules that define the same thing. */
export function keyOfRule({ lhs, lexical, parameters }: RuleStatement): string {
  return `${parameters ? '@' : lexical ? '~' : '='}${lhs}`;
}

/** What it adds joins the part that defines the symbol, and so has that part's discards. */
export function amend(parts: Statement[][], amendment: RuleStatement, problems: Problems): void {
  const { lhs, replaces, parameters, lexical } = amendment;
  const isTarget = (statement: Statement): statement is RuleStatement =>
    statement.kind === 'rule' &&
    statement.lhs === lhs &&
    !statement.parameters === !parameters &&
    (replaces || statement.lexical === lexical);
  const scope = parts.findIndex((statements) => statements.some(isTarget));
  if (scope < 0) {
    const help = problems.suggest(lhs, () =>
      parts.flat().flatMap((statement) => (statement.kind === 'rule' ? statement.lhs : [])),
    );
    return problems.error(
      'nothing-to-amend',
      `there is no rule for <${lhs}> to ${replaces ? 'replace' : 'add to'}`,
      amendment.place,
      { help },
    );
  }

  const part = parts[scope];
  const positioned = isAmendment({ ...amendment, replaces: false });
  if (positioned && (replaces || amendment.levels.length > 1)) {
    const message = `an alternative is given a level by ${replaces ? 'its place in the replacing rule' : '||'}, and by an adverb too`;
    return problems.error('bad-position', message, amendment.place);
  }
  if (replaces) {
    const first = part.findIndex(isTarget);
    parts[scope] = part.flatMap((statement, i) =>
      i === first ? { ...amendment, replaces: false } : isTarget(statement) ? [] : statement,
    );
    return;
  }

  const precedenced = part.findIndex((statement) => isTarget(statement) && statement.levels.length > 1);
  if (amendment.levels.length > 1 || (precedenced < 0 && !positioned)) {
    part.splice(part.findLastIndex(isTarget) + 1, 0, amendment);
    return;
  }
  const index = precedenced < 0 ? part.findIndex(isTarget) : precedenced;
  const rule = part[index] as RuleStatement;
  const levels = rule.levels.map((level) => [...level]);
  for (const alternative of amendment.levels[0]) insert(levels, alternative, rule, problems);
  part[index] = { ...rule, levels };
}

function insert(
  levels: Alternative[][],
  alternative: Alternative,
  rule: RuleStatement,
  problems: Problems,
): void {
  const { position, ...adverbs } = alternative.adverbs;
  const added = { ...alternative, adverbs };
  const note = [`the rule for <${rule.lhs}> is here`, rule.place] as const;
  if (!position) {
    const items = unhide(alternative.items);
    if (![items[0], items.at(-1)].some((item) => item?.kind === 'symbol' && item.name === rule.lhs))
      levels[0].push(added);
    else {
      const help = "add same-as, tighter-than or looser-than, as in tighter-than => '+'";
      problems.error(
        'bad-position',
        `this operator needs a place among the levels of <${rule.lhs}>`,
        alternative.place,
        { note, help },
      );
    }
    return;
  }

  const { relation, anchor } = position;
  const found = [...levels.keys()].filter((level) => levels[level].some((other) => mentions(other, anchor)));
  if (found.length !== 1) {
    const message = `${spell(anchor)} is at ${found.length === 0 ? 'no level' : `${found.length} levels`} of <${rule.lhs}>`;
    const help = 'give a literal, a symbol, a name or an action that only one level has';
    problems.error('bad-position', message, anchor.place, { note, help });
  } else if (relation === 'same-as') levels[found[0]].push(added);
  else levels.splice(found[0] + (relation === 'looser-than' ? 1 : 0), 0, [added]);
}

function mentions({ items, adverbs }: Alternative, anchor: Expression): boolean {
  const keyOf = (item: Expression): string | undefined =>
    item.kind === 'literal' ? JSON.stringify(item.pattern) : item.kind === 'symbol' ? item.name : undefined;
  const keys: unknown[] = [adverbs.name, adverbs.action];
  visitExpressions(items, (item) => keys.push(keyOf(item)));
  return keys.includes(keyOf(anchor));
}
