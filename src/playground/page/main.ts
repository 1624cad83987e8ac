// The page: a toolbar over the workbench, and the state's way to and from the URL.
import { fromFragment, toFragment } from '../link.js';
import { parseState } from '../state.js';
import workerScript from '../worker/main.ts?bundled';
import { button, element } from './dom.js';
import { EXAMPLES } from './examples.js';
import { Workbench } from './workbench.js';
import { WorkerClient } from './worker-client.js';

const workerUrl = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
const spawn = (): Worker => new Worker(workerUrl);
const workbench = new Workbench(new WorkerClient(spawn), () => void saveInUrl());
// A search takes seconds, in which typing should go on.
const searcher = new WorkerClient(spawn);

const embedded = document.getElementById('state')!.textContent;
const [firstExample] = EXAMPLES.values();
const initialState = embedded ? parseState(embedded) : firstExample;
/** The state that was opened, as JSON. Until it is edited, the URL is left as it is. */
let untouched: string | undefined;

const noticeText = element('span', { role: 'alert' });
const notice = element(
  'aside',
  { class: 'notice' },
  noticeText,
  button({ class: 'link', 'aria-label': 'Dismiss' }, () => tell(''), '×'),
);
const examples = element(
  'select',
  { 'aria-label': 'Examples' },
  element('option', { value: '' }, 'Examples…'),
  [...EXAMPLES.keys()].map((name) => element('option', {}, name)),
);

function tell(message: string): void {
  noticeText.textContent = message;
}

async function openUrl(): Promise<void> {
  tell('');
  const linked = await fromFragment(location.hash).catch(({ message }: Error) => void tell(message));
  workbench.open(linked ?? initialState);
  untouched = JSON.stringify(workbench.state);
  examples.value = '';
}

async function saveInUrl(): Promise<void> {
  const { state } = workbench;
  if (JSON.stringify(state) === untouched) return;
  untouched = undefined;
  const fragment = await toFragment(state);
  // A newer state, or the back button, may have come in the meantime.
  if (JSON.stringify(state) === JSON.stringify(workbench.state))
    history.replaceState(null, '', fragment ?? '#');
}

function openExample(): void {
  const example = EXAMPLES.get(examples.value);
  if (!example) return;
  tell('');
  // A new entry, so that the back button returns to what was here.
  history.pushState(null, '', location.href);
  workbench.open(example);
}

async function copyLink(): Promise<void> {
  const fragment = await toFragment(workbench.state);
  if (!fragment) return tell('The grammar and the input are too large for a link.');
  history.replaceState(null, '', fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    tell('The link is copied. It holds the grammar and the input.');
  } catch {
    tell('The link is in the address bar. It holds the grammar and the input.');
  }
}

async function search(): Promise<void> {
  const { state } = workbench;
  tell('Searching…');
  try {
    const result = await searcher.run('search', state);
    if (result === undefined) return;
    if (JSON.stringify(state) !== JSON.stringify(workbench.state)) {
      return tell('The search was dropped, since the text changed.');
    }
    tell(result?.message ?? 'The grammar has errors.');
    if (result?.text !== undefined) workbench.showAmbiguous(result.text);
  } catch (error) {
    tell(`The search failed: ${(error as Error).message}`);
  }
}

const toolbar = element(
  'header',
  { class: 'toolbar' },
  element('h1', {}, 'earleo ', element('span', {}, 'playground')),
  examples,
  button({}, () => void search(), 'Find an ambiguous input'),
  button({}, () => void copyLink(), 'Copy link'),
);
examples.onchange = openExample;
addEventListener('hashchange', () => void openUrl());
document.body.append(toolbar, notice, workbench.dom);
void openUrl();
