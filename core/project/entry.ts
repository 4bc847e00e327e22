/** Reads a config file or an entry script as far as the config of its application. */
import { FormatlabError } from '../support/errors.ts'
import { fileError } from '../files/decode.ts'
import { joined } from './paths.ts'
import { Frame } from './php/frame.ts'
import { includeFile } from './php/includes.ts'
import { guarded } from './php/interpreter.ts'
import { PURE } from './php/library/index.ts'
import { ApplicationMade, setAlias } from './php/library/yii.ts'
import type { Run } from './php/run.ts'
import { merged, PhpArray, PhpObject, Unknown, type PhpValue } from './php/values.ts'
import { ENTRY_SCRIPTS, type Project } from './project.ts'

export interface Entry {
  project: Project
  file: string
  run: Run
  config: PhpArray
  /** It makes an application, so the config is all of it. */
  isWhole: boolean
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

/** The class of an application may have defaults of its own. */
function withDefaults({ config, application }: ApplicationMade): PhpValue {
  const defaults = application.properties.copy()
  for (const key of defaults.keys()) if (key !== 'language') defaults.delete(key)
  return merged([defaults, config], false)
}

export function startEntry(project: Project, file: string): Run {
  const isScript = ENTRY_SCRIPTS.some(
    (script) => `/${file}`.endsWith(`/${script}`) && !/config\/index\.php$/.test(file),
  )
  const alias = (name: string): string | undefined => (name === '@app' ? project.applicationFolder(file) : undefined)
  return project.start({ library: PURE, isConfig: true, isWhole: isScript }, alias)
}

export function readEntry(project: Project, file: string, run = startEntry(project, file)): Entry {
  const nothing = new Unknown(file, 1, '')
  const omissions: string[] = []
  let value: PhpValue | undefined
  let isWhole = false
  try {
    value = guarded(run, () => includeFile(Frame.at(run, file), file, nothing))
  } catch (error) {
    if (!(error instanceof ApplicationMade)) throw error
    if (error.config instanceof Unknown) throw new FormatlabError('invalid-file', String(error.config))
    ;[value, isWhole] = [error.config instanceof PhpObject ? error.config : withDefaults(error), true]
    if (error.doubt)
      omissions.push(`The application that is read is made only under a condition (${String(error.doubt)})`)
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
  const entry = { project, file, run, config: value, isWhole, omissions }
  setAliases(entry)
  return entry
}
