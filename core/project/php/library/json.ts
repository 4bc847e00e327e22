/** `json_encode()`, `json_decode()` and `serialize()`, and Yii's `Json`. */
import { hasStrayBytes, toBytes } from '../../../support/bytes.ts'
import { checkDepth, checkLimit } from '../../../support/limits.ts'
import type { Call, Library } from '../runtime/native.ts'
import { jsonFloat } from '../values/conversions.ts'
import { textCost } from '../runtime/budget.ts'
import { fromPlain } from '../values/plain.ts'
import { isFloat, PhpArray, PhpObject, type PhpKey, type PhpValue } from '../values/values.ts'
import { joinChecked } from './lengths.ts'

const FLAGS = {
  JSON_FORCE_OBJECT: 16,
  JSON_UNESCAPED_SLASHES: 64,
  JSON_PRETTY_PRINT: 128,
  JSON_UNESCAPED_UNICODE: 256,
  JSON_THROW_ON_ERROR: 4_194_304,
}
const IMPLEMENTED_FLAGS = Object.values(FLAGS).reduce((all, flag) => all | flag)
/** The flags that `Json::encode()` has by default. */
const YII_FLAGS = FLAGS.JSON_UNESCAPED_SLASHES | FLAGS.JSON_UNESCAPED_UNICODE

const hasFlag = (flags: number, name: keyof typeof FLAGS): boolean => (flags & FLAGS[name]) !== 0

const INDENT = '    '
const NON_ASCII = /[^\0-\x7f]/g
/** PHP escapes these two even with `JSON_UNESCAPED_UNICODE`. */
const LINE_SEPARATORS = /[\u2028\u2029]/g
const COST_OF_WRITING_ENTRY = 4

/** The entries of an array. The budget is charged on every visit, since the same array may be nested many times. */
function entriesOf(call: Call, array: PhpArray): [key: PhpKey, value: PhpValue][] {
  call.frame.run.spend(array.size * COST_OF_WRITING_ENTRY)
  return [...call.complete(array)]
}

function encodeText(call: Call, text: string, flags: number): string {
  if (hasStrayBytes(text)) call.giveUp('is given bytes that are no UTF-8')
  call.frame.run.spend(textCost(text.length))
  let json = JSON.stringify(text)
  if (!hasFlag(flags, 'JSON_UNESCAPED_SLASHES')) json = json.replaceAll('/', '\\/')
  const toEscape = hasFlag(flags, 'JSON_UNESCAPED_UNICODE') ? LINE_SEPARATORS : NON_ASCII
  return json.replace(toEscape, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function encodeValue(call: Call, value: PhpValue, flags: number, depth: number): string {
  const isObject = value instanceof PhpObject && value.type.name === 'stdClass'
  const array = isObject ? value.properties : value
  if (!(array instanceof PhpArray)) {
    const scalar = call.scalar(value)
    if (typeof scalar === 'string') return encodeText(call, scalar, flags)
    return isFloat(scalar) ? jsonFloat(Number(scalar)) : String(scalar)
  }

  checkLimit('depth', depth, call.frame.run.place)
  const isList = array.isList && !isObject && !hasFlag(flags, 'JSON_FORCE_OBJECT')
  const isPretty = hasFlag(flags, 'JSON_PRETTY_PRINT') && array.size > 0
  const newLine = (level: number): string => (isPretty ? `\n${INDENT.repeat(level)}` : '')
  const colon = isPretty ? ': ' : ':'
  const items = entriesOf(call, array).map(([key, item]) => {
    const label = isList ? '' : encodeText(call, String(key), flags) + colon
    return newLine(depth + 1) + label + encodeValue(call, item, flags, depth + 1)
  })
  const body = joinChecked(call, items, ',') + newLine(depth)
  return isList ? `[${body}]` : `{${body}}`
}

function encode(call: Call, defaultFlags: number): string {
  const flags = call.number(1, defaultFlags)
  const hasOtherFlags = (flags & ~IMPLEMENTED_FLAGS) !== 0
  if (hasOtherFlags) call.giveUp()
  return encodeValue(call, call.args[0] ?? null, flags, 0)
}

/** JavaScript would round an integer of 16 digits or more. */
const LONG_INTEGER = /[:,[]\s*-?\d{16}/
/** JavaScript would move a key such as `"7"` to the front of its object. */
const NUMERIC_KEY = /[{,]\s*"\d+"\s*:/

/** Only decoding into arrays is implemented, and not into objects. */
function decode(call: Call, asArrays: boolean): PhpValue {
  const json = call.text(0)
  let data: unknown
  try {
    data = JSON.parse(json)
  } catch (error) {
    if (error instanceof SyntaxError) call.giveUp('is given no JSON')
    throw error
  }
  checkDepth(data, call.frame.run.place)
  if (!asArrays || LONG_INTEGER.test(json) || NUMERIC_KEY.test(json)) call.giveUp()
  return fromPlain(data)
}

function serialize(call: Call, value: PhpValue): string {
  if (value instanceof PhpArray) {
    const entries = entriesOf(call, value).map(([key, item]) => serialize(call, key) + serialize(call, item))
    return `a:${value.size}:{${joinChecked(call, entries, '')}}`
  }
  const scalar = call.scalar(value)
  if (scalar === null) return 'N;'
  if (typeof scalar === 'boolean') return scalar ? 'b:1;' : 'b:0;'
  if (isFloat(scalar)) return `d:${jsonFloat(Number(scalar)).toUpperCase()};`
  if (typeof scalar !== 'string') return `i:${scalar};`
  call.frame.run.spend(textCost(scalar.length))
  return `s:${toBytes(scalar).length}:"${scalar}";`
}

export const SERIALIZATION: Library = {
  constants: FLAGS,
  functions: {
    json_encode: (call) => encode(call, 0),
    json_decode: (call) => decode(call, call.flag(1)),
    serialize: (call) => serialize(call, call.args[0] ?? null),
  },
  classes: {
    stdClass: {},
    'yii\\helpers\\Json': {
      methods: {
        encode: (call) => encode(call, YII_FLAGS),
        decode: (call) => decode(call, call.args[1] !== false),
      },
    },
  },
}
