// Expressions with six levels of precedence, text to values, against the peers.
import { againstPeers } from '../harness/against-peers.js';
import { expressionsText } from '../inputs/expressions.js';
import { contestantsFor } from '../peers/index.js';

export const contestants = contestantsFor('expressions', expressionsText);

export default ({ scale }) => againstPeers(import.meta.url, scale);
