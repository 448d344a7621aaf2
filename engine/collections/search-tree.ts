// A red-black tree that only grows, balanced bottom-up as in Cormen, Leiserson, Rivest and Stein, chapter 13.

interface Node<Item> {
  readonly item: Item;
  /** The lesser child, then the greater. */
  readonly children: [Node<Item> | undefined, Node<Item> | undefined];
  isRed: boolean;
}

/** Lifts a child into its parent's place, and returns it. */
function rotate<Item>(parent: Node<Item>, side: number): Node<Item> {
  const child = parent.children[side] as Node<Item>;
  parent.children[side] = child.children[1 - side];
  child.children[1 - side] = parent;
  return child;
}

/** Mends a red child that has a red child of its own. Returns the subtree's new top. */
function balance<Item>(node: Node<Item>, side: number): Node<Item> {
  const child = node.children[side] as Node<Item>;
  const redSide = child.children.findIndex((grandchild) => grandchild?.isRed);
  if (!child.isRed || redSide < 0) return node;
  const sibling = node.children[1 - side];
  node.isRed = true;
  if (sibling?.isRed) {
    child.isRed = sibling.isRed = false;
    return node;
  }
  if (redSide !== side) node.children[side] = rotate(child, redSide);
  const top = rotate(node, side);
  top.isRed = false;
  return top;
}

export class SearchTree<Item> {
  private top: Node<Item> | undefined;

  constructor(private readonly compare: (added: Item, held: Item) => number) {}

  /** The tree must not be empty. */
  get root(): Item {
    return (this.top as Node<Item>).item;
  }

  /** Returns the item that the new one was hung under, before any balancing. */
  insert(item: Item): Item | undefined {
    let parent: Item | undefined;
    const insertUnder = (node: Node<Item> | undefined): Node<Item> => {
      if (node === undefined) return { item, children: [undefined, undefined], isRed: true };
      parent = node.item;
      const side = this.compare(item, node.item) < 0 ? 0 : 1;
      node.children[side] = insertUnder(node.children[side]);
      return balance(node, side);
    };
    this.top = insertUnder(this.top);
    this.top.isRed = false;
    return parent;
  }
}
