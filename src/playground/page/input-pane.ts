import { autocompletion } from '@codemirror/autocomplete';
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { escapeControls } from '../../text/escape.js';
import type { Completions, Suggestion } from '../protocol.js';
import { Editor } from './editor.js';

interface InputListener {
  edited(): void;
  cursorMoved(offset: number): void;
  /** The character under the pointer, or none. */
  pointedAt(offset: number | undefined): void;
  complete(offset: number, explicit: boolean): Promise<Completions | null | undefined>;
}

/** The input's editor. */
export function inputPane(listener: InputListener): Editor {
  async function complete({ pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    const found = await listener.complete(pos, explicit);
    return found ? { from: found.from, options: found.options.map(completionOf), filter: false } : null;
  }

  const extensions = [
    // A carriage return stays in the input, since a grammar may ask for it.
    EditorState.lineSeparator.of('\n'),
    placeholder('Type an input. Ctrl-Space lists what may come next.'),
    autocompletion({ override: [complete], icons: false }),
    EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
      if (selectionSet && !docChanged) listener.cursorMoved(state.selection.main.head);
    }),
    EditorView.domEventObservers({
      mousemove: (event, view) => listener.pointedAt(characterAt(event, view)),
      mouseleave: () => listener.pointedAt(undefined),
    }),
  ];
  return new Editor('Input', extensions, listener.edited);
}

function characterAt({ x, y }: MouseEvent, view: EditorView): number | undefined {
  const boundary = view.posAtCoords({ x, y }, false);
  return [boundary, boundary - 1].find((offset) => {
    const box = offset >= 0 && view.coordsForChar(offset);
    return box && x >= box.left && x <= box.right && y >= box.top - 4 && y <= box.bottom + 4;
  });
}

function completionOf({ label, sample, lead = '' }: Suggestion): Completion {
  if (sample === undefined) return { label: escapeControls(label), apply: lead + label };
  return {
    label: escapeControls(label),
    detail: `such as ${escapeControls(sample)}`,
    // Selected, so that typing replaces it.
    apply: (view, _, from, to) =>
      view.dispatch({
        changes: { from, to, insert: lead + sample },
        selection: { anchor: from + lead.length, head: from + lead.length + sample.length },
      }),
  };
}
