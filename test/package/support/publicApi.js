import { join } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from '../../../scripts/entries.mjs';

const printer = ts.createPrinter({ removeComments: true });

/** Every entry's exports, then the declaration of each and of the types that they name, without comments. */
export function describeApi(folder) {
  const pathOf = (entry) => join(folder, 'dist/esm', `${entry}.d.ts`);
  const program = ts.createProgram(ENTRIES.map(pathOf), { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const declarations = new Set();

  function reach(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (statement.parent && ts.isSourceFile(statement.parent) && statement.parent.fileName.startsWith(folder)) {
        declarations.add(statement);
      }
    }
  }

  function reachFrom(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, reachFrom);
  }

  const lists = ENTRIES.map((entry) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(entry))));
    exports.forEach(reach);
    return [`# ${entry}`, ...exports.map(({ name }) => name).sort()].join('\n');
  });
  declarations.forEach(reachFrom);
  const texts = [...declarations].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ''),
  );
  return `${[...lists, '# Declarations', ...texts.sort()].join('\n\n')}\n`;
}
