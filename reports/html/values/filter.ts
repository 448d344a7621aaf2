// Which findings the list shows.
import { answerText } from '../../../storage/run/wording.js';
import { printable } from '../../../support/printable.js';
import { groupOf } from '../../summary/operation-group.js';
import type { View } from '../view/view.js';
import type { Entry, Example } from './entry.js';
import type { PageData } from './page-data.js';

export const STATUSES = {
  '': 'All',
  new: 'New',
  reference: 'Reference failed',
  known: 'Known',
  fixed: 'Fixed',
  appeared: 'Appeared',
  gone: 'Gone',
} as const;

export const NO_FILTER = { q: '', status: '', class: '', cause: '', findings: '' } satisfies View;

export function groupNameOf({ op }: Entry): string {
  return printable(groupOf(op));
}

export function hasStatus(entry: Entry, status = ''): boolean {
  return status === '' || (status === 'appeared' ? entry.appeared === true : entry.standing === status);
}

/** As the page shows it, so that `\u00a0` and the character itself both find it. Nobody types a title's minus sign. */
function folded(text: string): string {
  return printable(text).toLowerCase().replaceAll('−', '-');
}

function holdsEvery(query: string): (foldedText: string) => boolean {
  const words = folded(query).split(' ');
  return (text) => words.every((word) => text.includes(word));
}

/** Tests whether a text holds every word of the query. */
export function matcherOf(query: string): (text: string) => boolean {
  const holds = holdsEvery(query);
  return (text) => holds(folded(text));
}

function textsOf({ java, part = '', expected, actual, probes = [] }: Example): string[] {
  const probed = probes.flatMap((probe) => [probe.label, probe.expected.text, probe.actual.text]);
  return [java, part, answerText(expected), answerText(actual), ...probed];
}

const searchTexts = new WeakMap<Entry, string>();

function searchTextOf(entry: Entry, { causes }: PageData): string {
  if (!searchTexts.has(entry)) {
    const { id, op, title, reason, everyday, causeId } = entry;
    const cause = causes.find((each) => each.id === causeId);
    const examples = (everyday ? [entry, everyday] : [entry]).flatMap(textsOf);
    searchTexts.set(entry, folded([id, op, title, reason, cause?.title, ...examples].join(' ')));
  }
  return searchTexts.get(entry) as string;
}

/** The entries that the search, the class and the cause let through, of whatever status. */
export function searched(data: PageData, view: View): Entry[] {
  const holds = holdsEvery(view.q ?? '');
  return data.entries.filter(
    (entry) =>
      (!view.cause || entry.causeId === view.cause) &&
      (!view.class || groupNameOf(entry) === view.class) &&
      (!view.q || holds(searchTextOf(entry, data))),
  );
}
