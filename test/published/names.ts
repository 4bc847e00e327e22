/** Reads what the package publishes from its built declarations, as an editor would. */
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/command.ts'

/** The declaration file of each entry, inside `dist/types`. */
const ENTRIES = { formatlab: 'index', 'formatlab/fixtures': 'fixtures/index', 'formatlab/project': 'project/index' }

export interface PublishedName {
  /** The entry, the export and any member, as in `formatlab Case.op`. */
  name: string
  /** A literal of a union, such as `"php"`, cannot have a comment, and so never lacks one. */
  lacksComment: boolean
}

const isInOurTypes = (node: ts.Declaration) => /dist.types/.test(node.getSourceFile().fileName)
const isPublic = (node: ts.Declaration) =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0

/** This leaves out private members, and those that come from the standard library, such as an error's `stack`. */
function isOurPublicMember({ name, declarations = [] }: ts.Symbol) {
  return !name.includes('#') && declarations.some((node) => isInOurTypes(node) && isPublic(node))
}

const lacksComment = (symbol: ts.Symbol, checker: ts.TypeChecker) =>
  symbol.getDocumentationComment(checker).length === 0

function membersOf(type: ts.Type, checker: ts.TypeChecker): PublishedName[] {
  if (type.isUnion()) return type.types.flatMap((member) => membersOf(member, checker))
  if (type.isLiteral()) return [{ name: JSON.stringify(type.value), lacksComment: false }]
  return type
    .getProperties()
    .filter(isOurPublicMember)
    .map((member) => ({
      // TypeScript numbers the name of a symbol such as `Symbol.iterator`, and the number changes between builds.
      name: member.name.replace(/@\d+$/, ''),
      lacksComment: lacksComment(member, checker),
    }))
}

function withMembers(exported: ts.Symbol, checker: ts.TypeChecker): PublishedName[] {
  const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
  const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol), checker)
  return [
    { name: exported.name, lacksComment: lacksComment(symbol, checker) },
    ...members.map((member) => ({ ...member, name: `${exported.name}.${member.name}` })),
  ]
}

/** Each export, and each public member of it. A member that several types of a union have is listed for each. */
export function publishedNames(): PublishedName[] {
  const entries = Object.entries(ENTRIES).map(([entry, file]) => ({
    entry,
    path: join(root, `dist/types/${file}.d.ts`),
  }))
  const paths = entries.map(({ path }) => path)
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, strict: true })
  const checker = program.getTypeChecker()
  return entries.flatMap(({ entry, path }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!
    const names = checker.getExportsOfModule(module).flatMap((exported) => withMembers(exported, checker))
    return names.map((published) => ({ ...published, name: `${entry} ${published.name}` }))
  })
}
