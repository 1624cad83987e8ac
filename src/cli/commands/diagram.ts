import { basename } from 'node:path';
import { diagramPage } from '../../diagram/page.js';
import { fileNameOf } from '../files.js';
import { loadGrammar } from '../grammar-file.js';
import { writePage } from '../page-file.js';
import type { PageFlags } from '../page-file.js';

/** `earleo diagram GRAMMAR` */
export async function diagram(path: string, flags: PageFlags): Promise<void> {
  const { parts } = await loadGrammar(path, flags);
  await writePage(diagramPage(parts, basename(fileNameOf(path))), flags, [path]);
}
