/** Gathers what an application's config says of its formatter, in the order in which Yii applies it. */
import { own } from '../../support/names.ts'
import { PROPERTIES } from '../../config/properties.ts'
import { FORMATS } from '../../formatter/formats.ts'
import { asConfig, classIn, definitionOf } from './components.ts'
import type { Entry } from './entry.ts'
import type { PhpClass } from '../php/values/classes.ts'
import { guarded, startFrame } from '../php/interpreter.ts'
import { blankObject } from '../php/runtime/members.ts'
import { nameOf } from '../php/syntax/nodes.ts'
import { PhpArray, Unknown, type PhpKey, type PhpValue } from '../php/values/values.ts'
import { arrayMerge } from '../php/values/merge.ts'

const FORMATTER = 'yii\\i18n\\Formatter'
/** A config that is pasted without its `use` lines names Yii's formatter by its short name. */
const FORMATTER_NAMES = /^\\?(yii\\i18n\\)?Formatter$/
/** An array with one of these keys is the config of an application. */
const APPLICATION_KEYS = [
  'id',
  'basePath',
  'components',
  'modules',
  'params',
  'bootstrap',
  'aliases',
  'controllerNamespace',
  'container',
]
/**
 * Beside the formats such as `asDate()`, these methods of Yii's formatter change what it prints if they are overridden.
 */
const OTHER_METHODS =
  /^(__construct|init|format|normalize(Datetime|Numeric(String)?)Value|formatNumber|createNumberFormatter|isNormalizedValueMispresented|as\w+StringFallback)$/i

export interface FormatterSource {
  /** The formatter's properties, each with its place. */
  properties: PhpArray
  /** The project's own formatter class, if it has one. */
  subclass: PhpClass | undefined
  /** Whether the config has a formatter of its own. */
  isGiven: boolean
}

/** Adds an omission for each unknown part of a section of the config, unless it is reported already. */
function reportUnknownParts(section: PhpValue | undefined, name: string, omissions: string[]): void {
  const parts = section instanceof PhpArray ? section.unknownParts : [section]
  const unknownParts = parts.filter((part) => part instanceof Unknown).map(String)
  const unreported = unknownParts.filter((unknownPart) => !omissions.some((omission) => omission.includes(unknownPart)))
  for (const unknownPart of unreported) omissions.push(`Part of ${name} is left out (${unknownPart})`)
}

/** What is known of a section of the config. The rest is reported. */
function knownPart(section: PhpValue | undefined, name: string, omissions: string[]): PhpArray {
  reportUnknownParts(section, name, omissions)
  return section instanceof PhpArray ? section : new PhpArray()
}

function reportOverrides(type: PhpClass, omissions: string[]): void {
  const { missing } = type
  if (missing) {
    omissions.push(
      `Whatever the class ${missing.name} changes in Yii's formatter is left out: it ${missing.whyMissing}`,
    )
  }
  const formats = new Set(FORMATS.yii2.map(({ name }) => `as${name}`.toLowerCase()))
  for (const owner of type.chain) {
    const overridden = [...owner.methods].filter(([name]) => formats.has(name) || OTHER_METHODS.test(name))
    if (overridden.length === 0) continue
    const names = overridden.map(([, { node }]) => `${nameOf(node)}()`).join(', ')
    omissions.push(`${owner.name} overrides ${names}, so the server may print otherwise (${owner.place})`)
  }
}

/** The application's language and zone, which the formatter takes where it has none. */
function inheritedSettings({ config, run }: Entry): PhpArray {
  const inherited = new PhpArray()
  const inherit = (property: string, source: PhpArray, key: PhpKey): void => {
    const value = source.get(key) ?? null
    if (value !== null) inherited.put(property, value, source.places?.get(key))
  }
  inherit('locale', config, 'language')
  // Each source of the zone overrides those before it: `ini_set()`, a default zone that is set before the application
  // is made (`earlierTimeZone`), one that is set afterwards (`timeZone`), and the application's config.
  for (const key of ['iniTimeZone', 'earlierTimeZone', 'timeZone']) inherit('timeZone', run.settings, key)
  inherit('timeZone', config, 'timeZone')
  // Yii also passes other spellings, such as `timezone`, to setTimeZone(). It applies them later, so they win.
  for (const key of config.keys()) {
    if (key !== 'timeZone' && String(key).toLowerCase() === 'timezone') inherit('timeZone', config, key)
  }
  return inherited
}

export const applicationZone = (entry: Entry): PhpValue | undefined => inheritedSettings(entry).get('timeZone')

/** `language` and `timeZone` are an application's keys too, so they do not show that a config is a formatter's. */
function isFormatterKey(key: PhpKey): boolean {
  if (key === 'language' || key === 'timeZone') return false
  return key === 'class' || own(PROPERTIES, String(key)) !== undefined
}

/** A file may hold the config of a whole application, just its components, or just its formatter. */
function levelOf({ config, makesApplication }: Entry): 'application' | 'components' | 'formatter' {
  if (makesApplication || APPLICATION_KEYS.some((key) => config.has(key))) return 'application'
  if (config.has('formatter')) return 'components'
  return [...config.keys()].some(isFormatterKey) ? 'formatter' : 'components'
}

function givenFormatter(entry: Entry, omissions: string[]): PhpValue | undefined {
  const level = levelOf(entry)
  if (level === 'formatter') return entry.config
  if (level === 'components') return entry.config.get('formatter')
  return knownPart(entry.config.get('components'), 'components', omissions).get('formatter')
}

/** Whether the `class` of a config is other than Yii's formatter. */
function isCustomClass(name: PhpValue | undefined): boolean {
  return typeof name === 'string' ? !FORMATTER_NAMES.test(name) : name !== undefined
}

/** The project's own formatter class, if one of these configs names it. */
function findSubclass({ run }: Entry, configs: PhpArray[], omissions: string[]): PhpClass | undefined {
  const name = configs.map(classIn).find(isCustomClass)
  if (name instanceof Unknown) omissions.push(`The formatter's class is left out (${String(name)})`)
  if (typeof name !== 'string') return undefined
  const subclass = guarded(run, () => run.classOf(name))
  reportOverrides(subclass, omissions)
  return subclass
}

/** The values that a subclass declares for the properties of Yii's formatter. */
function declaredDefaults({ run, file }: Entry, subclass: PhpClass): PhpArray {
  const { properties } = guarded(run, () => blankObject(startFrame(run, file), subclass.site, subclass))
  for (const key of properties.keys()) {
    const property = own(PROPERTIES, String(key))
    // Server settings such as `icu` are Formatlab's own, so a PHP property of that name is unrelated.
    if (!property || property.server) properties.delete(key)
  }
  return properties
}

/** Mirrors `Formatter::init()`, which derives `language`, used to translate words such as "Yes", from the locale. */
function setLanguageFromLocale(properties: PhpArray): void {
  const locale = properties.get('locale') ?? 'en-US'
  const language = typeof locale === 'string' ? locale.split('@')[0]! : locale
  properties.put('language', language, properties.places?.get('locale'))
}

/** `entry` is the interpreted entry script, such as `web/index.php`, or a config file that was read on its own. */
export function formatterSource(entry: Entry, omissions: string[]): FormatterSource {
  reportUnknownParts(entry.config, 'the config', omissions)
  const given = givenFormatter(entry, omissions)
  const component = knownPart(asConfig(entry, given), 'formatter', omissions)

  reportUnknownParts(entry.config.get('container'), 'container', omissions)
  // The container's definition of Yii's formatter applies only if the component names no class of its own.
  const containerDefinition = isCustomClass(classIn(component)) ? undefined : definitionOf(entry, FORMATTER)
  const definition = knownPart(asConfig(entry, containerDefinition), 'formatter', omissions)

  const subclass = findSubclass(entry, [component, definition], omissions)
  const defaults = subclass ? declaredDefaults(entry, subclass) : new PhpArray()
  const properties = arrayMerge([defaults, definition, component])
  properties.delete('class')
  properties.delete('__class')

  const inherited = levelOf(entry) === 'formatter' ? new PhpArray() : inheritedSettings(entry)
  for (const [key, value] of inherited) {
    const isUnset = (properties.get(key) ?? null) === null
    if (isUnset) properties.put(key, value, inherited.places?.get(key))
  }

  const laterAssignments = entry.changes.get('formatter') ?? new PhpArray()
  // A locale that the entry script sets comes after `init()`, so the language of words such as "Yes" stays as it was.
  if (laterAssignments.has('locale') && !properties.has('language')) setLanguageFromLocale(properties)
  return {
    properties: arrayMerge([properties, laterAssignments]),
    subclass,
    isGiven: given !== undefined || containerDefinition !== undefined || laterAssignments.size > 0,
  }
}
