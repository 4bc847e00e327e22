/** The syntax tree that php-parser builds, as far as the interpreter reads it. */

/** Anything that has a position in a file. */
export interface Located {
  loc?: { start: { line: number } }
}

/** Where a call is made. Its argument expressions are needed to write back what is passed by reference. */
export interface Site extends Located {
  arguments?: PhpNode[]
}

/** The site of a call that the source does not write out, such as one that Yii makes. */
export const NO_SITE: Site = {}

export interface Named {
  name: PhpNode<'identifier'>
}

/** A declaration that may give a first value. */
export interface Initialised extends Named {
  value: PhpNode | null
}

export interface Callable {
  arguments: PhpNode<'parameter'>[]
  body: PhpNode
}

/** `$what->offset` or `what::offset`. */
interface Lookup {
  what: PhpNode
  offset: PhpNode
}

/** An operator with one operand, such as `-$what` or `$what++`. */
interface Unary {
  type: string
  what: PhpNode
}

interface Loop {
  test: PhpNode
  body: PhpNode | null
}

/** `break` and `continue`, with the number of loops that they leave. */
interface Jump {
  level: PhpNode<'number'> | null
}

interface ExpressionFields {
  /** `raw` is the literal as it is written, with its quotes. */
  string: { value: string; raw: string }
  nowdoc: { value: string }
  /** Text with variables in it. Its `type` is `shell` for a command in backticks. */
  encapsed: { type: string; value: PhpNode<'encapsedpart'>[] }
  encapsedpart: { expression: PhpNode }
  number: { value: string }
  boolean: { value: boolean }
  /** A magic constant, such as `__DIR__`. */
  magic: { value: string }
  /** The name of a class, a function or a constant, with as much of its namespace as is written. */
  name: { name: string }
  identifier: { name: string }
  selfreference: { raw: string }
  staticreference: { raw: string }
  parentreference: { raw: string }
  array: { items: PhpNode[] }
  list: { items: PhpNode[] }
  entry: { key: PhpNode | null; value: PhpNode; unpack: boolean; byRef: boolean }
  /** The name is a node in `$$name`. */
  variable: { name: string | PhpNode; byref?: boolean }
  /** The offset is `false` in `$what[]`. */
  offsetlookup: { what: PhpNode; offset: PhpNode | false }
  propertylookup: Lookup
  nullsafepropertylookup: Lookup
  staticlookup: Lookup
  assign: { operator: string; left: PhpNode; right: PhpNode }
  assignref: { left: PhpNode; right: PhpNode }
  /** A binary operator. */
  bin: { type: string; left: PhpNode; right: PhpNode }
  unary: Unary
  pre: Unary
  post: Unary
  cast: { type: string; expr: PhpNode }
  /** The ternary operator. `trueExpr` is null in `$a ?: $b`. */
  retif: { test: PhpNode; trueExpr: PhpNode | null; falseExpr: PhpNode }
  match: { cond: PhpNode; arms: PhpNode<'matcharm'>[] }
  /** The default arm has no conditions. */
  matcharm: { conds: PhpNode[] | null; body: PhpNode }
  /** The `@` operator. */
  silent: { expr: PhpNode }
  isset: { variables: PhpNode[] }
  empty: { expression: PhpNode }
  exit: { expression: PhpNode | null }
  include: { target: PhpNode; once: boolean }
  call: { what: PhpNode; arguments: PhpNode[] }
  new: { what: PhpNode; arguments: PhpNode[] }
  clone: { what: PhpNode }
  namedargument: { name: string; value: PhpNode }
  /** An argument that is spread, as in `f(...$what)`. */
  variadic: { what: PhpNode }
  closure: Callable & { uses: PhpNode<'variable'>[] }
  arrowfunc: Callable
}

interface StatementFields {
  expressionstatement: { expression: PhpNode }
  block: { children: PhpNode[] }
  declare: { children: PhpNode[] }
  return: { expr: PhpNode | null }
  if: { test: PhpNode; body: PhpNode | null; alternate: PhpNode | null }
  switch: { test: PhpNode; body: { children: PhpNode<'case'>[] } }
  /** The default case has no test. */
  case: { test: PhpNode | null; body: PhpNode | null }
  while: Loop
  do: Loop
  for: { init: PhpNode[]; test: PhpNode[]; increment: PhpNode[]; body: PhpNode | null }
  foreach: { source: PhpNode; key: PhpNode | null; value: PhpNode; body: PhpNode | null }
  break: Jump
  continue: Jump
  /** `always` is the `finally` block. */
  try: { body: PhpNode; catches: { variable: PhpNode | null; body: PhpNode }[]; always: PhpNode | null }
  unset: { variables: PhpNode[] }
  global: { items: PhpNode[] }
  static: { variables: PhpNode[] }
  staticvariable: { variable: PhpNode }
}

interface DeclarationFields {
  /** The parser gives a list as the name of the global namespace, `namespace { }`. */
  namespace: { name: string | string[]; children: PhpNode[] }
  /** `name` is the prefix in `use name\{A, B}`. `type` is `function` or `const`, and null for classes. */
  usegroup: { name: string | null; type: string | null; items: PhpNode<'useitem'>[] }
  useitem: { name: string; type: string | null; alias: PhpNode<'identifier'> | null }
  constantstatement: { constants: PhpNode<'constant'>[] }
  constant: Named & { value: PhpNode }
  function: Named & Callable
  /** `flags` is not 0 where a constructor promotes the parameter to a property. */
  parameter: Initialised & { byref: boolean; variadic: boolean; flags: number }
  class: {
    name: PhpNode<'identifier'> | null
    isAbstract: boolean
    extends: PhpNode | null
    implements: PhpNode[] | null
    body: PhpNode[]
  }
  interface: Named & { extends: PhpNode[] | null; body: PhpNode[] }
  trait: Named & { body: PhpNode[] }
  enum: Named & { implements: PhpNode[] | null; body: PhpNode[] }
  /** An abstract method has no body. */
  method: Named & { arguments: PhpNode<'parameter'>[]; body: PhpNode | null; isStatic: boolean }
  classconstant: { constants: PhpNode<'constant'>[] }
  enumcase: Initialised
  propertystatement: { properties: PhpNode<'property'>[]; isStatic: boolean }
  property: Initialised
  traituse: { traits: PhpNode[] }
}

/** Of these nodes, only the kind is read. */
type BareKind = 'nullkeyword' | 'print' | 'throw' | 'noop' | 'inline' | 'echo' | 'label' | 'halt'

type Fields = ExpressionFields & StatementFields & DeclarationFields & Record<BareKind, unknown>

/** The parser makes more kinds than these, such as `goto` and `yield`. Their value is unknown to the interpreter. */
export type NodeKind = keyof Fields

/** A node of one of the given kinds, or of any. Testing its `kind` tells which fields it has. */
export type PhpNode<Kind extends NodeKind = NodeKind> = { [K in Kind]: Node<K> & Fields[K] }[Kind]

export interface Node<Kind> extends Located {
  kind: Kind
}

export type ClassNode = PhpNode<'class' | 'interface' | 'trait' | 'enum'>
export type FunctionNode = PhpNode<'function' | 'method' | 'closure' | 'arrowfunc'>

export const isClassNode = (node: PhpNode): node is ClassNode =>
  node.kind === 'class' || node.kind === 'interface' || node.kind === 'trait' || node.kind === 'enum'

/** The name that a node declares or refers to. It is empty for a node without one. */
export function nameOf(node: PhpNode): string {
  if (!('name' in node) || !node.name || Array.isArray(node.name)) return ''
  return typeof node.name === 'string' ? node.name : nameOf(node.name)
}

export const lineOf = (node: Located): number => node.loc?.start.line ?? 0

/** A site on the line of a node, for a call whose arguments are not written there. */
export const siteAt = ({ loc }: Located): Site => ({ loc })

/** A name without its namespace. */
export const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1)
