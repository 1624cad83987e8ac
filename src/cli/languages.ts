/** Reads one file of a language to its value. */
export type Reader = (input: string | Uint8Array, options: { fileName: string }) => unknown;

/** The languages that `earleo parse` knows by name. */
export const LANGUAGES: ReadonlyMap<string, () => Promise<Reader>> = new Map<string, () => Promise<Reader>>([
  ['json', async () => (await import('earleo/json')).parseJson],
  ['toml', async () => (await import('earleo/toml')).parseToml],
  ['ini', async () => (await import('earleo/ini')).parseIni],
  ['html', async () => (await import('earleo/html')).parseHtml],
  ['tap', async () => (await import('./tap/json.js')).readForJson],
]);
