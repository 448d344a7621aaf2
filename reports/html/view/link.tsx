import type { ComponentChildren, JSX } from 'preact';
import { useView } from './view-provider.js';
import { hashOf, type View } from './view.js';

/** Leads to another place in the page, and keeps whatever of the view `to` does not change. */
export function Link({ to, children }: { to: View; children: ComponentChildren }): JSX.Element {
  const { view, change } = useView();
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    change(to, 'jump');
  };
  return (
    <a href={hashOf({ ...view, ...to })} onClick={onClick}>
      {children}
    </a>
  );
}
