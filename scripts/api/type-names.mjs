import ts from 'typescript';
import { isOurs } from './members.mjs';

/** Puts the names that apps know in place of those in the source, and collects the types that have none. */
export class TypeNames {
  unexported = new Set();

  constructor(checker, publicNames) {
    this.checker = checker;
    this.publicNames = publicNames;
  }

  /** `node` is where the code stands in the source. */
  inPublic(code, node) {
    return code.replace(/(?<!['.])\b[A-Z]\w+/g, (name) => {
      if (name === 'Untyped') return 'any';
      const symbol = this.resolve(name, node);
      if (this.publicNames.has(symbol)) return this.publicNames.get(symbol);
      const isType = symbol?.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface);
      if (isType && isOurs(symbol.declarations[0])) this.unexported.add(symbol);
      return name;
    });
  }

  resolve(name, node) {
    const found = this.checker.resolveName(name, node, ts.SymbolFlags.Type, false);
    // An inferred type may name what its file does not import.
    if (!found) return [...this.publicNames.keys()].find((symbol) => symbol.name === name);
    return found.flags & ts.SymbolFlags.Alias
      ? this.checker.getAliasedSymbol(found)
      : this.checker.getExportSymbolOfSymbol(found);
  }
}
