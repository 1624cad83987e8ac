#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { defineCommands } from './commands.js';
import { EXIT, report } from './exit.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) console.error(`earleo: cannot write the output: ${error.message}`);
    process.exit(EXIT.badCall);
  });
}

const program = new Command('earleo')
  .description('Parse text with any context-free grammar.')
  .version(version)
  .showHelpAfterError('(add --help to see the usage)')
  .exitOverride();
defineCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badCall;
  else process.exitCode = report(error);
}
