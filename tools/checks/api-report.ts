// A package's exported types as text, read from its built declarations.
import { globSync } from "node:fs"
import { join, relative } from "node:path"
import ts from "typescript"
import type { Package } from "../workspace/workspace.js"

const printer = ts.createPrinter({ removeComments: true })

const printAsIs = (node: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())

/** Each overload of a constant gets its own line, as a method's does, so that a new one shows as an addition. */
const print = (statement: ts.Node): string => {
  const [constant] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : []
  const members =
    constant?.type && ts.isIntersectionTypeNode(constant.type) ? [...constant.type.types] : undefined
  if (!constant || !members?.every(ts.isParenthesizedTypeNode)) return printAsIs(statement)
  return members
    .map(({ type }) => `declare const ${printAsIs(constant.name)}: ${printAsIs(type)};`)
    .join("\n")
}

export const apiReport = ({ name, exports, folder }: Package): string => {
  const dist = join(folder, "dist")
  const entries = Object.values(exports)
    .filter((path) => path.endsWith(".js"))
    .flatMap((path) => globSync(join(folder, path.replace(/\.js$/, ".d.ts"))).sort())
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const declarations = new Map<ts.Node, string>()

  // A type that an export mentions is part of its contract, exported or not.
  const collect = (symbol: ts.Symbol | undefined): void => {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
      const source = statement.getSourceFile()
      if (
        statement.parent !== source ||
        relative(dist, source.fileName).startsWith("..") ||
        declarations.has(statement)
      )
        continue
      declarations.set(statement, print(statement))
      const visit = (node: ts.Node): void =>
        ts.isIdentifier(node) ? collect(checker.getSymbolAtLocation(node)) : ts.forEachChild(node, visit)
      visit(statement)
    }
  }

  const lists = entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)
    const symbols = module ? checker.getExportsOfModule(module) : []
    symbols.forEach(collect)
    const subpath = `/${entry.split(/[\\/]/).at(-1)}`.replace(/(\/index)?\.d\.ts$/, "")
    return [name + subpath, ...symbols.map((symbol) => `  ${symbol.name}`).sort()].join("\n")
  })
  return `${[...lists, ...[...declarations.values()].sort()].join("\n\n")}\n`
}
