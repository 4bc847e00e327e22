/** PHP's syntax tree, by way of php-parser. */
import parser from 'php-parser'
import { messageOf } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { fileError } from '../../files/decode.ts'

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

/** The parser recurses, so brackets are counted before it sees them. */
function checkNesting(source: string, file: string): void {
  let depth = 0
  let quote = ''
  for (let at = 0; at < source.length; at++) {
    const character = source[at]!
    if (quote) {
      if (character === '\\' && quote.length === 1 && quote !== '\n') at++
      else if (source.startsWith(quote, at)) [at, quote] = [at + quote.length - 1, '']
    } else if (character === '"' || character === "'") quote = character
    else if (character === '#' || source.startsWith('//', at)) quote = '\n'
    else if (source.startsWith('/*', at)) quote = '*/'
    else if ('([{'.includes(character)) checkLimit('depth', ++depth, file)
    else if (')]}'.includes(character)) depth--
  }
}

export function parsePhpSource(source: string, file: string): PhpNode[] {
  if (!/<\?/.test(source)) throw fileError(file, 'it has no <?php')
  checkNesting(source, file)
  try {
    const engine = new parser.Engine({
      parser: { version: '8.4' },
      ast: { withPositions: true },
      lexer: { short_tags: true },
    })
    return (engine.parseCode(source, file) as unknown as PhpNode).children ?? []
  } catch (error) {
    throw fileError(
      file,
      error instanceof RangeError
        ? 'an expression is nested too deeply'
        : `it is not valid PHP: ${messageOf(error).split('\n')[0]}`,
    )
  }
}
