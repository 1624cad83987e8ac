import { htmlPage } from '../diagram/markup.js';
import bundle from './page/main.ts?bundled';
import style from './page/style.css?bundled';
import type { State } from './state.js';

/** The whole playground as one page. Without a state, it opens on an example. */
export async function playgroundPage(state?: State): Promise<string> {
  // Inside a script, `<!--` and `</script` change where it ends. The bundler has escaped the second.
  const script = bundle.replaceAll('<!--', '\\x3c!--');
  const json = state && JSON.stringify(state).replaceAll('<', '\\u003c');
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(script)));
  return htmlPage({
    title: 'earleo playground',
    style,
    policy: `script-src 'sha256-${btoa(String.fromCharCode(...digest))}'; worker-src blob:`,
    body: `<noscript>The playground needs JavaScript.</noscript>
<script type="application/json" id="state">${json ?? ''}</script>
<script>${script}</script>`,
  });
}
