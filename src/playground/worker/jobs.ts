import { check } from '../../analyze/index.js';
import type { Markup, Tag } from '../../diagram/markup.js';
import { tag } from '../../diagram/markup.js';
import { diagramSections } from '../../diagram/sections.js';
import type { Grammar } from '../../index.js';
import type { Jobs, SearchResult } from '../protocol.js';
import type { State } from '../state.js';
import { compileState } from './compiled.js';
import { completionsAt, reportAt } from './cursor.js';
import { inspect } from './inspect.js';

const MAX_DIAGRAM_ELEMENTS = 40_000;
const MAX_DIAGRAM_DEPTH = 100;

export const jobs: Jobs = {
  inspect,
  progress: (state, offset) => withGrammar(state, (grammar) => reportAt(grammar, state.input, offset)),
  complete: (state, offset, explicit) =>
    withGrammar(state, (grammar) => completionsAt(grammar, state.input, offset, explicit)),
  diagrams: (state) => withGrammar(state, diagrams),
  search: (state) => withGrammar(state, search),
};

function withGrammar<T>(state: State, use: (grammar: Grammar) => T): T | null {
  const { grammar } = compileState(state);
  return grammar ? use(grammar) : null;
}

function diagrams({ parts }: Grammar): Tag[] {
  const sections = diagramSections(parts);
  let room = MAX_DIAGRAM_ELEMENTS;
  const shown = sections.filter((section) => {
    const size = sizeOf(section, 0);
    if (size > room) return false;
    room -= size;
    return true;
  });
  if (shown.length === sections.length) return sections;
  return [...shown, tag('footer', {}, 'The rest is too large to show here; `earleo diagram` draws it all.')];
}

/** The number of elements. What is nested too deeply to be posted counts as infinite. */
function sizeOf(markup: Markup, depth: number): number {
  if (typeof markup === 'string') return 0;
  if (depth > MAX_DIAGRAM_DEPTH) return Infinity;
  return markup.children.reduce((sum, child) => sum + sizeOf(child, depth + 1), 1);
}

function search(grammar: Grammar): SearchResult {
  const { verdict, witness, search: bounds } = check(grammar);
  const limit = bounds.timedOut ? `${bounds.milliseconds / 1000} seconds` : `${bounds.maxTokens} tokens`;
  const message = {
    ambiguous: 'Found an ambiguous input. Undo in the input brings back the old one.',
    unambiguous: 'The grammar is proved unambiguous: no input has two parses.',
    unknown: `No ambiguous input was found within ${limit}. That is no proof that there is none.`,
  }[verdict];
  return { verdict, message, text: witness?.text };
}
