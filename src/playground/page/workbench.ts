// The panes, wired to each other and to the worker.
import type { Inspection } from '../protocol.js';
import type { State } from '../state.js';
import { AmbiguityPane } from './ambiguity-pane.js';
import { DiagramPane } from './diagram-pane.js';
import { element } from './dom.js';
import { GrammarPane } from './grammar-pane.js';
import { inputPane } from './input-pane.js';
import { ProgressPane } from './progress-pane.js';
import { Tabs } from './tabs.js';
import { TreePane } from './tree-pane.js';
import type { WorkerClient } from './worker-client.js';

const TYPING_PAUSE_MS = 120;
const NO_GRAMMAR = 'The grammar has errors.';

export class Workbench {
  readonly #grammar = new GrammarPane(() => this.#edited());
  readonly #input = inputPane({
    edited: () => this.#edited(),
    cursorMoved: (offset) => {
      this.#tree.follow(offset);
      if (this.#tabs.current === 'At the cursor') void this.#refreshPane();
    },
    pointedAt: (offset) => this.#tree.point(offset),
    // Whatever stops a completion stops the inspection too, which reports it.
    complete: (offset, explicit) =>
      this.worker.run('complete', this.state, offset, explicit).catch(() => null),
  });
  readonly #tree: TreePane = new TreePane(this.#input);
  readonly #ambiguity = new AmbiguityPane(this.#grammar.editor, this.#input);
  readonly #progress = new ProgressPane(this.#grammar.editor);
  readonly #diagrams = new DiagramPane();
  readonly #tabs = new Tabs(
    {
      Tree: this.#tree.dom,
      Ambiguity: this.#ambiguity.dom,
      'At the cursor': this.#progress.dom,
      Diagrams: this.#diagrams.dom,
    },
    () => void this.#refreshPane(),
  );
  readonly dom = element('main', {}, this.#grammar.editor.dom, this.#input.dom, this.#tabs.dom);

  /** Counts edits, so that an answer about an older text can be told. */
  #version = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #ambiguous = false;
  /** Whether the state was put here whole, and not typed, since the last inspection. */
  #opened = false;

  constructor(
    private readonly worker: WorkerClient,
    /** Called when typing pauses. */
    private readonly onChange: () => void,
  ) {}

  get state(): State {
    return { ...this.#grammar.definition, input: this.#input.text };
  }

  open(state: State): void {
    this.#grammar.definition = state;
    this.#input.text = state.input;
    this.#opened = true;
    this.#edited();
  }

  showAmbiguous(input: string): void {
    this.#input.text = input;
    this.#opened = true;
    this.#tabs.show('Ambiguity');
  }

  #edited(): void {
    this.#version++;
    this.dom.ariaBusy = 'true';
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#inspect(), TYPING_PAUSE_MS);
  }

  async #inspect(): Promise<void> {
    this.onChange();
    const version = this.#version;
    const inspection = await this.worker.run('inspect', this.state).catch(stoppedBy);
    if (!inspection || version !== this.#version) return;
    this.#show(inspection);
    this.dom.ariaBusy = 'false';
    await this.#refreshPane();
  }

  #show({ compiled, grammarProblems, inputProblems, rows, parses, ambiguities }: Inspection): void {
    const ambiguous = ambiguities.length > 0;
    const noParse = compiled ? 'The input has no parse.' : NO_GRAMMAR;
    this.#grammar.editor.report(grammarProblems, 'compiles', grammarProblems.length > 0 ? 'warning' : 'good');
    this.#input.report(inputProblems, parses ?? '', !parses ? 'none' : ambiguous ? 'warning' : 'good');
    this.#tree.show(rows, noParse);
    if (this.#input.view.hasFocus) this.#tree.follow(this.#input.cursor);
    this.#ambiguity.show(
      ambiguities,
      parses ? 'This input has one parse. "Find an ambiguous input" looks for one that has more.' : noParse,
    );
    this.#tabs.flag('Ambiguity', ambiguous);
    if (this.#opened) this.#ambiguity.reveal();

    // An ambiguity is shown when it appears, and the tree again when it is gone.
    if (this.#opened || (parses && ambiguous !== this.#ambiguous)) {
      if (this.#tabs.current === (ambiguous ? 'Tree' : 'Ambiguity'))
        this.#tabs.show(ambiguous ? 'Ambiguity' : 'Tree');
      this.#ambiguous = ambiguous;
    }
    this.#opened = false;
  }

  /** Two panes cost a job of their own, which is run only while they are in sight. */
  async #refreshPane(): Promise<void> {
    const explain = ({ message }: Error): string => message;
    if (this.#tabs.current === 'At the cursor') {
      const report = await this.worker.run('progress', this.state, this.#input.cursor).catch(explain);
      if (report !== undefined) this.#progress.show(report ?? NO_GRAMMAR);
    } else if (this.#tabs.current === 'Diagrams') {
      const sections = await this.worker.run('diagrams', this.state).catch(explain);
      if (sections !== undefined) this.#diagrams.show(sections ?? NO_GRAMMAR);
    }
  }
}

function stoppedBy({ message }: Error): Inspection {
  const grammarProblems = [{ severity: 'error', message } as const];
  return { compiled: false, grammarProblems, inputProblems: [], rows: [], ambiguities: [] };
}
