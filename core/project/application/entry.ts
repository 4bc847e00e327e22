/** Reads a config file or an entry script as far as the config of its application. */
import { FormatlabError } from '../../support/errors.ts'
import { fileError } from '../../files/decode.ts'
import { joined } from '../files/paths.ts'
import { includeFile } from '../php/evaluate/includes.ts'
import { guarded, startFrame } from '../php/interpreter.ts'
import { ApplicationMade, applicationOf } from '../php/library/application.ts'
import { PURE } from '../php/library/index.ts'
import { setAlias } from '../php/library/yii.ts'
import type { Library } from '../php/runtime/native.ts'
import type { Run } from '../php/runtime/run.ts'
import { PhpArray, PhpObject, Unknown, type PhpValue } from '../php/values/values.ts'
import { arrayMerge } from '../php/values/merge.ts'
import { ENTRY_SCRIPTS, type Project } from './project.ts'

/** A config file or an entry script that has been interpreted. */
export interface Entry {
  project: Project
  file: string
  run: Run
  config: PhpArray
  /** Whether the file makes an application. If not, its config may be only a part of the application's. */
  makesApplication: boolean
  /** What the entry script sets on each component after it has made the application. */
  changes: Map<string, PhpArray>
  /** What was left out or assumed, and why. */
  omissions: string[]
}

/**
 * Some frameworks built on Yii wrap the config in an object. Its methods may change any key, so each call is recorded
 * as an unknown part of the config.
 */
function unwrapConfig(object: PhpObject, file: string, omissions: string[]): PhpValue {
  const config = object.args.find((arg) => arg instanceof PhpArray)
  if (!config) throw fileError(file, `it returns a ${object.type.name}, and not an array`)
  omissions.push(`${file} returns a ${object.type.name}. Only the array that it is made with is read`)
  const methodCalls = object.properties.unknownParts.filter(({ what }) => !what.includes('__construct'))
  return config.copy().addUnknownParts(methodCalls)
}

/** Sets the aliases that the application takes from its config when it starts. */
function setAliases({ run, config, project }: Entry): void {
  for (const [key, name] of Object.entries({ basePath: '@app', vendorPath: '@vendor' })) {
    const path = config.get(key)
    if (typeof path === 'string') setAlias(run, name, path.startsWith('@') ? path : joined(project.root, path))
  }
  const aliases = config.get('aliases')
  if (!(aliases instanceof PhpArray)) return
  for (const [name, path] of aliases) setAlias(run, String(name), path)
}

/**
 * The properties of `now` that differ from `before`. An unknown value that the application's own class sets, such as
 * each user's language, is left out: it depends on the request and is not config.
 */
function changedProperties(made: ApplicationMade, now: PhpArray, before: PhpArray): PhpArray {
  const classFiles = made.application.type.chain.map(({ declared }) => declared?.file)
  const changes = new PhpArray()
  for (const [key, value] of now) {
    const place = now.places?.get(key)
    const isOfRequest = value instanceof Unknown && classFiles.includes(place?.file)
    if (value !== before.get(key) && !isOfRequest) changes.put(key, value, place)
  }
  return changes
}

/** The entry with this key and its place, as an array of its own. */
function pick(array: PhpArray, key: string): PhpArray {
  const value = array.get(key)
  return value === undefined ? new PhpArray() : new PhpArray().put(key, value, array.places?.get(key))
}

/**
 * The language that the script sets after `new Application`, if it reaches the formatter. The formatter copies the
 * language when it is first used, so a later change does not count.
 */
function laterLanguage({ used, defaults }: ApplicationMade, changes: PhpArray): PhpArray {
  const formatter = used.get('formatter')
  const language = formatter ? formatter.languageAtCreation : changes.get('language')
  const isChanged = changes.has('language') && language !== undefined && language !== defaults.get('language')
  return isChanged ? pick(changes, 'language').set('language', language) : new PhpArray()
}

/** The config of an application, with the defaults of its class and what the script has set on it since. */
function configOf(made: ApplicationMade, run: Run): PhpValue {
  const { config, application, defaults, replaced } = made
  if (config instanceof PhpObject) return config
  const changes = changedProperties(made, application.properties, defaults)
  const laterSettings = made.doubt ? new PhpArray() : changedProperties(made, run.settings, new PhpArray())
  const whole = arrayMerge([
    pick(defaults, 'language'),
    config,
    laterLanguage(made, changes),
    pick(changes, 'timeZone'),
    pick(laterSettings, 'timeZone'),
  ])
  if (replaced.size > 0) whole.put('components', arrayMerge([whole.get('components') ?? null, replaced]))
  return whole
}

function isEntryScript(file: string): boolean {
  if (file.endsWith('config/index.php')) return false
  return ENTRY_SCRIPTS.some((script) => `/${file}`.endsWith(`/${script}`))
}

/** A new run for a config or an entry script. `extraLibrary` adds to what is known of PHP and Yii. */
export function startEntry(project: Project, file: string, extraLibrary: Library = {}): Run {
  const alias = (name: string): string | undefined => (name === '@app' ? project.applicationFolder(file) : undefined)
  return project.start(
    { library: [...PURE, extraLibrary], isConfig: true, startsAtEntryScript: isEntryScript(file) },
    alias,
  )
}

/** What the file returns, or the application that it makes. The run ends when the application starts. */
function outcomeOf(run: Run, file: string, nothing: Unknown): PhpValue | ApplicationMade | undefined {
  try {
    const value = guarded(run, () => includeFile(startFrame(run, file), file, nothing))
    return applicationOf(run) ?? value
  } catch (error) {
    if (error instanceof ApplicationMade) return applicationOf(run) ?? error
    // Once the application is made its config is known, so a later `exit` or error does not matter.
    if (error instanceof FormatlabError && applicationOf(run)) return applicationOf(run)
    throw error
  }
}

function nothingReturnedError(run: Run, file: string): FormatlabError {
  // A method that is called on an unknown object is only a consequence, so an earlier call says more.
  const cause = run.unfollowed.findLast((call) => !call.what.startsWith('->')) ?? run.unfollowed.at(-1)
  const why = cause ? ` (${String(cause)})` : ''
  return fileError(file, `it returns nothing, and makes no Yii application that can be followed${why}`)
}

function asConfigArray(value: PhpValue, file: string, omissions: string[]): PhpArray {
  const config = value instanceof PhpObject ? unwrapConfig(value, file, omissions) : value
  if (config instanceof Unknown) throw new FormatlabError('invalid-file', String(config))
  if (!(config instanceof PhpArray)) throw fileError(file, 'it does not return an array')
  return config
}

export function readEntry(project: Project, file: string, run = startEntry(project, file)): Entry {
  const nothingReturned = new Unknown(file, 1, '')
  const outcome = outcomeOf(run, file, nothingReturned)
  if (outcome === undefined) throw fileError(file, 'there is no such file')
  if (outcome === nothingReturned) throw nothingReturnedError(run, file)

  const omissions: string[] = []
  const changes = new Map<string, PhpArray>()
  const makesApplication = outcome instanceof ApplicationMade
  if (makesApplication) {
    if (outcome.config instanceof Unknown) throw new FormatlabError('invalid-file', String(outcome.config))
    if (outcome.doubt) {
      omissions.push(`The application that is read is made only under a condition (${String(outcome.doubt)})`)
    }
    for (const [name, { standIn, before }] of outcome.used) {
      changes.set(name, changedProperties(outcome, standIn.properties, before))
    }
  }
  const config = asConfigArray(makesApplication ? configOf(outcome, run) : outcome, file, omissions)
  const entry = { project, file, run, config, makesApplication, changes, omissions }
  setAliases(entry)
  return entry
}
