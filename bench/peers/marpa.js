import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Whether Marpa::R2 is installed (Debian's libmarpa-r2-perl). */
export function hasMarpa() {
  return spawnSync('perl', ['-MMarpa::R2', '-e', '1']).status === 0;
}

/** Perl times the parse itself, leaving out its own start and the compiling of the grammar. */
export function marpaContestant(language, text) {
  const scripts = ['marpa.pl', `${language}/marpa.pl`].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  return {
    selfTimed: true,
    run: () => JSON.parse(execFileSync('perl', scripts, { input: text, maxBuffer: Infinity })),
  };
}
