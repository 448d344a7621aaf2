import type { ComponentChildren, JSX } from 'preact';
import { useView } from './view-provider.js';
import { folding, isOpenIn } from './view.js';

interface Props {
  readonly id: string;
  readonly class: string;
  readonly openAtFirst?: boolean;
  readonly summary: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A `details` whose state is part of the view. */
export function Fold({ id, class: classes, openAtFirst = false, summary, children }: Props): JSX.Element {
  const { view, change } = useView();
  const isOpen = isOpenIn(view, id, openAtFirst);
  const onToggle = ({ currentTarget: { open } }: { currentTarget: HTMLDetailsElement }): void => {
    if (open !== isOpen) change((latest) => folding(latest, id, openAtFirst, open));
  };
  return (
    <details id={id} class={`fold ${classes}`} open={isOpen} onToggle={onToggle}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
