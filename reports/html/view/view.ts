// What the reader has chosen to see, as the URL's fragment holds it: `#findings?status=new&q=round`.

const SETTINGS = [
  ...['q', 'status', 'class', 'cause', 'operation'],
  // The ids of the folds that are not as they were at first, with spaces between.
  ...['open', 'closed'],
  // How many items each list shows.
  ...['causes', 'findings', 'distances'],
  'theme',
] as const;

/** `at` is the id of the element that the link leads to. What is absent or empty is as it was at first. */
export type View = { readonly [Setting in (typeof SETTINGS)[number] | 'at']?: string };

export function viewOf(hash: string): View {
  const [, at, query] = /^#?([^?]*)\??(.*)$/s.exec(hash) as string[];
  const given = new URLSearchParams(query);
  return { at, ...Object.fromEntries(SETTINGS.map((name) => [name, given.get(name) ?? undefined])) };
}

export function hashOf(view: View): string {
  const query = new URLSearchParams(SETTINGS.flatMap((name) => (view[name] ? [[name, view[name]]] : []))).toString();
  return `#${view.at ?? ''}${query && `?${query}`}`;
}

/** An element's id that needs no escape in a URL. */
export function anchorOf(kind: string, name: string): string {
  return `${kind}-${name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
}

const idsIn = (list = ''): string[] => list.split(' ').filter(Boolean);

export function isOpenIn(view: View, id: string, atFirst: boolean): boolean {
  return idsIn(view.open).includes(id) || (!idsIn(view.closed).includes(id) && (atFirst || view.at === id));
}

/** The change that leaves one fold open or closed. */
export function folding(view: View, id: string, atFirst: boolean, isOpen: boolean): View {
  const [open, closed] = [view.open, view.closed].map((list) => idsIn(list).filter((other) => other !== id));
  if (isOpen !== isOpenIn({ at: view.at }, id, atFirst)) (isOpen ? open : closed).push(id);
  return { open: open.join(' '), closed: closed.join(' ') };
}
