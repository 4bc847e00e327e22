/** The server that a user names: a preset, a project's folder, a Docker file, or an image. It needs Node. */
import type { Yii2Config } from '../../config/types.ts'
import { presetNamed, PRESETS, presetSettings } from '../../releases/presets.ts'
import { describeValue, FormatlabError } from '../../support/errors.ts'
import { didYouMean } from '../../support/names.ts'
import { rootsAround } from '../application/project.ts'
import { absolute, DiskFiles } from '../files/disk-files.ts'
import { FACT_NAMES, type FactName, type KnownServer } from './facts.ts'
import { readServerAt, readServerOfImage, type ServerOptions, type ServerReport } from './read-server.ts'

/**
 * Says which PHP server a project runs on, going by its compose file, Dockerfile, DDEV config and `composer.json`.
 * `name` is the project's folder, one of those files, or else the name of a Docker image. Nothing is run.
 *
 * @example
 * const { server } = await readServer('php:8.3-fpm-alpine3.20', { addIntl: true })
 * server // { php: '8.3', intl: true, icu: 74, icuData: 'en' }
 */
export async function readServer(name: string, options: ServerOptions = {}): Promise<ServerReport> {
  const preset = presetNamed(name)
  if (preset) {
    const source = `the packages of ${preset.title}`
    const server: KnownServer = { php: preset.php, intl: true, icu: preset.icu, icuData: 'full' }
    const sources = { php: source, intl: source, icu: source, icuData: source }
    return { server, settings: presetSettings(preset), sources, files: [], notes: [] }
  }
  const disk = new DiskFiles({ isConfig: true })
  const path = absolute(name)
  const report = disk.kindOf(path) ? readServerAt(disk, path, options) : readServerOfImage(name, options)
  if (report) return report
  const presets = Object.keys(PRESETS)
  const hint = didYouMean(name, presets) || `. The presets are ${presets.join(', ')}`
  const problem = `${describeValue(name)} is no preset, no file or folder, and no image that is known to have PHP`
  throw new FormatlabError('invalid-argument', problem + hint)
}

/** A server that is ready to be predicted. */
export interface NamedServer {
  settings: Yii2Config
  /** The facts that matter for this server and that its files do not tell. */
  unknown: FactName[]
  /** What the user should know about it, each as a sentence. */
  notes: string[]
}

/** As `readServer`, but it is an error if nothing is known of the server, or if it cannot be predicted. */
export async function namedServer(name: string, options: ServerOptions = {}): Promise<NamedServer> {
  const { server, settings, notes, unsupported } = await readServer(name, options)
  if (unsupported) throw new FormatlabError('unsupported', `${name}: ${unsupported}`)
  if (Object.keys(server).length === 0) {
    const sentences = [`Nothing in ${name} tells which server it runs on.`, ...notes]
    throw new FormatlabError('invalid-argument', sentences.join(' '))
  }
  const relevant: FactName[] = server.intl === false ? ['php'] : FACT_NAMES
  return { settings, unknown: relevant.filter((fact) => server[fact] === undefined), notes }
}

/** The folder whose Docker files describe the server of a file or a folder: its own, or that of the project around it. */
export function serverFolderOf(name: string): string {
  const disk = new DiskFiles({ isConfig: true })
  const [nearest = name, root = nearest] = rootsAround(disk, absolute(name))
  const tellsServer = readServerAt(disk, nearest).files.some((file) => file !== 'composer.json')
  return tellsServer ? nearest : root
}
