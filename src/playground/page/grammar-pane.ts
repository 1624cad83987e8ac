import { Compartment, RangeSetBuilder } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { NOTATIONS } from '../../compile-options.js';
import type { Notation } from '../../compile-options.js';
import type { State } from '../state.js';
import { button, element } from './dom.js';
import { Editor } from './editor.js';
import { scopeFinder } from './syntax.js';

type Definition = Omit<State, 'input'>;

/** The grammar's editor, with its notation and the options that came with it. */
export class GrammarPane {
  readonly editor: Editor;
  readonly #notations = element(
    'select',
    { 'aria-label': 'Notation' },
    NOTATIONS.map((notation) => element('option', { value: notation }, notation.toUpperCase())),
  );
  readonly #optionsShown = element('code', { class: 'options' });
  readonly #drop: HTMLElement;
  readonly #colours = new Compartment();
  #options: Omit<Definition, 'grammar' | 'notation'> = {};

  constructor(onEdit: () => void) {
    this.#drop = button(
      { class: 'link', 'aria-label': 'Drop the options' },
      () => {
        const { grammar, notation, imports } = this.definition;
        this.#configure({ grammar, notation, imports });
        this.#notations.focus();
        onEdit();
      },
      '×',
    );
    const tools = [this.#notations, this.#optionsShown, this.#drop];
    this.editor = new Editor('Grammar', this.#colours.of([]), onEdit, ...tools);
    this.#notations.onchange = () => {
      // SLIF refuses `tokens` and `skip`.
      const dropped = this.definition.notation === 'slif' && { tokens: undefined, skip: undefined };
      this.#configure({ ...this.definition, ...dropped });
      onEdit();
    };
  }

  get definition(): Definition {
    return { grammar: this.editor.text, notation: this.#notations.value as Notation, ...this.#options };
  }

  set definition(definition: Definition) {
    this.#configure(definition);
    this.editor.text = definition.grammar;
  }

  #configure({ notation, start, tokens, skip, imports }: Definition): void {
    this.#notations.value = notation;
    this.#options = { start, tokens, skip, imports };
    this.#drop.hidden = !(start ?? tokens ?? skip);
    const listed = Object.entries({ start, tokens, skip, imports: imports && Object.keys(imports) });
    this.#optionsShown.title = this.#optionsShown.textContent = listed
      .flatMap(([name, value]) => (value ? `${name}: ${[value].flat().join(', ')}` : []))
      .join(' · ');
    this.editor.view.dispatch({ effects: this.#colours.reconfigure(colouring(notation)) });
  }
}

/** Gives each visible piece of syntax the words of its scope as classes. */
function colouring(notation: Notation): Extension {
  const scopesOf = scopeFinder(notation);
  return EditorView.decorations.of(({ viewport, state: { doc } }) => {
    const marks = new RangeSetBuilder<Decoration>();
    for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
      const { from, text } = doc.line(number);
      for (const { start, end, scope } of scopesOf(text)) {
        marks.add(from + start, from + end, Decoration.mark({ class: scope.replaceAll('.', ' ') }));
      }
    }
    return marks.finish();
  });
}
