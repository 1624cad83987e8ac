// SLIF's adverbs: which there are, what each takes, and where each may stand.
import type { Place } from '../text/span.js';
import type { Adverbs, DescriptorItem, Literal, Reference } from './ast.js';
import { stringText } from './literal.js';
import { BadLiteral, type Problems } from './problems.js';

/** `key => value` as it stands in the source. `state` is the `on` or `off` after an event's name. */
export interface WrittenAdverb {
  readonly key: string;
  readonly value: string;
  readonly state?: string;
  readonly place: Place;
}

/** What adverbs are attached to, in the words of a message, and those that it takes. */
const ALLOWED = {
  'an alternative': 'action bless name display inline rank nullRanking assoc position',
  'an empty rule': 'action bless name display inline rank nullRanking',
  'a quantified rule': 'action bless name display inline rank nullRanking separator proper',
  'a lexical rule': 'name display assoc position',
  'a quantified lexical rule': 'name display separator proper',
  ':default': 'action bless',
  'lexeme default': 'action bless latm',
  'discard default': 'event',
  ':lexeme': 'display priority latm pause event',
  ':virtual': 'display',
  ':discard': 'display event',
};

export type AdverbOwner = keyof typeof ALLOWED;

const DESCRIPTOR_ITEMS = 'values name symbol start length lhs rule g1start g1len g1length'.split(' ');

/** Reads a symbol or a literal, if the value is one. */
type ReadSingle = (adverb: WrittenAdverb) => Reference | Literal | undefined;

interface AdverbKind {
  readonly field: keyof Adverbs;
  readonly takes: string;
  /** Undefined if the value is not what the adverb takes. */
  read(adverb: WrittenAdverb, single: ReadSingle): Adverbs[keyof Adverbs];
}

function oneOf(field: keyof Adverbs, ...words: string[]): AdverbKind {
  const takes = `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
  return { field, takes, read: ({ value }) => words.find((word) => word === value) };
}

function flag(field: keyof Adverbs): AdverbKind {
  return { field, takes: '0 or 1', read: ({ value }) => (/^[01]$/.test(value) ? value === '1' : undefined) };
}

function integer(field: keyof Adverbs): AdverbKind {
  const read = ({ value }: WrittenAdverb): number | undefined =>
    /^[+-]?\d+$/.test(value) && Math.abs(Number(value)) < 2 ** 31 ? Number(value) | 0 : undefined;
  return { field, takes: 'an integer of at most 2147483647 either way', read };
}

function label(field: keyof Adverbs): AdverbKind {
  return { field, takes: 'a word or a quoted string', read: ({ value }) => readLabel(value) };
}

function position(relation: NonNullable<Adverbs['position']>['relation']): AdverbKind {
  return {
    field: 'position',
    takes: 'a literal, a symbol, a name or an action of the alternative to compare with',
    read(adverb, single) {
      const anchor = single(adverb);
      return anchor && { relation, anchor };
    },
  };
}

const KINDS = new Map<string, AdverbKind>(
  Object.entries({
    action: {
      field: 'action',
      takes: "a function's name, ::first, ::array, ::undef or a list such as [name, values]",
      read({ value }) {
        if (value[0] === '[') return readDescriptor(value);
        // Old grammars for Marpa have `::whatever`, where any value will do.
        return value === '::whatever' ? '::undef' : matching(value, /^(::(first|array|undef)$|[^:<'"/+-])/);
      },
    },
    bless: {
      field: 'bless',
      takes: 'a word, ::lhs, ::name or ::undef',
      read: ({ value }) => matching(value, /^(::(lhs|name|undef)$|[^:<['"/+-])/),
    },
    name: label('name'),
    display: label('display'),
    inline: flag('inline'),
    rank: integer('rank'),
    'null-ranking': oneOf('nullRanking', 'low', 'high'),
    assoc: oneOf('assoc', 'left', 'right', 'group', 'prefix'),
    separator: {
      field: 'separator',
      takes: 'a symbol, a string, a class or a regex',
      read: (adverb, single) => single(adverb),
    },
    proper: flag('proper'),
    'same-as': position('same-as'),
    'tighter-than': position('tighter-than'),
    'looser-than': position('looser-than'),
    priority: integer('priority'),
    latm: flag('latm'),
    forgiving: flag('latm'),
    pause: oneOf('pause', 'before', 'after'),
    event: {
      field: 'event',
      takes: 'a word or a quoted string, with =on or =off if wanted',
      read({ value, state }) {
        const name = value === ':symbol' ? null : readLabel(value);
        return name === undefined ? undefined : { name, on: state !== 'off' };
      },
    },
  } satisfies Record<string, AdverbKind>),
);

/** Checks the adverbs of one alternative or statement. A null is a comma. */
export function readAdverbs(
  written: readonly (WrittenAdverb | null)[],
  owner: AdverbOwner,
  single: ReadSingle,
  problems: Problems,
): Adverbs {
  const adverbs: Record<string, unknown> = {};
  for (const adverb of written) {
    if (!adverb) continue;
    const { key, place } = adverb;
    const kind = KINDS.get(key);
    if (!kind) {
      const help = problems.suggest(key, () => KINDS.keys(), String) ?? adverbsOf(owner);
      problems.error('unknown-adverb', `there is no adverb "${key}"`, place, { help });
    } else if (!allows(owner, kind)) {
      const help =
        allows('a quantified rule', kind) && owner === 'an alternative'
          ? 'it belongs on a rule of its own, such as list ::= item+'
          : key === 'action' && owner === 'a lexical rule'
            ? "a lexeme's value is its text; to change that, add a rule such as Number ::= number action => f"
            : adverbsOf(owner);
      problems.error('misplaced-adverb', `"${key}" cannot stand on ${owner}`, place, { help });
    } else if (kind.field in adverbs) {
      problems.error('repeated-adverb', `"${key}" is given twice`, place);
    } else {
      try {
        const value = adverb.state && key !== 'event' ? undefined : kind.read(adverb, single);
        if (value === undefined) throw new BadLiteral(`"${key}" takes ${kind.takes}`);
        adverbs[kind.field] = value;
      } catch (error) {
        problems.badLiteral('bad-adverb-value', error, place);
      }
    }
  }
  return adverbs;
}

/** The name of an event or a rule: a word, or a string whose whitespace is normalised. Throws `BadLiteral`. */
function readLabel(text: string): string | undefined {
  if (/^(['"]).*\1$/s.test(text)) return normalizeSpace(stringText(text)) || undefined;
  return matching(text, /^[^:<['"/+-][^:]*$/);
}

export function normalizeSpace(text: string): string {
  return text.replace(/[\s\x85]+/g, ' ').trim();
}

function matching(text: string, form: RegExp): string | undefined {
  return form.test(text) ? text : undefined;
}

function readDescriptor(text: string): DescriptorItem[] {
  const inside = text.slice(1, -1).trim();
  return (inside === '' ? [] : inside.replace(/,$/, '').split(',')).map((written) => {
    const item = written.trim() === 'value' ? 'values' : written.trim();
    if (DESCRIPTOR_ITEMS.includes(item)) return item as DescriptorItem;
    throw new BadLiteral(
      `an array descriptor has no item "${item}"`,
      `the items are ${DESCRIPTOR_ITEMS.join(', ')}`,
    );
  });
}

function allows(owner: AdverbOwner, { field }: AdverbKind): boolean {
  return ALLOWED[owner].split(' ').includes(field);
}

function adverbsOf(owner: AdverbOwner): string {
  const keys = [...KINDS].filter(([, kind]) => allows(owner, kind)).map(([key]) => key);
  return `${owner} takes ${keys.join(', ')}`;
}
