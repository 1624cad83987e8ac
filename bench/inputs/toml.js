import { createRandom, fill, flat } from './random.js';

/** About `size` characters in the shape of a Cargo.lock: an array of tables of strings. */
export function lockFile(size) {
  const { below, pick, word } = createRandom();
  const entry = () => `[[package]]
name = "${word()}-${word()}"
version = "${below(3)}.${below(30)}.${below(10)}"
source = "git+https://example.org/${word()}/${word()}"
checksum = "${Array.from({ length: 64 }, () => pick('0123456789abcdef')).join('')}"
dependencies = [
${Array.from({ length: below(8) }, () => ` "${word()}",\n`).join('')}]
`;
  return flat(fill(size, '\n', entry));
}

/** About `size` characters of settings as people write them, with comments and every kind of value. */
export function settingsFile(size) {
  const { below, pick, word } = createRandom();
  let count = 0;
  const section = () => String.raw`# ${word()} ${word()} ${word()} ${word()}
[servers.${word()}-${count++}]
host = "${word()}.example.org"
port = ${below(65536)}  # ${word()}
enabled = ${pick([true, false])}
load = ${below(100)}.${below(100)}
since = 20${10 + below(15)}-0${1 + below(9)}-${10 + below(18)}T12:30:00.000Z
path = 'C:\data\logs'
limits.memory = ${1 + below(64)}_000
retries = [${Array.from({ length: below(6) }, () => below(100)).join(', ')}]
owner = { name = "${word()} \"${word()}\"", teams = ["${word()}", "${word()}"] }
note = """
${word()} ${word()} ${word()}
${word()} ${word()}"""
`;
  return flat(fill(size, '\n', section));
}
