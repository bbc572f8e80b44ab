// ESLint rules that keep the shape of packages/core/src.
import { existsSync, readFileSync } from "node:fs"
import { basename, dirname, join, relative, resolve, sep } from "node:path"
import type { ESLint, Rule } from "eslint"
import ts from "typescript"

const CORE = join(import.meta.dirname, "../../../packages/core")
const SOURCE = join(CORE, "src")
const TOP = "the top of src"

interface Folder {
  /** A folder may use only those of a lower level. */
  readonly level: number
  /** A folder that may not use Effect takes only types from the folders that may. */
  readonly mayUseEffect: boolean
}

const FOLDERS: Record<string, Folder> = {
  base: { level: 0, mayUseEffect: false },
  history: { level: 1, mayUseEffect: false },
  page: { level: 1, mayUseEffect: false },
  rules: { level: 2, mayUseEffect: false },
  flow: { level: 2, mayUseEffect: false },
  replay: { level: 3, mayUseEffect: false },
  notes: { level: 3, mayUseEffect: false },
  runtime: { level: 3, mayUseEffect: true },
  services: { level: 4, mayUseEffect: true },
  recording: { level: 5, mayUseEffect: true },
  collecting: { level: 5, mayUseEffect: true },
  deciding: { level: 6, mayUseEffect: true },
  prompting: { level: 7, mayUseEffect: true },
  instance: { level: 8, mayUseEffect: true },
  "stand-ins": { level: 9, mayUseEffect: false },
  presenter: { level: 9, mayUseEffect: false },
  dom: { level: 10, mayUseEffect: false },
  server: { level: 10, mayUseEffect: true },
  [TOP]: { level: 11, mayUseEffect: true },
}

const folderOf = (file: string): string =>
  dirname(file) === SOURCE ? TOP : relative(SOURCE, file).split(sep)[0]!

interface Import {
  readonly specifier: string
  /** The source file that a relative specifier names. */
  readonly file: string | undefined
  /** `import { type A }` does not count: it still loads the module. */
  readonly isErased: boolean
  readonly position: number
}

const specifierOf = (node: ts.Node): ts.Node | undefined => {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0]
  return undefined
}

const isErased = (node: ts.Node): boolean => {
  if (ts.isImportDeclaration(node)) return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
  return ts.isExportDeclaration(node) ? node.isTypeOnly : ts.isImportTypeNode(node)
}

const fileOf = (specifier: string, importer: string): string | undefined => {
  if (!specifier.startsWith(".")) return undefined
  const stem = resolve(dirname(importer), specifier).replace(/\.[jt]sx?$/, "")
  return [`${stem}.ts`, `${stem}.tsx`, join(stem, "index.ts")].find((path) => existsSync(path))
}

const importsOf = (importer: string, text: string): Array<Import> => {
  const source = ts.createSourceFile(importer, text, ts.ScriptTarget.Latest)
  const imports: Array<Import> = []
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier))
      imports.push({
        specifier: specifier.text,
        file: fileOf(specifier.text, importer),
        isErased: isErased(node),
        position: specifier.getStart(source),
      })
    ts.forEachChild(node, visit)
  }
  visit(source)
  return imports
}

const importRule = (faultOf: (each: Import, importer: string) => string | undefined): Rule.RuleModule => ({
  create: (context) => ({
    Program: () => {
      for (const each of importsOf(context.filename, context.sourceCode.text)) {
        const message = faultOf(each, context.filename)
        if (message) context.report({ loc: context.sourceCode.getLocFromIndex(each.position), message })
      }
    },
  }),
})

const direction = importRule(({ specifier, file, isErased }, importer) => {
  const from = folderOf(importer)
  const own = FOLDERS[from]
  if (!own) return undefined
  if (!own.mayUseEffect && /^@?effect(\/|$)/.test(specifier)) return `${from} must import nothing of Effect.`

  const to = file === undefined ? from : folderOf(file)
  if (to === from) return undefined
  if ((FOLDERS[to]?.level ?? Infinity) >= own.level)
    return `${from} may use only the folders below it, and ${to} is not one.`
  if (!own.mayUseEffect && FOLDERS[to]?.mayUseEffect && !isErased)
    return `${from} may use ${to} only with \`import type\`.`
  return undefined
})

/** The files along a chain of imports, if there is one. */
const chain = (from: string, to: string, seen: Set<string>): Array<string> | undefined => {
  if (from === to) return [to]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const { file } of importsOf(from, readFileSync(from, "utf8"))) {
    const rest = file && chain(file, to, seen)
    if (rest) return [from, ...rest]
  }
  return undefined
}

const noCycle = importRule(({ file }, importer) => {
  const way = file && chain(file, importer, new Set())
  return way && `Import cycle: ${[importer, ...way].map((each) => relative(SOURCE, each)).join(" > ")}`
})

const isEntry = (file: string): boolean => {
  const { exports } = JSON.parse(readFileSync(join(CORE, "package.json"), "utf8"))
  return JSON.stringify(exports).includes(`"./dist/${basename(file).replace(/\.tsx?$/, ".js")}"`)
}

const place: Rule.RuleModule = {
  create: (context) => ({
    Program: () => {
      const report = (message: string) => context.report({ loc: { line: 1, column: 0 }, message })
      const folder = folderOf(context.filename)
      if (!FOLDERS[folder]) report(`Give ${folder} a level in tools/checks/eslint/core-structure.ts.`)
      if (folder === TOP && !isEntry(context.filename))
        report("Only the entries in package.json's exports stand at the top of src. Move this into a folder.")
    },
  }),
}

export const coreStructure: ESLint.Plugin = { rules: { direction, "no-cycle": noCycle, place } }
