import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
  plugins: [
    {
      name: 'earleo-from-source',
      enforce: 'pre',
      resolveId(id) {
        if (id === 'earleo') return inProject('src/index.ts');
        const name = /^earleo\/([\w-]+)$/.exec(id)?.[1];
        return name && [`grammars/${name}/index.ts`, `src/${name}/index.ts`].map(inProject).find(existsSync);
      },
      transform: (text, id) =>
        /\.(slif|[ae]?bnf)$/.test(id) ? { code: `export default ${JSON.stringify(text)};`, map: null } : null,
    },
  ],
  test: {
    // Only `npm run test:browser` needs a browser.
    ...(mode === 'browser-tests'
      ? { include: ['test/browser/*.test.ts'], expect: { poll: { timeout: 30_000 } } }
      : { include: ['test/**/*.test.ts'], exclude: ['test/browser/**'] }),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
