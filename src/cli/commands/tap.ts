import { EXIT } from '../exit.js';
import { fileNameOf, readChunks } from '../files.js';
import { github } from '../tap/github.js';
import { json } from '../tap/json.js';
import { junit } from '../tap/junit.js';
import { summary } from '../tap/summary.js';
import { teamcity } from '../tap/teamcity.js';

const REPORTERS = { summary, json, junit, teamcity, github };

/** The flags of `earleo tap`. */
export interface TapFlags {
  readonly reporter: keyof typeof REPORTERS;
  readonly encoding?: string;
}

/** `earleo tap [FILE...]` */
export async function tap(paths: readonly string[], { reporter, encoding }: TapFlags): Promise<void> {
  const sources = (paths.length > 0 ? paths : ['-']).map((path) => ({
    name: fileNameOf(path),
    chunks: readChunks(path),
    encoding,
  }));
  // Should the output be closed early, the streams have not been seen to pass.
  process.exitCode = EXIT.badInput;
  if (await REPORTERS[reporter](sources)) process.exitCode = EXIT.ok;
}
