// Which findings the list shows.
import { groupOf } from '../../summary/operation-group.js';
import { printable } from '../../../support/printable.js';
import { answerText } from '../../../storage/run/wording.js';
import type { Entry } from '../values/page-data.js';

export const VIEWS = {
  all: 'All',
  new: 'New',
  reference: 'Reference failed',
  known: 'Known',
  fixed: 'Fixed',
  appeared: 'Appeared',
  gone: 'Gone',
} as const;

export type View = keyof typeof VIEWS;

export interface Filter {
  readonly query: string;
  readonly view: View;
  /** A Java class, or empty for all. */
  readonly group: string;
}

export const NO_FILTER: Filter = { query: '', view: 'all', group: '' };

export function groupNameOf({ op }: Entry): string {
  return printable(groupOf(op));
}

export function isInView(entry: Entry, view: View): boolean {
  return view === 'all' || (view === 'appeared' ? entry.appeared === true : entry.standing === view);
}

/** Titles are set with a minus sign, which nobody types. */
function folded(text: string): string {
  return text.toLowerCase().replaceAll('−', '-');
}

/** Tests whether a text holds every word of the query. */
export function matcherOf(query: string): (text: string) => boolean {
  const words = folded(query).split(/\s+/);
  return (text) => {
    const searched = folded(text);
    return words.every((word) => searched.includes(word));
  };
}

export function filtered(entries: readonly Entry[], { query, view, group }: Filter): Entry[] {
  const matches = matcherOf(query);
  const textOf = ({ id, op, title, java, reason, expected, actual }: Entry): string =>
    [id, op, title, java, reason, answerText(expected), answerText(actual)].join('\n');
  return entries.filter(
    (entry) =>
      isInView(entry, view) &&
      (group === '' || groupNameOf(entry) === group) &&
      (query === '' || matches(textOf(entry))),
  );
}
