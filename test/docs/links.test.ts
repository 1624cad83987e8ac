import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { readManual, readPage } from './pages.js';
import type { Page } from './pages.js';

const manual = readManual();

function targetsOf({ path, links }: Page): { file: string; anchor?: string }[] {
  return links
    .filter((link) => !/^https?:/.test(link))
    .map((link) => link.split('#'))
    .map(([file, anchor]) => ({ file: file ? posix.join(posix.dirname(path), file) : path, anchor }));
}

test('every link leads to a file, and to a heading if it names one', () => {
  const broken = manual.flatMap((page) =>
    targetsOf(page)
      .filter(
        ({ file, anchor }) =>
          !existsSync(inProject(file)) || (anchor && !readPage(file).anchors.includes(anchor)),
      )
      .map(({ file, anchor }) => `${page.path} -> ${file}${anchor ? `#${anchor}` : ''}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const [readme, ...pages] = manual;
  const linked = targetsOf(readme).map(({ file }) => file);
  expect(pages.map(({ path }) => path).filter((path) => !linked.includes(path))).toEqual([]);
});

test('the map of the folders has them all, and every file that it names exists', () => {
  const page = readFileSync(inProject('docs/architecture.md'), 'utf8');
  const named = [...page.matchAll(/`([\w-]+\/[\w./-]*)`/g)].map(([, path]) => path);
  const folders = readdirSync(inProject('src'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  expect(folders.map(({ name }) => `${name}/`).filter((folder) => !named.includes(folder))).toEqual([]);
  expect(named.filter((path) => ![path, `src/${path}`].map(inProject).some(existsSync))).toEqual([]);
});
