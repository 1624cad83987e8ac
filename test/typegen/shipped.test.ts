// The shipped languages use generated modules, which are checked in. `npm run generate` rewrites them from here.
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { generated } from './support.js';

const modules = readdirSync(inProject('grammars'), { recursive: true }).filter((path) =>
  path.endsWith('.generated.ts'),
);

test.each(modules)('%s is current', async (name) => {
  const path = inProject(`grammars/${name}`);
  const grammar = ['.slif', '.abnf']
    .map((extension) => path.replace('.generated.ts', extension))
    .find(existsSync);
  await expect(generated(grammar).code).toMatchFileSnapshot(path);
});
