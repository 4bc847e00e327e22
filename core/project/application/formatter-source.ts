/** Gathers what an application's config says of its formatter, in the order in which Yii applies it. */
import { own } from '../../support/names.ts'
import { PROPERTIES } from '../../config/properties.ts'
import { FORMATS } from '../../formatter/formats.ts'
import { asConfig, classIn, definitionOf } from './components.ts'
import type { Entry } from './entry.ts'
import type { PhpClass } from '../php/classes.ts'
import { Frame } from '../php/frame.ts'
import { guarded } from '../php/interpreter.ts'
import { blankObject } from '../php/members.ts'
import { nameOf } from '../php/syntax.ts'
import { merged, PhpArray, Unknown, type PhpValue } from '../php/values.ts'

const FORMATTER = 'yii\\i18n\\Formatter'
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
/** Beside the `as` methods, those of Yii's formatter that a subclass can override. */
const OTHER_METHODS =
  /^(__construct|init|format|normalize(Datetime|Numeric(String)?)Value|formatNumber|createNumberFormatter|isNormalizedValueMispresented|as\w+StringFallback)$/i

export interface FormatterSource {
  /** With their places. */
  properties: PhpArray
  /** The project's own formatter class, if it has one. */
  subclass: PhpClass | undefined
  /** Whether the config has a formatter of its own. */
  isGiven: boolean
}

/** The array under a key. What is not known of it is said. */
function sectionOf(value: PhpValue | undefined, name: string, omissions: string[]): PhpArray {
  const gaps = value instanceof PhpArray ? value.gaps : value instanceof Unknown ? [value] : []
  for (const gap of gaps.filter((gap) => !omissions.some((said) => said.includes(String(gap)))))
    omissions.push(`Part of ${name} is left out (${String(gap)})`)
  return value instanceof PhpArray ? value : new PhpArray()
}

function describeSubclass(type: PhpClass, omissions: string[]): void {
  const { missing } = type
  if (missing)
    omissions.push(`Whatever the class ${missing.name} changes in Yii's formatter is left out: it ${missing.lack}`)
  const formats = new Set(FORMATS.yii2.map(({ name }) => `as${name}`.toLowerCase()))
  for (const owner of type.chain) {
    const overridden = [...owner.methods].filter(([name]) => formats.has(name) || OTHER_METHODS.test(name))
    if (overridden.length > 0)
      omissions.push(
        `${owner.name} overrides ${overridden.map(([, { node }]) => `${nameOf(node)}()`).join(', ')}, so the server may print otherwise (${owner.place})`,
      )
  }
}

/** The application's language and zone, which the formatter takes where it has none. */
function inherited({ config, run }: Entry): PhpArray {
  const result = new PhpArray()
  const take = (key: string, from: PhpArray, name: string | number): void => {
    if ((from.get(name) ?? null) !== null) result.put(key, from.get(name)!, from.places?.get(name))
  }
  take('locale', config, 'language')
  for (const name of ['iniTimeZone', 'earlierTimeZone', 'timeZone']) take('timeZone', run.settings, name)
  take('timeZone', config, 'timeZone')
  // Any other spelling reaches setTimeZone() too, and later.
  for (const name of config.keys())
    if (name !== 'timeZone' && /^timezone$/i.test(String(name))) take('timeZone', config, name)
  return result
}

export const applicationZone = (entry: Entry): PhpValue | undefined => inherited(entry).get('timeZone')

export function formatterSource(entry: Entry, omissions: string[]): FormatterSource {
  const { config, run, file, isWhole } = entry
  const keys = [...config.keys()].map(String)
  const isApplication = isWhole || APPLICATION_KEYS.some((key) => config.has(key))
  // A file may also hold just the components, or just the formatter.
  const isBare =
    !isApplication &&
    !config.has('formatter') &&
    keys.some((key) => key === 'class' || (own(PROPERTIES, key) && !/^(language|timeZone)$/.test(key)))
  const top = sectionOf(config, 'the config', omissions)
  const given = isBare
    ? top
    : (isApplication ? sectionOf(top.get('components'), 'components', omissions) : top).get('formatter')
  const component = sectionOf(asConfig(entry, given), 'formatter', omissions)

  const isYiis = (name: PhpValue | undefined): boolean =>
    name === undefined || (typeof name === 'string' && /^\\?(yii\\i18n\\)?Formatter$/.test(name))
  // This says what is not known of the container.
  sectionOf(top.get('container'), 'container', omissions)
  const defined = isYiis(classIn(component)) ? definitionOf(entry, FORMATTER) : undefined
  const definition = sectionOf(asConfig(entry, defined), 'formatter', omissions)

  const name = [component, definition].map(classIn).find((one) => !isYiis(one))
  if (name instanceof Unknown) omissions.push(`The formatter's class is left out (${String(name)})`)
  const subclass = typeof name === 'string' ? guarded(run, () => run.classOf(name)) : undefined
  if (subclass) describeSubclass(subclass, omissions)
  const defaults = subclass
    ? guarded(
        run,
        () => blankObject(Frame.at(run, file), subclass.declared?.node ?? ({} as never), subclass).properties,
      )
    : new PhpArray()
  for (const key of defaults.keys())
    if (!own(PROPERTIES, String(key)) || own(PROPERTIES, String(key))!.server) defaults.delete(key)

  const properties = merged([defaults, definition, component], false)
  for (const key of ['class', '__class']) properties.delete(key)
  const usual = isBare ? new PhpArray() : inherited(entry)
  for (const [key, value] of usual)
    if ((properties.get(key) ?? null) === null) properties.put(key, value, usual.places?.get(key))
  const changes = entry.changes.get('formatter') ?? new PhpArray()
  // The formatter has taken the language of its words from its locale by then.
  if (changes.has('locale') && !properties.has('language')) {
    const locale = properties.get('locale') ?? 'en-US'
    properties.put(
      'language',
      typeof locale === 'string' ? locale.split('@')[0]! : locale,
      properties.places?.get('locale'),
    )
  }
  return {
    properties: merged([properties, changes], false),
    subclass,
    isGiven: given !== undefined || defined !== undefined || changes.size > 0,
  }
}
