import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/command.ts'

const ENTRIES = { formatlab: 'index', 'formatlab/fixtures': 'fixtures/index', 'formatlab/project': 'project/index' }

/** Each export of the built declarations, and each public member of those, as `entry name.member`. */
export function publishedNames() {
  const files = Object.values(ENTRIES).map((entry) => join(root, `dist/types/${entry}.d.ts`))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true })
  const checker = program.getTypeChecker()
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    declarations.some(
      (node) =>
        /dist.types/.test(node.getSourceFile().fileName) &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    )
  return Object.keys(ENTRIES).flatMap((entry, index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index]!)!)!)
      .flatMap((exported) => {
        const type = checker.getDeclaredTypeOfSymbol(
          exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported,
        )
        const members = (type.isUnion() ? type.types : [type]).flatMap((one) =>
          one.isLiteral()
            ? JSON.stringify(one.value)
            : one
                .getProperties()
                .filter(isOurs)
                .map(({ name }) => name.replace(/@\d+$/, '')),
        )
        return [
          exported.name,
          ...new Set(members.filter((name) => !name.includes('#')).map((name) => `${exported.name}.${name}`)),
        ].map((name) => `${entry} ${name}`)
      }),
  )
}
