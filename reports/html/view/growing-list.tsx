import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { counted, grouped } from '../../../support/quantities.js';
import { focusOn, useView } from './view-provider.js';

interface Props<Item> {
  /** Names both the items and the view's setting. */
  readonly of: 'causes' | 'findings' | 'distances';
  readonly noun: string;
  readonly items: readonly Item[];
  readonly atFirst: number;
  readonly class?: string;
  /** An item that a link leads to is shown wherever in the list it stands, or if it is not in it. */
  readonly linked?: Item;
  /** Gives one element, with a key. */
  readonly children: (item: Item) => JSX.Element;
}

/** The first items, and more on request. The keyboard then goes on from the first new one. */
export function GrowingList<Item>(props: Props<Item>): JSX.Element {
  const { of, noun, items, atFirst, linked, children } = props;
  const { view, change } = useView();
  const list = useRef<HTMLDivElement>(null);
  const firstNew = useRef<Item>();
  const listed = items.slice(0, Math.max(atFirst, Number(view[of]) || 0));
  const shown = linked === undefined || listed.includes(linked) ? listed : [linked, ...listed];

  useLayoutEffect(() => {
    if (firstNew.current !== undefined) focusOn(list.current?.children[shown.indexOf(firstNew.current)]);
    firstNew.current = undefined;
  });
  const showMore = (): void => {
    firstNew.current = items[listed.length];
    change({ [of]: String(listed.length + 2 * atFirst) });
  };
  const isWhole = listed.length === items.length;
  const count = counted(items.length, noun);
  return (
    <>
      <div ref={list} class={props.class}>
        {shown.map(children)}
      </div>
      <div class="more">
        <p role="status" class={isWhole ? 'unseen' : undefined}>
          {`Showing ${grouped(listed.length)} of ${count}.`}
        </p>
        {!isWhole && (
          <button type="button" class="scripted" onClick={showMore}>
            {`Show more ${noun}s`}
          </button>
        )}
      </div>
    </>
  );
}
