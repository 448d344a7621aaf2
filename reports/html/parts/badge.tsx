import type { JSX } from 'preact';
import type { Entry } from '../values/entry.js';
import { STATUSES } from '../values/filter.js';

const TONES = { new: 'bad', reference: 'doubt', known: 'quiet', fixed: 'good', gone: 'good' };

export function StandingBadge({ standing }: { standing: Entry['standing'] }): JSX.Element {
  return <span class={`badge ${TONES[standing]}`}>{STATUSES[standing]}</span>;
}
