import { once } from 'node:events';

// Writing costs a system call, so small pieces are gathered up to this many characters.
const BATCH = 1 << 16;

/** Writes pieces of text to standard output, no faster than it is read, so that none pile up in memory. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    await write(batch);
    batch = '';
  }
  if (batch) await write(batch);
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
