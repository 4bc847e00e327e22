/** PHP's syntax tree, by way of php-parser. */
import parser from 'php-parser'
import { fileError } from '../../files/decode.ts'
import { PHP_VERSIONS } from '../../releases/releases.ts'
import { messageOf } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { lowered } from './tokens/lowering.ts'
import { lexPhp } from './tokens/php-lexer.ts'

/** The fields that are read here; which of them a node has depends on its kind. */
export interface PhpNode {
  kind: string
  loc?: { start: { line: number; offset: number } }
  name: string | PhpNode
  value: PhpNode & PhpNode[] & string
  type: string
  operator: string
  raw: string
  unpack?: boolean
  byref?: boolean
  variadic?: boolean
  isStatic?: boolean
  isAbstract?: boolean
  /** Of a parameter: not 0 where the constructor promotes it to a property. */
  flags?: number
  key: PhpNode | null
  offset: PhpNode | false
  what: PhpNode
  left: PhpNode
  right: PhpNode
  test: PhpNode & PhpNode[]
  trueExpr: PhpNode | null
  falseExpr: PhpNode
  target: PhpNode
  once?: boolean
  source: PhpNode
  level: PhpNode | null
  expr: PhpNode | null
  expression: PhpNode
  items: PhpNode[]
  arguments: PhpNode[]
  variables: PhpNode[]
  init: PhpNode[]
  increment: PhpNode[]
  arms: PhpNode[]
  cond: PhpNode
  conds: PhpNode[] | null
  catches: PhpNode[]
  always: PhpNode | null
  uses: PhpNode[]
  traits: PhpNode[]
  children?: PhpNode[]
  body: (PhpNode & PhpNode[]) | null
  alternate?: PhpNode | null
  properties: PhpNode[]
  constants: PhpNode[]
  alias: PhpNode | null
  extends: (PhpNode & PhpNode[]) | null
  implements?: PhpNode[] | null
}

export const nameOf = ({ name }: PhpNode): string => (typeof name === 'object' ? nameOf(name) : (name ?? ''))
export const lineOf = (node: PhpNode): number => node.loc?.start.line ?? 0
export const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1)

/** PHP allows a named argument after a spread one since 8.1, and php-parser reads it well but for this complaint. */
const NAMED_AFTER_SPREAD = /non-variadic argument after a variadic/

function parse(source: string, file: string, hasShortTags: boolean): PhpNode[] {
  const engine = new parser.Engine({
    parser: { version: PHP_VERSIONS.at(-1) },
    ast: { withPositions: true },
    lexer: { short_tags: hasShortTags },
  })
  const reader = (engine as unknown as { parser: { raiseError: (...args: string[]) => unknown } }).parser
  const raiseError = reader.raiseError.bind(reader)
  reader.raiseError = (...args) => (NAMED_AFTER_SPREAD.test(args[0]!) ? undefined : raiseError(...args))
  return (engine.parseCode(source, file) as unknown as PhpNode).children ?? []
}

export function parsePhpSource(source: string, file: string): PhpNode[] {
  if (!source.includes('<?')) throw fileError(file, 'it has no <?php')
  const { terms, depth, hasShortTags } = lexPhp(source, file)
  // The parser recurses, so brackets are counted before it sees them.
  checkLimit('depth', depth, file)
  const known = lowered(source, terms)
  // With short tags the parser would take an XML declaration for one, so it gets them only where they are used.
  const wantsShortTags = hasShortTags && /<\?(?!php|=|xml)/i.test(source)
  try {
    return parse(known, file, wantsShortTags)
  } catch (error) {
    if (error instanceof RangeError) throw fileError(file, 'an expression is nested too deeply')
    // The fault may as well be the parser's, so the file is not called invalid.
    throw fileError(file, `it cannot be parsed here: ${messageOf(error).split('\n')[0]}`)
  }
}

/** Where a call is made. */
export type Site = PhpNode

/** The site of a call that the source does not write out, such as one that Yii makes. */
export const NO_SITE = { arguments: [] } as unknown as Site
