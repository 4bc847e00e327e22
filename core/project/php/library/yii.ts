/**
 * The classes of Yii that configs use. They are known here, so a project is read without its `vendor/`.
 * They mirror those in https://github.com/yiisoft/yii2/tree/2.0.55/framework
 */
import { blankObject, callMethod, instantiate } from '../runtime/members.ts'
import type { Call, Library, Native } from '../runtime/native.ts'
import type { Run } from '../runtime/run.ts'
import { withoutLeadingBackslash } from '../syntax/names.ts'
import { isScalar, PhpArray, PhpObject, Unknown, type PhpValue } from '../values/values.ts'
import { MERGES, REPLACE_MARKER, UNSET_MARKER } from '../values/merge.ts'
import { mergeFunction } from './arrays.ts'
import { setGlobal } from './system.ts'

/** A capital letter that follows no other capital. */
const WORD_START = /(?<!\p{Lu})\p{Lu}/gu
/** Slashes at the end of a path, unless they are all of it. */
const TRAILING_SLASHES = /(?<=.)[\\/]+$/

/** Mirrors `Inflector::camel2id()`, which gives the model `OrderItem` its table `order_item`. */
export function camelToId(name: string, separator = '_'): string {
  const separated = name.replace(WORD_START, (letter) => separator + letter).replaceAll('_', separator)
  const outerSeparators = new RegExp(`^[${separator}]+|[${separator}]+$`, 'g')
  return separated.toLowerCase().replace(outerSeparators, '')
}

/** Mirrors `Yii::setAlias()`. */
export function setAlias(run: Run, name: string, path: PhpValue): void {
  const resolved = typeof path === 'string' ? run.alias(path) : path
  const alias = name.startsWith('@') ? name : `@${name}`
  if (resolved === undefined || resolved === null) run.aliases.delete(alias)
  else run.aliases.set(alias, typeof resolved === 'string' ? resolved.replace(TRAILING_SLASHES, '') : resolved)
}

function getAlias(call: Call): PhpValue {
  const path = call.text(0)
  const resolved = call.frame.run.alias(path)
  if (typeof resolved === 'string' || resolved instanceof Unknown) return resolved
  if (resolved !== undefined) call.giveUp()
  return call.frame.unknown(call.node, `the alias ${path.split('/')[0]} is set nowhere that is read`)
}

/** Mirrors `Yii::configure()`. A key that is no property goes to its setter, if the project's class has one. */
function configure(call: Call, object: PhpObject, config: PhpValue): void {
  if (config instanceof Unknown) object.properties.addUnknownParts([config])
  if (!(config instanceof PhpArray)) return
  object.properties.addUnknownParts(config.unknownParts)
  for (const [name, value] of config) {
    const setter = `set${name}`
    const usesSetter = !object.properties.has(name) && object.type.definerOf(setter)
    if (usesSetter) callMethod(call.frame, call.node, { type: object.type, object }, setter, [value])
    else object.properties.put(name, value, config.places?.get(name))
  }
}

/** Mirrors `BaseObject::__construct()`. */
function construct(call: Call): null {
  const object = call.object!
  configure(call, object, call.args[0] ?? null)
  callMethod(call.frame, call.node, { type: object.type, object }, 'init', [])
  return null
}

/** Mirrors `Yii::createObject()`, which takes the name of a class or a config that names one. */
function createObject(call: Call): PhpValue {
  const given = call.atMost(1).value(0)
  const config = given instanceof PhpArray ? given.copy() : new PhpArray()
  const name = given instanceof PhpArray ? (config.get('class') ?? config.get('__class')) : given
  if (typeof name !== 'string') call.giveUp()
  config.delete('class')
  config.delete('__class')
  return instantiate(call.frame, call.node, call.frame.run.classOf(name), [config])
}

/** Makes a function that gives an object of the named class, to stand for a part of the running application. */
export function service(className: string): Native {
  return ({ frame, node }) => blankObject(frame, node, frame.run.classOf(className))
}

/** The key in the run's settings for the container's definition of a class. */
export const definitionKey = (className: string): string => `definition ${withoutLeadingBackslash(className)}`

/** Mirrors `Container::set()`. */
function setDefinition(call: Call): PhpValue {
  return setGlobal(call, call.frame.run.settings, definitionKey(call.text(0)), call.args[1] ?? null)
}

/** Mirrors `Container::setDefinitions()`. */
function setDefinitions(call: Call): null {
  for (const [name, definition] of call.array(0)) {
    setGlobal(call, call.frame.run.settings, definitionKey(String(name)), definition)
  }
  return null
}

/**
 * Mirrors `Component::on()`. The handler is stored under a key like a config's, such as `on afterOpen 3`. The number
 * keeps several handlers of one event apart.
 */
function addHandler(call: Call): null {
  const { properties } = call.object!
  properties.put(`on ${call.text(0)} ${properties.size}`, call.frame.run.doubt ?? call.args[1] ?? null)
  return null
}

/** Mirrors `ArrayHelper::getValue()`, whose key may be a path such as `db.dsn`. */
function getValue(call: Call): PhpValue {
  const array = call.array(0)
  const defaultValue = call.args[2] ?? null

  function valueAt(path: string): PhpValue {
    const direct = array.at(path)
    if (direct !== undefined) return direct
    const dot = path.lastIndexOf('.')
    if (dot < 0) return defaultValue
    const parent = valueAt(path.slice(0, dot))
    if (isScalar(parent)) return defaultValue
    if (!(parent instanceof PhpArray)) return call.giveUp()
    const value = parent.at(path.slice(dot + 1))
    return value === undefined ? (parent.unknownParts[0] ?? defaultValue) : value
  }

  return valueAt(call.text(1))
}

/** Mirrors `ArrayHelper::remove()`. */
function removeValue(call: Call): PhpValue {
  const array = call.array(0).copy()
  const value = array.at(call.text(1))
  array.remove(call.text(1))
  call.write(0, array)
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
        getalias: getAlias,
        createobject: createObject,
        // To write to the log changes nothing that is read here.
        ...Object.fromEntries(['debug', 'trace', 'info', 'warning', 'error'].map((level) => [level, () => null])),
        configure(call) {
          const object = call.value(0)
          if (!(object instanceof PhpObject) || call.frame.run.doubt) return call.giveUp()
          configure(call, object, call.args[1] ?? null)
          return object
        },
      },
    },
    'yii\\di\\Container': {
      methods: {
        set: setDefinition,
        setsingleton: setDefinition,
        setdefinitions: setDefinitions,
        setsingletons: setDefinitions,
      },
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
      methods: { on: addHandler },
    },
    'yii\\i18n\\Formatter': {
      parent: 'yii\\base\\Component',
      constants: { UNIT_SYSTEM_METRIC: 'metric', UNIT_SYSTEM_IMPERIAL: 'imperial' },
    },
    'yii\\i18n\\PhpMessageSource': { parent: 'yii\\base\\Component' },
    [UNSET_MARKER]: {},
    [REPLACE_MARKER]: {},
    'yii\\helpers\\ArrayHelper': { parent: 'yii\\helpers\\BaseArrayHelper' },
    'yii\\helpers\\BaseArrayHelper': {
      methods: {
        merge: mergeFunction(MERGES['ArrayHelper::merge']),
        getvalue: getValue,
        remove: removeValue,
      },
    },
    // A config that is pasted without its `use` lines still means Yii's.
    ArrayHelper: { parent: 'yii\\helpers\\ArrayHelper' },
  },
}
