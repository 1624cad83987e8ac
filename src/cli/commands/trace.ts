import { Engine } from '../../api/engine.js';
import { Session } from '../../api/session.js';
import { spellRule } from '../../grammar/spelling.js';
import type { Chart } from '../../recognizer/chart.js';
import { progressAt } from '../../recognizer/progress.js';
import type { Progress } from '../../recognizer/progress.js';
import { Step } from '../../recognizer/step-cache.js';
import { syntaxError } from '../../recognizer/syntax-error.js';
import { escapeControls, quote } from '../../text/escape.js';
import { positionIn } from '../../text/locate.js';
import type { SourceFile } from '../../text/span.js';
import { readText } from '../files.js';
import { loadGrammar } from '../grammar-file.js';
import type { GrammarFlags } from '../grammar-file.js';
import { print } from '../output.js';

/** The flags of `earleo trace`. */
export interface TraceFlags extends GrammarFlags {
  readonly predictions?: boolean;
}

/** A deep recursion has a rule in progress for each level. The innermost say the most. */
const MAX_RULES_SHOWN = 40;

/** `earleo trace GRAMMAR [INPUT]` */
export async function trace(path: string, inputPath: string | undefined, flags: TraceFlags): Promise<void> {
  const { table } = await loadGrammar(path, flags, { path: inputPath });
  const { text, fileName } = await readText(inputPath, flags.encoding);
  const session = new Session(new Engine(table), { fileName, limits: flags.limit?.parse });
  const accepted = session.recognize(text);
  const { reader } = session;
  await print(lines(reader.chart, reader.text.file(), flags.predictions === true));
  if (!accepted) throw syntaxError(reader);
}

function* lines(chart: Chart, file: SourceFile, withPredictions: boolean): Generator<string> {
  const { symbols } = chart.cache.cores.grammar.table;
  for (let location = withPredictions ? 0 : 1; location <= chart.location; location++) {
    const set = chart.locations.setAt(chart, location);
    if (location === 0) yield '#0\n';
    else {
      const start = chart.startAfter(chart.before(set));
      const { line, column } = positionIn(file, start);
      const terminals = chart.cache.tokens.terminalsOf(chart.stepField(set, Step.Token));
      const names = escapeControls(terminals.map((terminal) => symbols[terminal].name).join(' | '));
      yield `#${location} ${line}:${column} ${names} ${quote(file.text.slice(start, chart.endOf(set)))}\n`;
    }
    const rules = progressAt(chart, set).filter(({ origin }) => withPredictions || origin < location);
    const left = withPredictions ? 0 : Math.max(0, rules.length - MAX_RULES_SHOWN);
    if (left > 0) yield `    … ${left} outer rules\n`;
    for (const rule of rules.slice(left)) yield `    ${escapeControls(dotted(rule))}  from #${rule.origin}\n`;
  }
}

function dotted({ rule, dot }: Progress): string {
  const at = dot < 0 ? rule.rhs.length : dot;
  return spellRule({ ...rule, rhs: [...rule.rhs.slice(0, at), '•', ...rule.rhs.slice(at)] });
}
