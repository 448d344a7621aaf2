// What the two answers are called, wherever they stand side by side.
import type { Run, Side } from '../../storage/run/run.js';
import { sideName } from '../../storage/run/wording.js';
import { abridged, printable } from '../../support/printable.js';

const LABEL_LIMIT = 80;

export interface SideLabels {
  readonly reference: string;
  readonly target: string;
  /** Both sides are Java, so a difference is a change and not a mistake. */
  readonly isUpgrade: boolean;
}

/** `17` of `17.0.15`, and `8` of `1.8.0_412`. */
const release = (version?: string): string | undefined => version?.replace(/^(?:1\.)?(\d+).*/s, '$1');

/** From the briefest to the fullest. */
const NAMINGS: readonly ((side: Side, role: string) => string)[] = [
  ({ name, version }) => sideName({ name, version: release(version) }),
  ({ name, version }) => sideName({ name, version }),
  (side) => sideName({ ...side, version: release(side.version) }),
  (_, role) => role,
];

/** `Java` and `target`, or for two JVMs the least that tells them apart: `JDK 17` and `JDK 25`. Safe to print. */
export function sideLabels({ reference, target }: Pick<Run, 'reference' | 'target'>): SideLabels {
  if (!target.spec?.startsWith('jvm:')) return { reference: 'Java', target: 'target', isUpgrade: false };
  const shown = (text: string): string => printable(abridged(text, LABEL_LIMIT));
  const [labels] = NAMINGS.map((name) => ({
    reference: shown(name(reference, 'reference')),
    target: shown(name(target, 'target')),
  })).filter((pair) => pair.reference !== pair.target);
  return { ...labels, isUpgrade: true };
}

/** For the head of a row or a column. */
export function capitalised(label: string): string {
  return label.charAt(0).toUpperCase() + label.slice(1);
}

/** A finding's title, in which `where Java gives` names the reference. */
export function titleBetween(title: string, { reference }: SideLabels): string {
  return title.replace(/(?<=where )Java\b/g, () => reference);
}
