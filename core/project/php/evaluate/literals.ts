/** Evaluates literals and constants: text, numbers, arrays, `PHP_EOL` and `__DIR__`. */
import { withEscapedBytes } from '../../../support/bytes.ts'
import { own } from '../../../support/names.ts'
import { dirname } from '../../files/paths.ts'
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { numberLiteral } from '../values/conversions.ts'
import { arrayCost, COSTS } from '../runtime/budget.ts'
import { lineOf, type PhpNode } from '../syntax/nodes.ts'
import { withoutLeadingBackslash } from '../syntax/names.ts'
import { PhpArray, Unknown, type PhpValue } from '../values/values.ts'
import { arrayMerge } from '../values/merge.ts'
import { concatenate } from './operations.ts'
import { keyOf } from './references.ts'

const KEYWORD_CONSTANTS = { true: true, false: false, null: null }

/** Whether a key starts with `'on '` or `'as '`. To Yii it then names an event or a behaviour, whatever follows. */
function namesHandler(key: PhpNode): boolean {
  if (key.kind === 'bin' && key.type === '.') return namesHandler(key.left)
  return key.kind === 'string' && /^(on|as) /.test(key.value)
}

function addEntry(frame: Frame, array: PhpArray, item: PhpNode): void {
  const keyNode = item.kind === 'entry' ? item.key : null
  const key = keyNode ? keyOf(frame, keyNode) : undefined
  // In `['a' => &$x]`, a write to either the entry or `$x` would change both, so both become unknown.
  if (item.kind === 'entry' && item.byRef) {
    frame.assign(item.value, frame.unfollowed(item, 'a reference is not followed'))
  }
  const [value, place] = frame.placedValue(item.kind === 'entry' ? item.value : item)
  if (!(key instanceof Unknown)) {
    array.put(key, value, place && { ...place, line: lineOf(item) })
  } else if (keyNode && namesHandler(keyNode)) {
    // A handler's key cannot replace a setting, so the array need not get an unknown part for this unknown key.
    array.put(`on ${String(key)}`, value)
  } else {
    array.addUnknownParts([key])
  }
}

function arrayLiteral(frame: Frame, { items }: PhpNode<'array'>): PhpValue {
  frame.run.spend(arrayCost(items.length))
  let array = new PhpArray()
  for (const item of items) {
    if (item.kind === 'entry' && item.unpack) {
      const [spread] = frame.placedValue(item.value)
      array = arrayMerge([array, spread])
      frame.run.spend(array.size * COSTS.entry)
    } else {
      addEntry(frame, array, item)
    }
  }
  return array
}

/** Escapes such as `\xc3` stand for bytes, and only in double quotes. */
function stringLiteral(_frame: Frame, { value, raw }: PhpNode<'string'>): PhpValue {
  return raw?.endsWith('"') ? withEscapedBytes(value, raw) : value
}

/** Evaluates text in double quotes or in a heredoc, with the variables in it. */
function interpolate(frame: Frame, node: PhpNode<'encapsed'>): PhpValue {
  if (node.type === 'shell') return frame.unfollowed(node, 'a command in backticks would have to be run')
  const parts = node.value.map(({ expression }) =>
    expression.kind === 'string' ? withEscapedBytes(expression.value, expression.raw) : frame.value(expression),
  )
  return concatenate(frame, node, parts)
}

function namedConstant(frame: Frame, node: PhpNode<'name'>): PhpValue {
  const { run, scope } = frame
  const keyword = own(KEYWORD_CONSTANTS, withoutLeadingBackslash(node.name).toLowerCase())
  if (keyword !== undefined) return keyword
  for (const name of scope.names.candidates('const', node.name)) {
    const value = run.constants.has(name) ? frame.read(run.constants, name) : run.nativeConstant(name)
    if (value !== undefined) return value
  }
  return frame.unknown(node, `the constant ${node.name} is set elsewhere`)
}

function magicConstant(frame: Frame, node: PhpNode<'magic'>): PhpValue {
  const { file, names, self } = frame.scope
  const values = {
    __DIR__: dirname(file),
    __FILE__: file,
    __LINE__: lineOf(node),
    __NAMESPACE__: names.namespace,
    __CLASS__: self?.name,
  }
  return own(values, node.value.toUpperCase()) ?? frame.unknown(node, `it uses ${node.value}`)
}

export const LITERALS: ExpressionTable = {
  string: stringLiteral,
  nowdoc: (_frame, { value }) => value,
  boolean: (_frame, { value }) => value,
  nullkeyword: () => null,
  number: (_frame, { value }) => numberLiteral(value),
  encapsed: interpolate,
  encapsedpart: (frame, { expression }) => frame.value(expression),
  array: arrayLiteral,
  name: namedConstant,
  magic: magicConstant,
}
