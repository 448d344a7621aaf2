// The tree of Cormen, Leiserson and Rivest, which `TreeMap`'s documentation names. Its shape decides which keys are
// compared, and so what becomes of a comparator that overflows.
import { MapEntry } from './map.js';

/** 0 is the lesser side, and 1 the greater. */
export type Side = 0 | 1;

export const opposite = (side: Side): Side => (1 - side) as Side;

export class TreeNode extends MapEntry {
  parent?: TreeNode;
  readonly children: [TreeNode | undefined, TreeNode | undefined] = [undefined, undefined];
  isRed = false;

  get side(): Side {
    return this.parent?.children[1] === this ? 1 : 0;
  }

  /** The last node on that side of its subtree. */
  farthest(side: Side): TreeNode {
    return this.children[side]?.farthest(side) ?? this;
  }

  /** The next node in that direction. */
  neighbour(side: Side): TreeNode | undefined {
    return this.children[side]?.farthest(opposite(side)) ?? this.ancestorOn(side);
  }

  private ancestorOn(side: Side): TreeNode | undefined {
    return this.side === side ? this.parent?.ancestorOn(side) : this.parent;
  }
}

export class RedBlackTree {
  root?: TreeNode;
  size = 0;
  changes = 0;

  insert(node: TreeNode, parent: TreeNode | undefined, side: Side): void {
    this.attach(node, parent, side);
    node.isRed = true;
    for (let red = node; red.parent?.isRed;) {
      const [above, top] = [red.parent, red.parent.parent as TreeNode];
      const uncle = top.children[opposite(above.side)];
      top.isRed = true;
      if (uncle?.isRed) {
        above.isRed = uncle.isRed = false;
        red = top;
      } else {
        const middle = red.side === above.side ? above : this.lift(red);
        this.lift(middle).isRed = false;
        break;
      }
    }
    (this.root as TreeNode).isRed = false;
    this.size++;
    this.changes++;
  }

  /** A node with two children takes its successor's key and value, and the successor goes. */
  delete(node: TreeNode): void {
    const gone = node.children.every(Boolean) ? (node.neighbour(1) as TreeNode) : node;
    [node.key, node.value] = [gone.key, gone.value];
    const child = gone.children.find(Boolean);
    if (child) child.isRed = false;
    else if (!gone.isRed) this.makeUpFor(gone);
    this.attach(child, gone.parent, gone.side);
    this.size--;
    this.changes++;
  }

  /** Replaces the tree with a balanced one, whose incomplete last level is red. */
  fill(nodes: readonly TreeNode[]): void {
    const fullLevels = 31 - Math.clz32(nodes.length + 1);
    const build = (from: number, to: number, level: number): TreeNode | undefined => {
      if (from >= to) return undefined;
      const middle = (from + to - 1) >>> 1;
      this.attach(build(from, middle, level + 1), nodes[middle], 0);
      this.attach(build(middle + 1, to, level + 1), nodes[middle], 1);
      return Object.assign(nodes[middle], { isRed: level === fullLevels });
    };
    this.root = build(0, nodes.length, 0);
    this.size = nodes.length;
    this.changes++;
  }

  /** Restores the count of black nodes on the paths through one that is about to go. */
  private makeUpFor(node: TreeNode): void {
    const { parent, side } = node;
    if (!parent || node.isRed) return void (node.isRed = false);
    const siblingNow = (): TreeNode => parent.children[opposite(side)] as TreeNode;
    if (siblingNow().isRed) [this.lift(siblingNow()).isRed, parent.isRed] = [false, true];
    const [near, far] = [side, opposite(side)].map((each) => siblingNow().children[each]);
    if (!near?.isRed && !far?.isRed) {
      siblingNow().isRed = true;
      return this.makeUpFor(parent);
    }
    if (!far?.isRed) this.lift(near as TreeNode);
    const top = this.lift(siblingNow());
    top.isRed = parent.isRed;
    for (const child of top.children) (child as TreeNode).isRed = false;
  }

  /** Rotates the node into its parent's place. */
  private lift(node: TreeNode): TreeNode {
    const [parent, side] = [node.parent as TreeNode, node.side];
    this.attach(node, parent.parent, parent.side);
    this.attach(node.children[opposite(side)], parent, side);
    this.attach(parent, node, opposite(side));
    return node;
  }

  private attach(node: TreeNode | undefined, parent: TreeNode | undefined, side: Side): void {
    if (parent) parent.children[side] = node;
    else this.root = node;
    if (node) node.parent = parent;
  }
}
