// JSON, text to values, against the peers.
import { againstPeers } from '../harness/against-peers.js';
import { jsonText } from '../inputs/json.js';
import { contestantsFor } from '../peers/index.js';

export const contestants = contestantsFor('json', jsonText);

export default ({ scale }) => againstPeers(import.meta.url, scale);
