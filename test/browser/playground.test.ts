import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { toFragment } from '../../src/playground/link.js';
import stored from '../playground/stored-links.json';
import { useCommand } from '../support/command.js';
import { useChromium } from './chromium.js';

const { run, folder } = useCommand();
const open = useChromium();

function write(name, args, files = {}) {
  expect(run([...args, '-o', name], { files }).status).toBe(0);
  return pathToFileURL(join(folder, name)).href;
}

let plain;
beforeAll(() => void (plain = write('plain.html', ['playground'])));

const settled = (page) => page.waitForSelector('main[aria-busy=false]');
const texts = (page, selector) => page.locator(selector).allTextContents();
const shown = (page, selector) => expect.poll(() => texts(page, selector));
const contentOf = async (page, editor) => (await texts(page, `#${editor} .cm-line`)).join('\n');
const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const ROWS = '[role=treeitem] > :nth-child(2)';

async function start(url = plain, options?) {
  const page = await open(url, options);
  await settled(page);
  return page;
}

async function startWith(grammar, input, options?) {
  return start(plain + (await toFragment({ grammar, input, notation: 'slif' })), options);
}

async function replace(page, editor, text) {
  await page.focus(`#${editor} .cm-content`);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await settled(page);
}

const LIST = `List ::= Pair+  Pair ::= key ('=') value  key ~ [a-z]+  value ~ [0-9]+  :discard ~ [ ]`;
const SUMS = `E ::= [0-9] | E '*' E | E '+' E`;

describe('the editors', () => {
  test('open on the files given, and follow typing', async () => {
    const page = await start(
      write('list.html', ['playground', 'g.slif', 'in'], { 'g.slif': LIST, in: 'a=1' }),
    );
    expect(await texts(page, ROWS)).toEqual(['List', 'Pair', 'key', 'value']);
    await page.click('#input .cm-content');
    await page.keyboard.type(' b=2');
    await shown(page, ROWS).toHaveLength(7);
    expect(await texts(page, '.status')).toEqual(['compiles', '1 parse']);
  });

  test('underline every error, and lead to it from the list', async () => {
    const page = await startWith(LIST, 'a=1 ? b=2 c=3 ! d=4');
    expect(await texts(page, '#input .cm-lintRange-error')).toEqual(['?', '!']);
    expect(await styleOf(page, '.cm-lintRange-error', 'textDecorationStyle')).toBe('wavy');
    await replace(page, 'grammar', 'S ::= Left Right');
    expect(await texts(page, '#grammar .cm-lintRange-error')).toEqual(['Left', 'Right']);
    await page.getByRole('button', { name: '1:12' }).click();
    expect(await page.evaluate(() => String(getSelection()))).toBe('Right');
  });

  test('mark an error at the end of the input', async () => {
    const page = await startWith(LIST, 'a=');
    expect(await page.locator('#input .cm-lintPoint-error').count()).toBe(1);
  });

  test('keep the carriage returns of an input, and show them', async () => {
    const page = await startWith(`S ::= 'a'\r\n  "\\r\\n"`, 'a\r\n');
    expect(await texts(page, '.cm-specialChar')).toEqual(['\\r']);
    expect(await texts(page, '.status')).toEqual(['compiles', '1 parse']);
  });

  test('colour SLIF', async () => {
    const page = await startWith(`S ::= 'a' # note`, 'a');
    const kinds = ['.entity', '.keyword', '.string', '.comment'].map((kind) => `#grammar ${kind}`);
    expect(await texts(page, kinds.join())).toEqual(['S', '::=', `'a'`, '# note']);
    expect(new Set(await Promise.all(kinds.map((kind) => styleOf(page, kind, 'color')))).size).toBe(4);
  });

  test('complete the input', async () => {
    const page = await startWith(`S ::= 'go' { 'north' | 'south' }  :discard ~ [ ]`, 'go');
    await page.click('#input .cm-content');
    await page.keyboard.press('Control+Space');
    await shown(page, '.cm-completionLabel').toEqual(['north', 'south']);
    await page.getByRole('option', { name: 'south' }).click();
    expect(await contentOf(page, 'input')).toBe('go south');
  });

  test('show the options of the command, and can drop them', async () => {
    const files = { 'g.slif': LIST, in: 'a=1' };
    const page = await start(write('start.html', ['playground', 'g.slif', 'in', '--start', 'Pair'], files));
    expect(await texts(page, `.options, ${ROWS}`)).toEqual(['start: Pair', 'Pair', 'key', 'value']);
    await page.getByLabel('Drop the options').click();
    await shown(page, ROWS).toContain('List');
  });
});

describe('the tree', () => {
  test('folds, and is tied to the text both ways', async () => {
    const page = await startWith(LIST, 'abc=1 de=23');
    await page.hover('#row-4');
    await shown(page, '#input .hovered').toEqual(['de=23']);
    await page.click('#row-2');
    await shown(page, '#input .chosen').toEqual(['abc']);

    const { x, y, height } = await page.locator('#input .chosen').boundingBox();
    await page.mouse.move(x + 3, y + height / 2);
    await shown(page, '.pointed > :nth-child(3)').toEqual(['"abc"']);
    await page.click('#input .cm-line');
    await shown(page, '[role=treeitem][aria-selected=true] > :nth-child(3)').toEqual(['"23"']);

    await page.click('#row-1 .twisty');
    expect(await texts(page, ROWS)).toEqual(['List', 'Pair', 'Pair', 'key', 'value']);
  });

  test('may be of any depth, and keeps few rows in the document', async () => {
    const page = await startWith(`S ::= 'a' | '(' S ')'`, `${'('.repeat(20_000)}a${')'.repeat(20_000)}`);
    await page.getByRole('tree').press('End');
    await shown(page, '[role=treeitem][aria-selected=true]').toEqual([`')'40000..40001`]);
    expect(await page.getByRole('treeitem').count()).toBeLessThan(50);
  });
});

describe('an ambiguity', () => {
  test('has its readings side by side, its difference marked, its rules lit and a fix', async () => {
    const page = await startWith(SUMS, '1+2*3');
    const [left, right] = await Promise.all(
      (await page.locator('.readings svg').all()).map((svg) => svg.boundingBox()),
    );
    expect(right.y).toBe(left.y);
    expect(right.x).toBeGreaterThan(left.x + left.width);
    expect(await texts(page, '.reading-0 .text.differs')).toEqual(['1', '+', '2']);
    expect(await texts(page, '.reading-1 .text.differs')).toEqual(['2', '*', '3']);
    expect(await texts(page, '#grammar .lit')).toEqual([`E '*' E`, `E '+' E`]);
    expect(await page.textContent('.fix')).toContain('||');

    await replace(page, 'grammar', SUMS.replaceAll('|', '||'));
    expect(await texts(page, '#input .status, [role=tab][aria-selected=true], .lit')).toEqual([
      '1 parse',
      'Tree',
    ]);
  });

  test('is found by the button, and undo brings back the input', async () => {
    const page = await startWith(`E ::= E '-' E | '1'`, '1');
    await page.getByRole('button', { name: 'Find an ambiguous input' }).click();
    await shown(page, '.ambiguity h3').toEqual(['"1-1-1" can be read as <E> in 2 ways']);
    await page.press('#input .cm-content', 'ControlOrMeta+z');
    expect(await contentOf(page, 'input')).toBe('1');
  });
});

test('the rules in progress follow the cursor', async () => {
  const page = await startWith(LIST, 'a=1');
  await showTab(page, 'At the cursor');
  await shown(page, '.expected code').toEqual(['key']);
  await page.press('#input .cm-content', 'End');
  await page.keyboard.press('ArrowLeft');
  await shown(page, '.expected code, .progress li code').toEqual(['value', `Pair ::= key '=' • value`]);
});

test('the links of the diagrams leave the state in the URL', async () => {
  const page = await startWith(LIST, 'a=1');
  const url = page.url();
  await showTab(page, 'Diagrams');
  await page.click('#rule-List svg a');
  expect([await page.evaluate(() => document.activeElement.id), page.url()]).toEqual(['rule-Pair', url]);
});

describe('the URL', () => {
  test('keeps what is typed, and the back button returns to it from an example', async () => {
    const page = await start();
    await replace(page, 'input', '6 * 7');
    await page.waitForURL(/#v1=/);
    const typed = page.url();
    expect(await contentOf(await start(typed), 'input')).toBe('6 * 7');

    await page.getByLabel('Examples').selectOption('URIs, in ABNF');
    await page.waitForURL((url) => url.href !== typed);
    await shown(page, ROWS).toContain('scheme');
    await page.goBack();
    await shown(page, '#input .cm-line').toEqual(['6 * 7']);
  });

  test('is copied by the button', async () => {
    const page = await start(plain, { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy link' }).click();
    await shown(page, '[role=alert]').toEqual([expect.stringContaining('copied')]);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/plain\.html#v1=[\w-]+$/);
  });

  test.each(stored)('of a stored link opens: $state.notation', async ({ fragment, state }) => {
    const page = await start(plain + fragment);
    expect(await contentOf(page, 'grammar')).toBe(state.grammar);
    expect(await texts(page, '.status')).toEqual(['compiles', '1 parse']);
  });

  test('is left as it is, with a notice, if it is damaged', async () => {
    const url = plain + stored[0].fragment.slice(0, 40);
    const page = await start(url);
    expect([await page.textContent('[role=alert]'), page.url()]).toEqual([
      expect.stringContaining('damaged'),
      url,
    ]);
  });
});

describe('markup in a grammar or an input stays text', () => {
  const MARKUP = `</script><!--<script>alert(1)</script></svg><img src=x onerror="alert(2)">&amp;`;
  const GRAMMAR = `S ::= A | B  A ::= '${MARKUP}' name => '${MARKUP}'  B ::= '${MARKUP}'  # ${MARKUP}`;
  const files = { 'markup.slif': GRAMMAR, 'markup.txt': MARKUP };

  test.each([
    ['in the page', () => start(write('markup.html', ['playground', ...Object.keys(files)], files))],
    ['in a link', () => startWith(GRAMMAR, MARKUP)],
  ])('%s', async (_, load) => {
    const page = await load();
    expect([await contentOf(page, 'grammar'), await contentOf(page, 'input')]).toEqual([GRAMMAR, MARKUP]);
    for (const tab of ['Ambiguity', 'Tree', 'At the cursor', 'Diagrams']) {
      await showTab(page, tab);
      await shown(page, '[role=tabpanel]:visible').toEqual([expect.stringContaining('</script>')]);
    }
    await replace(page, 'input', MARKUP.slice(1));
    expect(await page.textContent('#input .problems')).toContain('</script>');
    expect(await page.locator('img[src], main script').count()).toBe(0);
  });

  test('in the page of earleo diagram, whose links work', async () => {
    const page = await open(write('diagram.html', ['diagram', 'markup.slif'], files));
    expect(await page.textContent('#rule-B svg')).toContain(MARKUP);
    expect(await page.locator('img, script').count()).toBe(0);
    await page.click('#rule-S svg a >> nth=1');
    expect(await page.textContent(':target h2')).toBe('B');
  });
});

test('a parse that runs away is stopped in the worker, and the page goes on', async () => {
  const page = await startWith(`S ::= S S | 'a'`, 'a');
  expect(page.workers()).toHaveLength(1);
  await replace(page, 'input', 'a'.repeat(20_000));
  expect(await page.textContent('#input .problems')).toMatch(/took more than .* S ::= S S/);
  await replace(page, 'input', 'aa');
  expect(await page.textContent('#input .status')).toBe('1 parse');
});

test('the keyboard reaches everything', async () => {
  const page = await startWith(LIST, 'abc=1');
  const stops = [];
  while (stops.length < 8) {
    await page.keyboard.press('Tab');
    stops.push(
      await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  }
  expect(stops.join(' > ')).toBe(
    'Examples > Find an ambiguous input > Copy link > Notation > Grammar > Input > Tree > Parse tree',
  );
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await texts(page, ROWS)).toEqual(['List', 'Pair']);
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => String(getSelection()))).toBe('abc');
  for (const key of ['Tab', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await page.textContent('[role=tab][aria-selected=true]')).toBe('Diagrams');
});

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(20, 23, 31)'],
])('in %s, every view fits a narrow screen', async (colorScheme, paper) => {
  const page = await start(plain, { colorScheme, viewport: { width: 320, height: 640 } });
  expect(await styleOf(page, 'body', 'backgroundColor')).toBe(paper);
  await page.getByLabel('Examples').selectOption('Ambiguous: dangling else');
  await settled(page);
  const views = {
    Ambiguity: '.readings',
    Tree: '#row-0',
    'At the cursor': '.expected',
    Diagrams: 'figure .rule',
  };
  for (const [tab, content] of Object.entries(views)) {
    await showTab(page, tab);
    await page.waitForSelector(content);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), tab).toBe(320);
  }
});
