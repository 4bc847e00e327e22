/** Works out what a PHP file returns, as far as literals, variables, merges and `require` allow. Nothing is run. */
import { FormatlabError } from '../../base/errors.ts'
import { checkLimit } from '../../base/limits.ts'
import { own } from '../../base/names.ts'
import { fileError } from '../../files/decode.ts'
import { exactNumber } from '../../numbers/digits.ts'
import { numberToString } from '../../numbers/php-number.ts'
import { nameOf, parsePhpSource, shortName, type PhpNode } from './syntax.ts'
import { Constant, merged, PhpArray, Unknown, type PhpKey, type PhpValue } from './values.ts'

/** The text of a file, or `undefined` where there is none. Paths use `/`. */
export type ReadFile = (path: string) => string | undefined

const dirname = (path: string): string =>
  path.includes('/') ? path.replace(/\/[^/]*$/, '') || '/' : path === '.' || path === '..' ? `${path}/..` : '.'

function normalized(path: string): string {
  const parts: string[] = []
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/')
}

function asText(value: PhpValue): string | undefined {
  if (typeof value === 'number') return numberToString(value)
  return typeof value === 'object'
    ? value === null
      ? ''
      : undefined
    : typeof value === 'boolean'
      ? value
        ? '1'
        : ''
      : String(value)
}

function numberLiteral(raw: string): PhpValue {
  const text = raw.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o')
  return exactNumber(/^0[xob]/i.test(text) ? String(BigInt(text)) : text)
}

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
}
const MERGES: Record<string, [deep: boolean, appends: boolean]> = {
  'arrayhelper::merge': [true, true],
  array_merge: [false, true],
  array_replace: [false, false],
  array_replace_recursive: [true, false],
}

/** What the files of one reading share. */
interface Scope {
  readFile: ReadFile
  variables: Map<string, PhpValue>
  /** Values and files made so far, so that a few lines that double each other cannot fill the memory. */
  work: number
}

export class Interpreter {
  private readonly constants = new Map<string, PhpValue>()

  constructor(
    private readonly file: string,
    private readonly scope: Scope = { readFile: () => undefined, variables: new Map(), work: 0 },
    private readonly depth = 0,
  ) {}

  private unknown(node: PhpNode, what: string): Unknown {
    return new Unknown(this.file, node.loc?.start.line ?? 0, what)
  }

  private spend(work: number): void {
    if ((this.scope.work += work) > 20_000_000)
      throw new FormatlabError('limit-exceeded', `${this.file}: it builds more data than can be read`)
  }

  /** What the statements return; `undefined` if they do not. */
  run(statements: PhpNode[]): PhpValue | undefined {
    for (const node of statements) {
      if (node.kind === 'return') return node.expr ? this.value(node.expr) : null
      if (node.kind === 'expressionstatement') this.value(node.expression)
      else if (node.kind === 'constantstatement')
        for (const constant of node.constants) this.constants.set(nameOf(constant), this.value(constant.value))
      else this.doubt(node)
    }
    return undefined
  }

  /** Whatever is assigned inside an `if` or a loop may or may not be. */
  private doubt(node: PhpNode | null | undefined): void {
    if (!node || ['class', 'function'].includes(node.kind)) return
    const { expression } = node
    if (node.kind === 'expressionstatement' && expression.kind === 'assign')
      this.assign(expression.left, this.unknown(node, 'it is set under a condition'))
    for (const child of [node.children, node.body, node.alternate].flat()) this.doubt(child)
  }

  private assign(target: PhpNode, value: PhpValue): PhpValue {
    if (target.kind === 'variable') this.scope.variables.set(nameOf(target), value)
    if (target.kind !== 'offsetlookup') return value
    const before = this.value(target.what, true)
    const array = before instanceof PhpArray ? before.copy() : (merged([before], false) as PhpArray)
    this.spend(array.size)
    const key = target.offset ? this.key(target.offset) : undefined
    if (key instanceof Unknown) array.gaps.push(key)
    else array.put(key, value)
    this.assign(target.what, array)
    return value
  }

  private key(node: PhpNode): PhpKey | Unknown {
    const key = this.value(node)
    if (key instanceof Constant) return `${key.owner}::${key.name}`
    return key instanceof Unknown ? key : (asText(key) ?? this.unknown(node, 'an array cannot be a key'))
  }

  private array({ items }: PhpNode): PhpValue {
    let array = new PhpArray()
    for (const item of items) {
      const entry = item.kind === 'entry' ? item : undefined
      const [key, value] = [entry?.key ? this.key(entry.key) : undefined, this.value(entry?.value ?? item)]
      // The same array may stand many times in another, and each counts.
      this.spend(value instanceof PhpArray && (entry?.value ?? item).kind !== 'array' ? weight(value) : 1)
      if (entry?.unpack) array = merged([array, value], false) as PhpArray
      else if (key instanceof Unknown) array.gaps.push(key)
      else array.put(key, value)
    }
    return array
  }

  private concatenated(node: PhpNode, parts: PhpValue[]): PhpValue {
    const texts = parts.map(asText)
    if (texts.includes(undefined))
      return (
        parts.find((part) => part instanceof Unknown) ?? this.unknown(node, 'it is joined from values that are no text')
      )
    checkLimit(
      'value',
      texts.reduce((sum, text) => sum + text!.length, 0),
      this.file,
    )
    return texts.join('')
  }

  private binary(node: PhpNode): PhpValue {
    const [left, right] = [this.value(node.left, node.type === '??'), this.value(node.right)]
    if (node.type === '.') return this.concatenated(node, [left, right])
    if (node.type === '??') return left ?? right
    if (node.type === '+' && left instanceof PhpArray && right instanceof PhpArray)
      return merged([left, right, left], false, false)
    const operate = own(ARITHMETIC, node.type)
    if (operate && typeof left === 'number' && typeof right === 'number') return operate(left, right)
    return (
      [left, right].find((side) => side instanceof Unknown) ?? this.unknown(node, `it is computed with ${node.type}`)
    )
  }

  private call(node: PhpNode): PhpValue {
    const { what } = node
    const name =
      what.kind === 'staticlookup'
        ? `${shortName(nameOf(what.what))}::${nameOf(what.offset as PhpNode)}`
        : shortName(nameOf(what))
    const merge = own(MERGES, name.toLowerCase())
    const args =
      merge || name === 'dirname' || name === 'define' ? node.arguments.map((argument) => this.value(argument)) : []
    const [first, second = 1] = args
    if (merge)
      return (
        this.spend(args.reduce<number>((sum, arg) => sum + (arg instanceof PhpArray ? weight(arg) : 0), 0)),
        merged(args, ...merge)
      )
    if (name === 'define' && typeof first === 'string') return (this.constants.set(first, second), true)
    if (name === 'dirname' && typeof first === 'string')
      return Array.from({ length: Math.min(Number(asText(second)), 64) }).reduce<string>(dirname, first)
    // Yii's older spelling of ::class.
    return name.endsWith('::className')
      ? nameOf(what.what)
      : this.unknown(node, `${name || 'a function'}() would have to be run`)
  }

  private include(node: PhpNode): PhpValue {
    const target = this.value(node.target)
    if (typeof target !== 'string')
      return target instanceof Unknown ? target : this.unknown(node, 'the path is no text')
    checkLimit('depth', this.depth + 1, `${this.file}, require`)
    const isRooted = /^(\/|[A-Za-z]:)/.test(target) || JSON.stringify(node.target).includes('"magic"')
    const path = normalized(isRooted ? target : `${dirname(this.file)}/${target}`)
    try {
      const source = this.scope.readFile(path)
      if (source === undefined) return this.unknown(node, `${path} cannot be read`)
      this.spend(5000 + source.length)
      return new Interpreter(path, this.scope, this.depth + 1).run(parsePhpSource(source, path)) ?? 1
    } catch (error) {
      // A fault in a file that has nothing to do with what is wanted must not stop the reading.
      if (error instanceof FormatlabError && error.code === 'invalid-file') return this.unknown(node, error.message)
      throw error
    }
  }

  private lookup(node: PhpNode, quietly: boolean): PhpValue {
    const [array, key] = [this.value(node.what, quietly), node.offset ? this.key(node.offset) : undefined]
    if (array instanceof Unknown || key instanceof Unknown) return array instanceof Unknown ? array : (key as Unknown)
    const found =
      array instanceof PhpArray
        ? [
            ...[key, Number(key)]
              .filter((candidate) => array.has(candidate!))
              .map((candidate) => array.get(candidate!)!),
            ...array.gaps,
          ]
        : []
    return found.length > 0 ? found[0]! : quietly ? null : this.unknown(node, `there is no key ${String(key)}`)
  }

  /** `quietly` gives null for what is not set, as `??` does. */
  value(node: PhpNode, quietly = false): PhpValue {
    const { variables } = this.scope
    const kinds: Record<string, () => PhpValue> = {
      string: () => node.value,
      nowdoc: () => node.value,
      boolean: () => Boolean(node.value),
      nullkeyword: () => null,
      number: () => numberLiteral(node.value),
      array: () => this.array(node),
      bin: () => this.binary(node),
      call: () => this.call(node),
      include: () => this.include(node),
      offsetlookup: () => this.lookup(node, quietly),
      encapsed: () =>
        this.concatenated(
          node,
          node.value.map((part) => this.value(part.expression)),
        ),
      assign: () =>
        this.assign(
          node.left,
          node.operator === '=' ? this.value(node.right) : this.binary({ ...node, type: node.operator.slice(0, -1) }),
        ),
      variable: () => {
        const name = nameOf(node)
        return variables.has(name)
          ? variables.get(name)!
          : quietly && !name.startsWith('_')
            ? null
            : this.unknown(node, `$${name} is not set here`)
      },
      name: () =>
        this.constants.has(nameOf(node))
          ? this.constants.get(nameOf(node))!
          : this.unknown(node, `the constant ${nameOf(node)} is set elsewhere`),
      magic: () =>
        ({ __DIR__: dirname(this.file), __FILE__: this.file })[node.value as string] ??
        this.unknown(node, `it uses ${node.value as string}`),
      unary: () => {
        const operand = this.value(node.what)
        if (typeof operand === 'string' && node.type === '-' && node.what.kind === 'number') return `-${operand}`
        const isNumber = typeof operand === 'number' || typeof operand === 'bigint'
        return isNumber && '+-'.includes(node.type)
          ? node.type === '-'
            ? -operand
            : operand
          : this.unknown(node, `it is computed with ${node.type}`)
      },
      retif: () => {
        const test = this.value(node.test)
        if (typeof test === 'object' && test !== null)
          return test instanceof Unknown ? test : this.unknown(node, 'it depends on a condition')
        return test && test !== '0' ? (node.trueExpr ? this.value(node.trueExpr) : test) : this.value(node.falseExpr)
      },
      staticlookup: () => {
        const [owner, name] = [nameOf(node.what), nameOf(node.offset as PhpNode)]
        return name === 'class'
          ? owner
          : new Constant(
              shortName(owner),
              name,
              this.unknown(node, `the constant ${shortName(owner)}::${name} is set elsewhere`),
            )
      },
    }
    return own(kinds, node.kind)
      ? kinds[node.kind]!()
      : this.unknown(node, 'it is an expression that would have to be run')
  }
}

const weights = new WeakMap<PhpArray, number>()

function weight(array: PhpArray, depth = 1): number {
  checkLimit('depth', depth)
  if (!weights.has(array))
    weights.set(
      array,
      [...array.values()].reduce<number>(
        (sum, item) => sum + (item instanceof PhpArray ? weight(item, depth + 1) : 1),
        1,
      ),
    )
  return weights.get(array)!
}

export function returnedValue(source: string, file: string, readFile: ReadFile = () => undefined): PhpValue {
  const path = file.replaceAll('\\', '/')
  try {
    const value = new Interpreter(path, { readFile, variables: new Map(), work: 0 }).run(parsePhpSource(source, path))
    if (value === undefined) throw fileError(file, 'it returns nothing')
    return value
  } catch (error) {
    throw error instanceof RangeError ? fileError(file, 'an expression is nested too deeply') : error
  }
}
