// Real Lua: the files of two Debian packages, where they are installed.
import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';

export const LUA_PACKAGES = ['lua-penlight', 'luarocks'];

/** Each `.lua` file once, as `{ path, text }`; null unless both packages are installed. */
export function luaFiles() {
  const { status, stdout } = spawnSync('dpkg', ['-L', ...LUA_PACKAGES], { encoding: 'utf8' });
  if (status !== 0) return null;
  const listed = stdout.split('\n').filter((path) => path.endsWith('.lua'));
  const paths = new Set(listed.map((path) => realpathSync(path)));
  return [...paths].sort().map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}
