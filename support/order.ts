/** Orders by each key in turn, by code unit, so that files come out the same in every locale. */
export function byKeys<Item>(...keys: ((item: Item) => string)[]): (a: Item, b: Item) => number {
  return (a, b) => {
    const key = keys.find((each) => each(a) !== each(b));
    if (key === undefined) return 0;
    return key(a) < key(b) ? -1 : 1;
  };
}
