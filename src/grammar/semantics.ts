// From the adverbs to the way a value is made.
import type { Adverbs, Alternative } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import type { Place } from '../text/span.js';
import { ARRAY, FIRST, SPLICE, type Meaning } from './draft.js';
import type { Lexeme, Semantics } from './table.js';

const NULL = { kind: 'null' } as const;
const NODE = { kind: 'node' } as const;

export interface SemanticOptions {
  readonly defaults: 'earleo' | 'marpa';
  /** Every action gets a value for each item, as the builder's types promise, even in a rule that matches nothing. */
  readonly fullValues?: boolean;
}

/** What a structural alternative of `lhs` means. */
export function meaningOf(
  lhs: string,
  { items, adverbs, place }: Alternative,
  options: SemanticOptions,
  problems: Problems,
): Omit<Meaning, 'written'> {
  const marpa = options.defaults === 'marpa';
  if (adverbs.bless === '::name')
    problems.error('bad-bless', 'bless => ::name is for lexemes', place, { help: 'a rule takes ::lhs' });
  const semantics = adverbs.inline ? SPLICE : semanticsOf(adverbs, lhs, place, problems);
  // Marpa runs a nulled rule on no values. It has no groups or inline quantifiers, which always give one.
  const hasInlineForm = items.some(({ kind }) => kind === 'group' || kind === 'repeat');
  return {
    node: adverbs.inline ? null : (adverbs.name ?? lhs),
    semantics: semantics ?? (marpa ? NULL : NODE),
    rank: adverbs.rank ?? 0,
    nullRanking: adverbs.nullRanking ?? (marpa ? 'low' : null),
    nullsItems: semantics !== undefined && (hasInlineForm || options.fullValues),
  };
}

/** The semantics that `lexeme default` gives the lexeme `name`. */
export function lexemeSemantics(
  adverbs: Adverbs,
  name: string,
  place: Place | undefined,
  problems: Problems,
): Lexeme['semantics'] {
  if (adverbs.bless === '::lhs')
    problems.error('bad-bless', 'bless => ::lhs is for rules', place, { help: 'lexemes take ::name' });
  const semantics = semanticsOf(adverbs, name, place, problems);
  if (semantics?.kind === 'array' || semantics?.kind === 'null') return semantics;
  if (semantics) {
    problems.error(
      'bad-adverb-value',
      'the action of a lexeme must be ::undef, ::array or a list such as [start, length, value]',
      place,
      { help: 'to run a function on a lexeme, give it a ::= rule of its own' },
    );
  }
  return FIRST;
}

function semanticsOf(
  { action, bless }: Adverbs,
  name: string,
  place: Place | undefined,
  problems: Problems,
): Semantics | undefined {
  const tag = tagOf(bless, name, place, problems);
  const blessing = tag === undefined ? {} : { tag };
  if (action === undefined) return tag === undefined ? undefined : { ...ARRAY, tag };
  if (typeof action !== 'string') return { kind: 'array', items: action, ...blessing };
  if (action === '::array') return { ...ARRAY, ...blessing };
  if (action !== '::first' && action !== '::undef') return { kind: 'action', name: action, ...blessing };
  if (tag !== undefined) {
    problems.error('bad-bless', `the value of ${action} is no array, so it cannot be blessed`, place, {
      help: 'add bless => ::undef',
    });
  }
  return action === '::first' ? FIRST : NULL;
}

function tagOf(
  bless: string | undefined,
  name: string,
  place: Place | undefined,
  problems: Problems,
): string | undefined {
  if (bless !== '::lhs' && bless !== '::name') return bless === '::undef' ? undefined : bless;
  if (/[^\p{Alphabetic}\p{Nd} .]/u.test(name)) {
    problems.error(
      'bad-bless',
      `bless => ${bless} needs a name of letters, digits and spaces, which <${name}> is not`,
      place,
    );
  }
  return name.replaceAll(' ', '_');
}
