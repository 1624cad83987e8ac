import { readFileSync } from 'node:fs';
import { compile, walk } from 'earleo';

const shipped = (name) =>
  readFileSync(new URL(`../../grammars/${name}/${name}.slif`, import.meta.url), 'utf8');

const SOURCES = {
  json: shipped('json'),
  calc: shipped('calc'),
  lua: shipped('lua'),
  separated: String.raw`List ::= number+ separator => newline action => ::array; number ~ /\d+/; newline ~ /\n/`,
  terminated: String.raw`
    List ::= Line* action => ::array
    Line ::= number (newline) action => ::first
    number ~ /\d+/; newline ~ /\n/`,
  spaced: String.raw`List ::= number* action => ::array; number ~ /\d+/; :discard ~ /\s+/`,
  wholeLines: String.raw`File ::= line*; line ~ /[a-z]+\n/`,
  characters: `S ::= '(' S ')' | Digits; Digits ::= [0-9]+`,
  comments: String.raw`
    E ::= name | E '/' name | E '*' name
    name ~ /\w+/; :discard ~ /\s+/; :discard ~ /\/\*([^*]|\*+[^*\/])*\*+\//`,
  nested: String.raw`
    S ::= 'a'*; :discard ~ /\s+/; :discard ~ note display => 'a note'
    note ~ '(*' inside '*)'; inside ~ piece*; piece ~ [^(*] | note`,
  hiddenRule: String.raw`S ::= Item*; Item ::= 'a' (End); End ::= '.' ';'; :discard ~ /\s+/`,
  anyCase: String.raw`S ::= 'select':i name; name ~ /\w+/; :discard ~ /\s+/`,
  ambiguous: `E ::= E '-' E | [0-9]`,
};

export const GRAMMARS = Object.fromEntries(
  Object.entries(SOURCES).map(([name, source]) => [name, compile(source)]),
);

export function tokensOf(tree) {
  const tokens = [];
  walk(tree, { enter: (node) => void ('children' in node || tokens.push(node)) });
  return tokens;
}

const show = ({ type, text, missing, skipped }) => (missing ? `«+${type}»` : skipped ? `«-${text}»` : text);

/** The text of a tree, with «+missing» and «-skipped» tokens. */
export const marked = (tree) => tokensOf(tree).map(show).join('');

/** The same, with the nodes. */
export const shape = (tree) =>
  tree.children ? `${tree.type}(${tree.children.map(shape).join(' ')})` : show(tree);
