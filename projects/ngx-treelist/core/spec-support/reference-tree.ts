/** The slow, obvious tree that the model is checked against. */
export interface RefNode {
  id: number;
  name: string;
  size: number | null;
  children: RefNode[];
}

export class ReferenceTree {
  root: RefNode = { id: 0, name: '', size: null, children: [] };
  open = new Map<number, boolean>();
  openInSearch = new Map<number, boolean>();
  sort: 'asc' | 'desc' | null = null;
  search = '';
  keepDescendants = false;

  all(node = this.root): RefNode[] {
    return node.children.flatMap((child) => [child, ...this.all(child)]);
  }

  parentOf(node: RefNode) {
    return [this.root, ...this.all()].find((other) => other.children.includes(node))!;
  }

  matches(node: RefNode) {
    return node !== this.root && node.name.includes(this.search);
  }

  isKept(node: RefNode) {
    if (!this.search || [node, ...this.all(node)].some((below) => this.matches(below))) return true;
    return (
      this.keepDescendants &&
      this.all().some((above) => this.matches(above) && this.all(above).includes(node))
    );
  }

  isOpen(node: RefNode) {
    const own = this.open.get(node.id) ?? true;
    if (!this.search) return own;
    return this.openInSearch.get(node.id) ?? (own || this.all(node).some((below) => this.matches(below)));
  }

  setOpen(node: RefNode, open: boolean) {
    (this.search ? this.openInSearch : this.open).set(node.id, open);
  }

  visible(
    parent = this.root,
    level = 0,
  ): { id: number; level: number; position: number; siblingCount: number }[] {
    const children = parent.children.filter((child) => this.isKept(child));
    if (this.sort) {
      const sign = this.sort === 'asc' ? 1 : -1;
      children.sort((a, b) =>
        a.size === null || b.size === null
          ? +(a.size === null) - +(b.size === null)
          : sign * (a.size - b.size),
      );
    }
    return children.flatMap((child, position) => [
      { id: child.id, level, position, siblingCount: children.length },
      ...(this.isOpen(child) ? this.visible(child, level + 1) : []),
    ]);
  }

  leafSum(node: RefNode) {
    const leaves = [node, ...this.all(node)].filter(
      (leaf) => !leaf.children.length && leaf.size !== null && this.isKept(leaf),
    );
    return leaves.length ? leaves.reduce((sum, leaf) => sum + leaf.size!, 0) : null;
  }

  /** Writes the tree in one of the three shapes, reusing the row objects in `known` that are unchanged. */
  toRows(shape: string, known = new Map<string, object>(), parent = this.root, path = ''): any[] {
    const row = (fields: object) => {
      const text = JSON.stringify(fields);
      return known.get(text) ?? known.set(text, Object.freeze(fields)).get(text);
    };
    return parent.children.flatMap((node) => {
      const { id, name, size } = node;
      const below = this.toRows(shape, known, node, `${path}${id}/`);
      if (shape === 'nested') return [row({ id, name, size, children: Object.freeze(below) })];
      return [
        row(
          shape === 'flat'
            ? { id, name, size, parentId: parent.id || null }
            : { id, name, size, path: path + id },
        ),
        ...below,
      ];
    });
  }
}
