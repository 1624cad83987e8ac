import { AmbiguityError, EarleoError, LimitError, ParseError } from '../text/errors.js';
import { escapeControls } from '../text/escape.js';

/** The exit statuses of every command. */
export const EXIT = { ok: 0, badInput: 1, badCall: 2, bug: 70 } as const;

/** Ends a command with a message, printed as it is, and a status. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** A mistake in the call, told on one line, with a way out if there is one. */
export function badCall(message: string, help?: string): Failure {
  const advice = help === undefined ? '' : `\nhelp: ${escapeControls(help)}`;
  return new Failure(`earleo: ${escapeControls(message)}${advice}`, EXIT.badCall);
}

/** Prints what a command threw, and gives the exit status. Only a fault in earleo shows a stack trace. */
export function report(error: unknown): number {
  if (error instanceof Failure) {
    console.error(error.message);
    return error.status;
  }
  if (error instanceof EarleoError) {
    console.error(error.line === undefined ? `earleo: ${messageOf(error)}` : messageOf(error));
    const blamesInput = [ParseError, AmbiguityError, LimitError].some((kind) => error instanceof kind);
    return blamesInput ? EXIT.badInput : EXIT.badCall;
  }
  console.error('earleo: internal error; please report it\n', error);
  return EXIT.bug;
}

/** Prints the errors that a command has got past. If there are any, it still ends as for bad input. */
export function reportAll(errors: readonly ParseError[]): void {
  for (const error of errors) process.exitCode = report(error);
}

/** The message of anything thrown, in the terms of the command line. */
export function messageOf(error: unknown): string {
  if (error instanceof EarleoError)
    return error.message.replace(/^(help: .*)raise limits\.(\w+)$/gm, '$1raise it with --limit $2=NUMBER');
  return error instanceof Error ? error.message : String(error);
}
