// The commands and their flags. Each one's code is in commands/NAME.ts, and is loaded only when it runs.
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { NOTATIONS } from '../compile-options.js';
import { LANGUAGES } from './languages.js';
import { addLimit, limitNames } from './limits.js';
import type { LimitFlags } from './limits.js';

/** Adds every command to the program. */
export function defineCommands(program: Command): void {
  const languages = [...LANGUAGES.keys()].join(', ');

  withGrammarFlags(program.command('parse'), { readsInput: true })
    .addOption(defaultsFlag())
    .description('parse a file, and print its tree or its value')
    .argument('<grammar>', `a grammar file, or a shipped language: ${languages}`)
    .argument('[input]', 'the file to parse (default: standard input)')
    .addOption(
      new Option('-f, --format <format>', 'how to print (default: tree)').choices(['tree', 'json', 'dot']),
    )
    .option('-a, --actions <module>', 'print the value that the actions of this module compute, as JSON')
    .option('--first', 'if the input is ambiguous, take the first parse')
    .option('--all', 'print the first ten parses and the count; with --format dot, draw the forest')
    .option('-r, --recover', 'repair the input, and print all its syntax errors as well as the result')
    .option('--each <symbol>', 'stream the input, and print a line of JSON for each match of this symbol')
    .action(async (grammar, input, flags) =>
      (await import('./commands/parse.js')).parse(grammar, input, flags),
    );

  withGrammarFlags(program.command('trace'), { readsInput: true })
    .addOption(defaultsFlag())
    .description('print each token of a file, with the rules in progress after it')
    .argument('<grammar>', 'a grammar file')
    .argument('[input]', 'the file to parse (default: standard input)')
    .option('-p, --predictions', 'also print the rules that could begin, and every outer rule')
    .action(async (grammar, input, flags) =>
      (await import('./commands/trace.js')).trace(grammar, input, flags),
    );

  program
    .command('tap')
    .description('report on TAP streams; the exit status is 0 only if all pass')
    .argument('[files...]', 'the streams (default: standard input)')
    .addOption(
      new Option('-r, --reporter <name>', 'how to report')
        .choices(['summary', 'json', 'junit', 'teamcity', 'github'])
        .default('summary'),
    )
    .option('-e, --encoding <name>', 'the encoding of files that are not UTF-8, such as windows-1252')
    .action(async (files, flags) => (await import('./commands/tap.js')).tap(files, flags));

  withGrammarFlags(program.command('check'))
    .addOption(defaultsFlag())
    .description('look for ambiguity and other faults in a grammar; exit with 1 if it is ambiguous')
    .argument('<grammar>', 'a grammar file')
    .addOption(new Option('-f, --format <format>', 'how to print (default: text)').choices(['text', 'json']))
    .option('--max-tokens <n>', 'the longest ambiguous text to look for (default: 100)', wholeNumber)
    .option('--milliseconds <n>', 'how long to look (default: 5000)', wholeNumber)
    .action(async (grammar, flags) => (await import('./commands/check.js')).check(grammar, flags));

  withGrammarFlags(program.command('generate'))
    .addOption(defaultsFlag())
    .description('print random sentences of a grammar')
    .argument('<grammar>', 'a grammar file')
    .addOption(
      new Option(
        '-f, --format <format>',
        'a line each, an array, or one sentence as it is (default: text)',
      ).choices(['text', 'json', 'raw']),
    )
    .option('-c, --count <n>', 'how many (default: 10)', wholeNumber)
    .option('--seed <n>', 'the same seed gives the same sentences (default: random)', wholeNumber)
    .option('--max-tokens <n>', 'the most tokens in a sentence (default: 40)', wholeNumber)
    .action(async (grammar, flags) => (await import('./commands/generate.js')).generate(grammar, flags));

  withGrammarFlags(program.command('types'))
    .description('write a TypeScript module with a grammar and the types of its trees and actions')
    .argument('<grammar>', 'a grammar file')
    .option('-o, --output <file>', 'a .ts, .d.ts or .js file to write (default: standard output)')
    .option('--check', 'write nothing; exit with 1 if the file is missing or out of date')
    .action(async (grammar, flags) => (await import('./commands/types.js')).types(grammar, flags));

  const output = ['-o, --output <file>', 'where to write the page (default: standard output)'] as const;

  const playground = withGrammarFlags(program.command('playground'))
    .description('write a web page for trying out a grammar; it works without a network')
    .argument('[grammar]', 'the grammar file to start with (default: an example)')
    .argument('[input]', 'the input file to start with')
    .option(...output)
    .action(async (grammar, input, flags) =>
      (await import('./commands/playground.js')).playground(grammar, input, flags),
    );
  // The page's limits are fixed, so the command only explains that.
  playground.options.find(({ long }) => long === '--limit')!.hideHelp();

  withGrammarFlags(program.command('diagram'))
    .description('write a web page with railroad diagrams of a grammar')
    .argument('<grammar>', 'a grammar file')
    .option(...output)
    .action(async (grammar, flags) => (await import('./commands/diagram.js')).diagram(grammar, flags));
}

function defaultsFlag(): Option {
  return new Option(
    '--defaults <whose>',
    'whose defaults apply where the grammar is silent (default: earleo)',
  ).choices(['earleo', 'marpa']);
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number that is not negative.');
  return Number(text);
}

/** Adds the flags that `loadGrammar` reads. */
function withGrammarFlags(command: Command, { readsInput = false } = {}): Command {
  const limits = limitNames(readsInput);
  return command
    .option('-s, --start <symbol>', "start from this symbol, not the grammar's own")
    .addOption(
      new Option(
        '-n, --notation <name>',
        "the grammar's notation (default: by extension, else slif)",
      ).choices(NOTATIONS),
    )
    .option(
      '--tokens <rules>',
      'BNF, EBNF, ABNF: the rules that are tokens, with commas between',
      (rules, earlier: string[] = []) => [...earlier, ...rules.split(',').map((rule) => rule.trim())],
    )
    .option(
      '--skip <rule>',
      'BNF, EBNF, ABNF: a rule or a /regex/ to skip between tokens; may be repeated',
      (rule, earlier: string[] = []) => [...earlier, rule],
    )
    .option(
      '--limit <name=number>',
      `set a limit (${limits.join(', ')}) to a number or to none; may be repeated`,
      (flag, earlier?: LimitFlags) => addLimit(limits, flag, earlier),
    )
    .option('-e, --encoding <name>', 'the encoding of files that are not UTF-8, such as windows-1252');
}
