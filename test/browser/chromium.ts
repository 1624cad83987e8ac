import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

/** The Chromium that EARLEO_CHROMIUM names, or else the one on the PATH. */
function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path =
    process.env.EARLEO_CHROMIUM ||
    folders.flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync);
  if (!path) throw new Error('no Chromium on the PATH; install one, or set EARLEO_CHROMIUM to its file');
  return path;
}

/**
 * Runs Chromium for the tests of one file, and gives a function that opens a URL with the network off. The test
 * fails if its page throws, logs an error (as a breach of its policy does), opens a dialog or asks the network.
 */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterAll(() => browser?.close());

  return async function open(url, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, offline: true, ...options });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('dialog', (dialog) => {
      faults.push(`dialog: ${dialog.message()}`);
      return dialog.dismiss();
    });
    page.on('request', (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
