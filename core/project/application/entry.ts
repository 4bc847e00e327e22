/** Reads a config file or an entry script as far as the config of its application. */
import { FormatlabError } from '../../support/errors.ts'
import { fileError } from '../../files/decode.ts'
import { joined } from '../files/paths.ts'
import { Frame } from '../php/frame.ts'
import { includeFile } from '../php/includes.ts'
import { guarded } from '../php/interpreter.ts'
import { ApplicationMade, applicationOf } from '../php/library/application.ts'
import { PURE } from '../php/library/index.ts'
import { setAlias } from '../php/library/yii.ts'
import type { Library } from '../php/native.ts'
import type { Run } from '../php/run.ts'
import { merged, PhpArray, PhpObject, Unknown, type PhpValue } from '../php/values.ts'
import { ENTRY_SCRIPTS, type Project } from './project.ts'

export interface Entry {
  project: Project
  file: string
  run: Run
  config: PhpArray
  /** It makes an application, so the config is all of it. */
  isWhole: boolean
  /** What the entry script sets on each component after it has made the application. */
  changes: Map<string, PhpArray>
  omissions: string[]
}

/** Some frameworks on Yii wrap the config in an object. Its methods are named, since they may change anything. */
function unwrapped(object: PhpObject, file: string, omissions: string[]): PhpValue {
  const config = object.args.find((arg) => arg instanceof PhpArray)
  if (!config) throw fileError(file, `it returns a ${object.type.name}, and not an array`)
  omissions.push(`${file} returns a ${object.type.name}. Only the array that it is made with is read`)
  return config.copy().addGaps(object.properties.gaps.filter(({ what }) => !what.includes('__construct')))
}

/** As the application does when it starts. */
function setAliases({ run, config, project }: Entry): void {
  for (const [key, name] of Object.entries({ basePath: '@app', vendorPath: '@vendor' })) {
    const path = config.get(key)
    if (typeof path === 'string') setAlias(run, name, path.startsWith('@') ? path : joined(project.root, path))
  }
  const aliases = config.get('aliases')
  for (const [name, path] of aliases instanceof PhpArray ? aliases : []) setAlias(run, String(name), path)
}

/**
 * The properties that differ from those `before`. What the application's own class works out as it starts, such as
 * a language for each user, belongs to a request and not to the config.
 */
function changed(made: ApplicationMade, now: PhpArray, before: PhpArray): PhpArray {
  const classFiles = made.application.type.chain.map(({ declared }) => declared?.file)
  const changes = new PhpArray()
  for (const [key, value] of now) {
    const place = now.places?.get(key)
    const isOfRequest = value instanceof Unknown && classFiles.includes(place?.file)
    if (value !== before.get(key) && !isOfRequest) changes.put(key, value, place)
  }
  return changes
}

/** The config of an application, with the defaults of its class and what the script has set on it since. */
function configOf(made: ApplicationMade, run: Run): PhpValue {
  const { config, application, defaults, replaced, used } = made
  if (config instanceof PhpObject) return config
  const only = (array: PhpArray, keys: string[]): PhpArray => {
    const part = new PhpArray()
    for (const key of keys) {
      if (array.has(key)) part.put(key, array.get(key)!, array.places?.get(key))
    }
    return part
  }
  const later = only(changed(made, application.properties, defaults), ['language', 'timeZone'])
  // The formatter takes the language when it is first asked for.
  const language = used.has('formatter') ? used.get('formatter')!.languageThen : later.get('language')
  if (language === undefined || language === defaults.get('language')) later.remove('language')
  else if (later.has('language')) later.set('language', language)
  const zone = made.doubt ? new PhpArray() : only(changed(made, run.settings, new PhpArray()), ['timeZone'])
  const whole = merged([only(defaults, ['language']), config, later, zone], false)
  if (replaced.size > 0) whole.put('components', merged([whole.get('components') ?? null, replaced], false))
  return whole
}

/** A new reading of a config or an entry script. `more` adds to what is known of PHP and Yii. */
export function startEntry(project: Project, file: string, more: Library = {}): Run {
  const isScript = ENTRY_SCRIPTS.some(
    (script) => `/${file}`.endsWith(`/${script}`) && !/config\/index\.php$/.test(file),
  )
  const alias = (name: string): string | undefined => (name === '@app' ? project.applicationFolder(file) : undefined)
  return project.start({ library: [...PURE, more], isConfig: true, isWhole: isScript }, alias)
}

/** What the file returns, or the application that it makes. The reading ends when that starts. */
function outcomeOf(run: Run, file: string, nothing: Unknown): PhpValue | ApplicationMade | undefined {
  try {
    const value = guarded(run, () => includeFile(Frame.at(run, file), file, nothing))
    return applicationOf(run) ?? value
  } catch (error) {
    if (error instanceof ApplicationMade) return applicationOf(run) ?? error
    // An `exit` or a fault after the application is made takes nothing from its config.
    if (error instanceof FormatlabError && applicationOf(run)) return applicationOf(run)
    throw error
  }
}

export function readEntry(project: Project, file: string, run = startEntry(project, file)): Entry {
  const nothing = new Unknown(file, 1, '')
  const omissions: string[] = []
  const changes = new Map<string, PhpArray>()
  const outcome = outcomeOf(run, file, nothing)
  const isWhole = outcome instanceof ApplicationMade
  let value = isWhole ? configOf(outcome, run) : outcome
  if (isWhole) {
    if (outcome.config instanceof Unknown) throw new FormatlabError('invalid-file', String(outcome.config))
    if (outcome.doubt) {
      omissions.push(`The application that is read is made only under a condition (${String(outcome.doubt)})`)
    }
    for (const [name, { standIn, before }] of outcome.used) {
      changes.set(name, changed(outcome, standIn.properties, before))
    }
  }
  if (value === undefined) throw fileError(file, 'there is no such file')
  if (value === nothing) {
    const last = run.unrun.findLast((call) => !call.what.startsWith('->')) ?? run.unrun.at(-1)
    throw fileError(
      file,
      `it returns nothing, and makes no Yii application that can be followed${last ? ` (${String(last)})` : ''}`,
    )
  }
  if (value instanceof PhpObject) value = unwrapped(value, file, omissions)
  if (value instanceof Unknown) throw new FormatlabError('invalid-file', String(value))
  if (!(value instanceof PhpArray)) throw fileError(file, 'it does not return an array')
  const entry = { project, file, run, config: value, isWhole, changes, omissions }
  setAliases(entry)
  return entry
}
