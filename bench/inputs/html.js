// Real HTML: the pages of Debian documentation packages, where they are installed.
import { spawnSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';

/** The program that made each package's pages. */
export const HTML_PACKAGES = {
  'sphinx-doc': 'Sphinx',
  'debian-reference-en': 'DocBook XSL',
  'git-doc': 'AsciiDoc',
  'r-doc-html': 'Texinfo',
  'libtool-doc': 'Texinfo',
  'libjsoncpp-doc': 'Doxygen',
  'libcommons-io-java-doc': 'Javadoc',
  'sqlite3-doc': "SQLite's own scripts",
  'bash-doc': 'man2html, Texinfo',
};

/** Every `.html` file of a package, as `{ path, text }`; null unless it is installed. */
export function htmlPages(name) {
  const { status, stdout } = spawnSync('dpkg', ['-L', name], { encoding: 'utf8' });
  if (status !== 0) return null;
  return stdout
    .split('\n')
    .filter((path) => path.endsWith('.html') && lstatSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}
