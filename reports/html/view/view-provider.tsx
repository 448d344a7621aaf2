// Keeps the view and the URL in step, so that Reload, Back and a link all bring a view back.
import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { hashOf, viewOf, type View } from './view.js';

const SCROLL_PAUSE_MS = 150;

/** `adjust` rewrites the history's entry, `step` adds one for Back, and `jump` also moves the reader to `at`. */
type Move = 'adjust' | 'step' | 'jump';

export interface Navigation {
  readonly view: View;
  /** A function gets the latest view, which several events in a row may have changed before it is drawn. */
  readonly change: (change: View | ((latest: View) => View), move?: Move) => void;
}

/** Where to put the reader once the view is drawn: as far down as before, or else at `at`. */
interface Arrival {
  readonly at?: string;
  readonly scrollY?: number;
}

const Context = createContext<Navigation>({ view: {}, change: () => undefined });

export function useView(): Navigation {
  return useContext(Context);
}

function record(method: 'pushState' | 'replaceState', hash: string, place: Arrival | null): void {
  try {
    history[method](place, '', hash === '#' ? location.href.split('#')[0] : hash);
  } catch {
    // A sandboxed frame has no history to write to. The view still changes.
  }
}

/** The browser's own restoring comes too early, before the list has its length again. */
function rememberScrolling(): void {
  let pause: ReturnType<typeof setTimeout>;
  history.scrollRestoration = 'manual';
  addEventListener('scroll', () => {
    clearTimeout(pause);
    pause = setTimeout(() => record('replaceState', location.hash || '#', { scrollY }), SCROLL_PAUSE_MS);
  });
}

export function focusOn(element: Element | null | undefined, options?: FocusOptions): void {
  const target = element instanceof HTMLDetailsElement ? element.querySelector('summary') : element;
  if (!(target instanceof HTMLElement)) return;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus(options);
}

function arrive({ at = '', scrollY }: Arrival): void {
  const element = document.getElementById(at);
  if (element && scrollY === undefined) element.scrollIntoView();
  else scrollTo(0, scrollY ?? 0);
  focusOn(element, { preventScroll: true });
}

export function ViewProvider({ children }: { children: ComponentChildren }): JSX.Element {
  // The markup was rendered without a URL, so the first view must be the empty one.
  const [{ view, arrival }, setState] = useState<{ view: View; arrival?: Arrival }>({ view: {} });
  const latest = useRef(view);

  useLayoutEffect(() => {
    const follow = (): void => {
      const linked = viewOf(location.hash);
      const place = history.state as Arrival | null;
      // The theme is the reader's, and no step that Back should undo.
      latest.current = { ...linked, theme: latest.current.theme ?? linked.theme };
      if (latest.current.theme !== linked.theme) record('replaceState', hashOf(latest.current), place);
      setState({ view: latest.current, arrival: location.hash || place ? { at: linked.at, ...place } : undefined });
    };
    follow();
    rememberScrolling();
    addEventListener('popstate', follow);
  }, []);
  // Not a layout effect: those who use the view are drawn after the provider.
  useEffect(() => arrival && arrive(arrival), [arrival]);

  const navigation = useMemo((): Navigation => {
    const change: Navigation['change'] = (given, move = 'adjust') => {
      if (move !== 'adjust') record('replaceState', hashOf(latest.current), { scrollY });
      const next = { ...latest.current, ...(typeof given === 'function' ? given(latest.current) : given) };
      latest.current = next;
      record(move === 'adjust' ? 'replaceState' : 'pushState', hashOf(next), move === 'jump' ? null : { scrollY });
      setState((state) => ({ view: next, arrival: move === 'jump' ? { at: next.at } : state.arrival }));
    };
    return { view, change };
  }, [view]);
  return <Context.Provider value={navigation}>{children}</Context.Provider>;
}
