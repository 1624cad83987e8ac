import { check as checkGrammar } from '../../analyze/index.js';
import type { CheckReport, Conflict, RuleReference, SearchOptions, Tie } from '../../analyze/index.js';
import { LimitError } from '../../text/errors.js';
import { escapeControls, quote } from '../../text/escape.js';
import { EXIT, Failure, messageOf } from '../exit.js';
import { fileNameOf } from '../files.js';
import { formatJson } from '../format-json.js';
import { loadGrammar } from '../grammar-file.js';
import type { GrammarFlags } from '../grammar-file.js';
import { print } from '../output.js';

/** The flags of `earleo check`. */
export interface CheckFlags extends GrammarFlags, SearchOptions {
  readonly format?: 'text' | 'json';
}

/** The text format shows this many conflicts, ties, and tokens of one conflict. */
const MAX_SHOWN = 5;

/** `earleo check GRAMMAR` */
export async function check(path: string, flags: CheckFlags): Promise<void> {
  const grammar = await loadGrammar(path, flags);
  let report: CheckReport;
  try {
    report = checkGrammar(grammar, flags);
  } catch (error) {
    // Status 1 must mean an ambiguity and nothing else.
    throw error instanceof LimitError ? new Failure(`earleo: ${messageOf(error)}`, EXIT.badCall) : error;
  }
  if (report.witness) process.exitCode = EXIT.badInput;
  for (const warning of report.warnings.slice(grammar.warnings.length)) console.error(`${warning}\n`);
  if (flags.format === 'json') await print(formatJson(report));
  else await print([escapeControls(fileNameOf(path)), ': ', describe(report).join('\n'), '\n']);
}

function describe(report: CheckReport): string[] {
  const { witness, provedUnambiguous, ll1, conflicts, ties, search } = report;
  if (witness)
    return [`ambiguous, as on ${quote(witness.text, Infinity)}`, '', witness.ambiguities[0].message];
  if (provedUnambiguous) {
    const classes = ll1 ? 'LL(1) and LALR(1)' : 'LALR(1), though not LL(1)';
    return ['unambiguous, and parsed in linear time', `Proof: its rules are ${classes}, and no lexemes tie.`];
  }
  const more = (count: number, what: string): string[] =>
    count > MAX_SHOWN ? [`and ${count - MAX_SHOWN} more ${what}; --format json lists them all`] : [];
  return [
    'no ambiguity found, but none is ruled out',
    search.timedOut
      ? `The search stopped after ${search.milliseconds} ms; --milliseconds gives it longer.`
      : `The search tried texts of up to ${search.maxTokens} tokens. It does not try them all.`,
    'These stand in the way of a proof. Ranks or more lookahead may well settle them:',
    '',
    ...conflicts.slice(0, MAX_SHOWN).flatMap(describeConflict),
    ...more(conflicts.length, 'conflicts'),
    ...ties.slice(0, MAX_SHOWN).map(describeTie),
    ...more(ties.length, 'ties'),
  ].map(escapeControls);
}

function describeConflict({ kind, rules, lookahead }: Conflict): string[] {
  const tokens = lookahead.slice(0, MAX_SHOWN).join(', ') + (lookahead.length > MAX_SHOWN ? ', …' : '');
  return [`${kind} conflict on ${tokens}`, ...new Set(rules.map(describeRule))];
}

function describeRule({ rule, definedAt }: RuleReference): string {
  return definedAt ? `  ${rule}   (${definedAt.fileName}:${definedAt.line})` : `  ${rule}`;
}

function describeTie({ lexemes: [one, other], text }: Tie): string {
  const match = text === undefined ? 'may match the same text' : `both match ${quote(text)}`;
  return `tie: ${one} and ${other} ${match}`;
}
