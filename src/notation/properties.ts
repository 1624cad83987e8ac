// Perl's named character sets, in terms of the Unicode properties that JavaScript's regexes know.
import { BadLiteral } from './problems.js';

/** The inside of a JavaScript class, or all that is outside it. */
export interface NamedSet {
  readonly members: string;
  readonly negated?: boolean;
}

const UNPRINTABLE = String.raw`\p{Cc}\p{Cs}\p{Cn}`;

export const POSIX_SETS: ReadonlyMap<string, NamedSet> = new Map([
  ['alpha', { members: String.raw`\p{Alphabetic}` }],
  ['upper', { members: String.raw`\p{Uppercase}` }],
  ['lower', { members: String.raw`\p{Lowercase}` }],
  ['digit', { members: String.raw`\p{Nd}` }],
  ['alnum', { members: String.raw`\p{Alphabetic}\p{Nd}` }],
  ['word', { members: String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}` }],
  ['space', { members: String.raw`\p{White_Space}` }],
  ['blank', { members: String.raw`\t\p{Zs}` }],
  ['cntrl', { members: String.raw`\p{Cc}` }],
  ['xdigit', { members: String.raw`\p{Hex_Digit}` }],
  ['ascii', { members: String.raw`\p{ASCII}` }],
  ['punct', { members: '\\p{P}$+<=>\\^`|~' }],
  ['graph', { members: String.raw`\p{White_Space}` + UNPRINTABLE, negated: true }],
  ['print', { members: String.raw`\p{Zl}\p{Zp}` + UNPRINTABLE, negated: true }],
]);

const VERTICAL_SPACE: NamedSet = { members: String.raw`\n-\r\x85\u2028\u2029` };
const ESCAPE_NAMES = new Map([
  ['d', 'digit'],
  ['s', 'space'],
  ['w', 'word'],
  ['h', 'blank'],
]);

/** The ASCII members of each POSIX name, for `\p{PosixAlpha}` and its kin. */
const ASCII_SETS = new Map(
  Object.entries({
    alpha: 'A-Za-z',
    upper: 'A-Z',
    lower: 'a-z',
    digit: '0-9',
    alnum: '0-9A-Za-z',
    word: '\\w',
    space: '\\t-\\r ',
    blank: '\\t ',
    cntrl: '\\x00-\\x1f\\x7f',
    xdigit: '0-9A-Fa-f',
    punct: '!-\\/:-@\\[-`{-~',
    graph: '!-~',
    print: ' -~',
  }),
);

const PERL_ALIASES = new Map(
  Object.entries({
    all: 'Any',
    title: 'Lt',
    titlecase: 'Lt',
    perlword: 'PosixWord',
    perlspace: 'PosixSpace',
    spaceperl: 'Space',
    xperlspace: 'Space',
  }),
);

const PROPERTY_KEYS = new Map(
  Object.entries({
    gc: 'gc',
    generalcategory: 'gc',
    category: 'gc',
    sc: 'sc',
    script: 'sc',
    scx: 'scx',
    scriptextensions: 'scx',
  }),
);

// No property has a longer name, and the search for its spelling is quadratic.
const MAX_NAME_LENGTH = 40;

export function negate(set: NamedSet): NamedSet {
  return { members: set.members, negated: !set.negated };
}

/** The set of `\d`, `\s`, `\w`, `\h` or `\v`, or of the capital that negates it. */
export function escapeSet(letter: string): NamedSet | undefined {
  const lower = letter.toLowerCase();
  const set = lower === 'v' ? VERTICAL_SPACE : POSIX_SETS.get(ESCAPE_NAMES.get(lower) ?? '');
  return set && lower !== letter ? negate(set) : set;
}

/** The set of `\p{name}`. Like Perl, it ignores case, spaces, `-` and `_`, and allows the prefix `Is`. */
export function propertySet(name: string): NamedSet {
  const [key, value, ...rest] = name.split(/[=:]/).map((part) => part.trim());
  const set =
    rest.length > 0 ? undefined : value === undefined ? loneProperty(key) : keyedProperty(key, value);
  if (set) return set;
  if (/^(in|blk|block)/i.test(key)) {
    throw new BadLiteral(
      `\\p{${name}} is no known property, and Unicode blocks are not supported`,
      'write the range, as in \\x{400}-\\x{4FF}',
    );
  }
  throw new BadLiteral(`\\p{${name}} is no known Unicode property`);
}

function loneProperty(name: string): NamedSet | undefined {
  const loose = loosen(name);
  if (PERL_ALIASES.has(loose)) return loneProperty(PERL_ALIASES.get(loose)!);
  if (loose === 'l&' || name === 'L_') return { members: '\\p{LC}' };
  if (loose === 'punct') return { members: '\\p{P}' };
  if (loose === 'horizspace') return POSIX_SETS.get('blank');
  if (loose === 'vertspace') return VERTICAL_SPACE;
  const ascii = loose.startsWith('posix') ? ASCII_SETS.get(loose.slice('posix'.length)) : undefined;
  if (ascii) return { members: ascii };
  return (
    POSIX_SETS.get(loose.replace(/^xposix/, '')) ??
    firstKnown(['', 'scx='], name) ??
    (/^is(?!is)./i.test(name) ? loneProperty(name.replace(/^is[\s_-]*/i, '')) : undefined)
  );
}

function keyedProperty(key: string, value: string): NamedSet | undefined {
  const known = PROPERTY_KEYS.get(loosen(key).replace(/^is/, ''));
  if (known) return firstKnown([`${known}=`], value === 'L&' ? 'LC' : value);
  const set = loneProperty(key);
  if (/^(y|yes|t|true)$/i.test(value)) return set;
  return set && /^(n|no|f|false)$/i.test(value) ? negate(set) : undefined;
}

function loosen(name: string): string {
  return name.replace(/[\s_-]/g, '').toLowerCase();
}

/** Asks the regex engine about each likely spelling, so that no table of names is needed. */
function firstKnown(prefixes: readonly string[], name: string): NamedSet | undefined {
  if (name.length > MAX_NAME_LENGTH || !/^[\w\s-]+$/.test(name)) return undefined;
  for (const spelling of spellings(name)) {
    for (const prefix of prefixes) {
      const members = `\\p{${prefix}${spelling}}`;
      if (isRegex(members)) return { members };
    }
  }
  return undefined;
}

function* spellings(name: string): Generator<string> {
  const loose = loosen(name);
  yield name;
  yield joinWords(name.split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/));
  yield loose.toUpperCase();
  yield loose.slice(0, 2).toUpperCase() + loose.slice(2);
  for (let i = 0; i < loose.length; i++) {
    for (let j = i + 1; j <= loose.length; j++)
      yield joinWords([loose.slice(0, i), loose.slice(i, j), loose.slice(j)]);
  }
}

function joinWords(words: readonly string[]): string {
  return words
    .filter((word) => word !== '')
    .map((word) =>
      /^(x?id|ids|ascii)$/i.test(word)
        ? word.toUpperCase()
        : word[0].toUpperCase() + word.slice(1).toLowerCase(),
    )
    .join('_');
}

/** Whether this JavaScript engine knows a regex, whose Unicode properties may be too new for it. */
export function isRegex(source: string): boolean {
  try {
    new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}
