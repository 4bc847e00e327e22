/** The classes of Yii that configs use. They are known here, so a project is read without its `vendor/`. */
import { blankObject, callMethod, instantiate } from '../members.ts'
import type { Call, Library, Native } from '../native.ts'
import type { Run } from '../run.ts'
import { isScalar, PhpArray, PhpObject, Unknown, type PhpValue } from '../values.ts'
import { merging } from './arrays.ts'
import { keep } from './system.ts'

/** As `Inflector::camel2id($name, '_')`, which gives a model its table. */
export const camelToId = (name: string, separator = '_'): string =>
  name
    .replace(/(?<!\p{Lu})\p{Lu}/gu, (letter) => separator + letter)
    .replaceAll('_', separator)
    .toLowerCase()
    .replace(new RegExp(`^[${separator}]+|[${separator}]+$`, 'g'), '')

export function setAlias(run: Run, name: string, path: PhpValue): void {
  const resolved = typeof path === 'string' ? run.alias(path) : path
  const alias = name.startsWith('@') ? name : `@${name}`
  if (resolved === undefined || resolved === null) run.aliases.delete(alias)
  else run.aliases.set(alias, typeof resolved === 'string' ? resolved.replace(/(?<=.)[\\/]+$/, '') : resolved)
}

/** As `Yii::getAlias()`, for the library's own use. */
function aliased(call: Call, path: string): string {
  const found = call.known(
    call.frame.run.alias(path) ??
      call.frame.unknown(call.node, `the alias ${path.split('/')[0]} is set nowhere that is read`),
  )
  return typeof found === 'string' ? found : call.refuse()
}

function configure(call: Call, object: PhpObject, config: PhpValue): void {
  if (config instanceof Unknown) object.properties.addGaps([config])
  if (!(config instanceof PhpArray)) return
  object.properties.addGaps(config.gaps)
  for (const [name, value] of config) {
    if (!object.properties.has(name) && object.type.definerOf(`set${name}`))
      callMethod(call.frame, call.node, { type: object.type, object }, `set${name}`, [value])
    else object.properties.put(name, value, config.places?.get(name))
  }
}

const construct: Native = (call) => {
  const object = call.object!
  configure(call, object, call.args[0] ?? null)
  return (callMethod(call.frame, call.node, { type: object.type, object }, 'init', []), null)
}

function createObject(call: Call): PhpValue {
  const given = call.atMost(1).value(0)
  const config = given instanceof PhpArray ? given.copy() : new PhpArray()
  const name = given instanceof PhpArray ? (config.get('class') ?? config.get('__class')) : given
  for (const key of ['class', '__class']) config.delete(key)
  return typeof name === 'string'
    ? instantiate(call.frame, call.node, call.frame.run.classOf(name), [config])
    : call.refuse()
}

/** An object of the library that stands for a part of the running application. */
export const service =
  (name: string): Native =>
  ({ frame, node }) =>
    blankObject(frame, node, frame.run.classOf(name))

/** Where the run keeps what the container has for a class. */
export const definitionKey = (name: string): string => `definition ${name.replace(/^\\/, '')}`

const define: Native = (call) => keep(call, call.frame.run.settings, definitionKey(call.text(0)), call.args[1] ?? null)

const defineAll: Native = (call) => {
  for (const [name, definition] of call.array(0))
    keep(call, call.frame.run.settings, definitionKey(String(name)), definition)
  return null
}

/** As `Component::on()`. The handler is kept as a config gives it, with a number since there may be several. */
const listen: Native = (call) => {
  const { properties } = call.object!
  properties.put(`on ${call.text(0)} ${properties.size}`, call.frame.run.doubt ?? call.args[1] ?? null)
  return null
}

function valueAt(call: Call): PhpValue {
  const whole = call.array(0)
  if (whole.at(call.text(1)) !== undefined) return whole.at(call.text(1))!
  let value: PhpValue | undefined = whole
  for (const key of call.text(1).split('.'))
    value =
      value instanceof PhpArray
        ? (value.at(key) ?? value.gaps[0])
        : value === undefined || isScalar(value)
          ? undefined
          : call.refuse()
  return value === undefined ? (call.args[2] ?? null) : value
}

export const YII: Library = {
  classes: {
    Yii: { parent: 'yii\\BaseYii', methods: { $container: service('yii\\di\\Container') } },
    'yii\\BaseYii': {
      methods: {
        setalias: ({ frame, args }) => {
          if (typeof args[0] === 'string') setAlias(frame.run, args[0], frame.run.doubt ?? args[1] ?? null)
          return null
        },
        getalias: (call) => aliased(call, call.text(0)),
        createobject: createObject,
        // To write to the log changes nothing that is read here.
        ...Object.fromEntries(['debug', 'trace', 'info', 'warning', 'error'].map((level) => [level, () => null])),
        configure(call) {
          const object = call.value(0)
          if (!(object instanceof PhpObject) || call.frame.run.doubt) return call.refuse()
          configure(call, object, call.args[1] ?? null)
          return object
        },
      },
    },
    'yii\\di\\Container': {
      methods: { set: define, setsingleton: define, setdefinitions: defineAll, setsingletons: defineAll },
    },
    'yii\\base\\BaseObject': {
      methods: { __construct: construct, init: () => null, classname: ({ type }) => type!.name },
    },
    'yii\\base\\Object': { parent: 'yii\\base\\BaseObject' },
    'yii\\base\\Component': { parent: 'yii\\base\\BaseObject' },
    'yii\\db\\Connection': {
      parent: 'yii\\base\\Component',
      constants: {
        EVENT_AFTER_OPEN: 'afterOpen',
        EVENT_BEGIN_TRANSACTION: 'beginTransaction',
        EVENT_COMMIT_TRANSACTION: 'commitTransaction',
        EVENT_ROLLBACK_TRANSACTION: 'rollbackTransaction',
      },
      methods: { on: listen },
    },
    'yii\\i18n\\Formatter': {
      parent: 'yii\\base\\Component',
      constants: { UNIT_SYSTEM_METRIC: 'metric', UNIT_SYSTEM_IMPERIAL: 'imperial' },
    },
    'yii\\i18n\\PhpMessageSource': { parent: 'yii\\base\\Component' },
    'yii\\helpers\\UnsetArrayValue': {},
    'yii\\helpers\\ReplaceArrayValue': {},
    'yii\\helpers\\ArrayHelper': { parent: 'yii\\helpers\\BaseArrayHelper' },
    'yii\\helpers\\BaseArrayHelper': {
      methods: {
        merge: merging(true, true),
        getvalue: valueAt,
        remove(call) {
          const rest = call.array(0).copy()
          const value = rest.at(call.text(1))
          rest.remove(call.text(1))
          return (call.write(0, rest), value === undefined ? (call.args[2] ?? null) : value)
        },
      },
    },
    // A config that is pasted without its `use` lines still means Yii's.
    ArrayHelper: { parent: 'yii\\helpers\\ArrayHelper' },
  },
}
