/** `json_encode()`, `json_decode()` and `serialize()`, and Yii's `Json`. */
import { hasStrayBytes, toBytes } from '../../../support/bytes.ts'
import { checkDepth, checkLimit } from '../../../support/limits.ts'
import type { Call, Library, Native } from '../native.ts'
import { jsonFloat } from '../operators.ts'
import { fromPlain, isFloat, PhpArray, PhpObject, type PhpValue } from '../values.ts'

const FLAGS = {
  JSON_FORCE_OBJECT: 16,
  JSON_UNESCAPED_SLASHES: 64,
  JSON_PRETTY_PRINT: 128,
  JSON_UNESCAPED_UNICODE: 256,
  JSON_THROW_ON_ERROR: 1 << 22,
}
const FOLLOWED = Object.values(FLAGS).reduce((all, flag) => all | flag)

/** The entries of an array, which are paid for since one array may stand in many places. */
function entriesOf(call: Call, array: PhpArray): [string | number, PhpValue][] {
  call.frame.run.spend(array.size * 4)
  return array.gaps[0] ? (call.known<PhpValue>(array.gaps[0]) as never) : [...array]
}

function joinedWithin(call: Call, parts: string[], glue: string): string {
  checkLimit(
    'value',
    parts.reduce((sum, part) => sum + part.length, 0),
    call.frame.run.place,
  )
  return parts.join(glue)
}

function json(call: Call, value: PhpValue, flags: number, indent = ''): string {
  const isObject = value instanceof PhpObject && value.type.name === 'stdClass'
  const array = isObject ? value.properties : value
  if (!(array instanceof PhpArray)) {
    const plain = call.plain(value)
    if (typeof plain !== 'string') return isFloat(plain) ? jsonFloat(Number(plain)) : String(plain)
    if (hasStrayBytes(plain)) call.refuse('is given bytes that are no UTF-8')
    call.frame.run.spend(plain.length >> 3)
    const text =
      flags & FLAGS.JSON_UNESCAPED_SLASHES ? JSON.stringify(plain) : JSON.stringify(plain).replaceAll('/', '\\/')
    const escaped = flags & FLAGS.JSON_UNESCAPED_UNICODE ? /[\u2028\u2029]/g : /[^\0-\x7f]/g
    return text.replace(escaped, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  }
  checkLimit('depth', indent.length / 4, call.frame.run.place)
  const isList = array.isList && !isObject && !(flags & FLAGS.JSON_FORCE_OBJECT)
  const isPretty = Boolean(flags & FLAGS.JSON_PRETTY_PRINT) && array.size > 0
  const inner = `${indent}    `
  const items = entriesOf(call, array).map(
    ([key, item]) =>
      (isPretty ? `\n${inner}` : '') +
      (isList ? '' : `${json(call, String(key), flags)}:${isPretty ? ' ' : ''}`) +
      json(call, item, flags, inner),
  )
  return `${isList ? '[' : '{'}${joinedWithin(call, items, ',')}${isPretty ? `\n${indent}` : ''}${isList ? ']' : '}'}`
}

const encoding =
  (usual: number): Native =>
  (call) =>
    call.number(1, usual) & ~FOLLOWED ? call.refuse() : json(call, call.args[0] ?? null, call.number(1, usual))

function decode(call: Call, asArrays: boolean): PhpValue {
  let data: unknown
  try {
    data = JSON.parse(call.text(0))
  } catch (error) {
    if (error instanceof SyntaxError) call.refuse('is given no JSON')
    throw error
  }
  checkDepth(data, call.frame.run.place)
  // Objects are not followed, and JavaScript would round a long integer and move a key that is a number.
  return asArrays && !/[:,[]\s*-?\d{16}|[{,]\s*"\d+"\s*:/.test(call.text(0)) ? fromPlain(data) : call.refuse()
}

function serialized(call: Call, value: PhpValue): string {
  if (value instanceof PhpArray)
    return `a:${value.size}:{${joinedWithin(
      call,
      entriesOf(call, value).flatMap((entry) => entry.map((part) => serialized(call, part))),
      '',
    )}}`
  const plain = call.plain(value)
  if (typeof plain === 'string')
    return (call.frame.run.spend(plain.length >> 3), `s:${toBytes(plain).length}:"${plain}";`)
  if (plain === null || typeof plain === 'boolean') return plain === null ? 'N;' : `b:${Number(plain)};`
  return isFloat(plain) ? `d:${jsonFloat(Number(plain)).toUpperCase()};` : `i:${plain};`
}

export const JSON_TEXT: Library = {
  constants: FLAGS,
  functions: {
    json_encode: encoding(0),
    json_decode: (call) => decode(call, call.flag(1)),
    serialize: (call) => serialized(call, call.args[0] ?? null),
  },
  classes: {
    stdClass: {},
    'yii\\helpers\\Json': {
      methods: { encode: encoding(320), decode: (call) => decode(call, call.args[1] !== false) },
    },
  },
}
