/** The PHP servers among the services of a compose file. */
import { checkLimit } from '../../../support/limits.ts'
import { isRecord } from '../../../support/names.ts'
import { dirname, joined } from '../../files/paths.ts'
import { withUnknownIcu, type Candidate } from '../facts.ts'
import type { ServerFiles } from '../server-files.ts'
import { readDockerfile } from './dockerfile.ts'
import { doubtIfTouchingIntl, serverOfImage } from './stage.ts'
import { expand, UNKNOWN, type Lookup } from './variables.ts'

/** Laravel Sail's Dockerfiles are in `vendor`, which may not be installed. Their folder tells the version. */
const SAIL = /vendor\/laravel\/sail\/runtimes\/(\d\.\d)/

/** A line of a `.env` file, such as `PHP_VERSION="8.3" # ours`. */
const ENV_LINE = /^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s#]*))/gm

/** Compose takes its variables from the file `.env` beside it. */
function variablesBeside(files: ServerFiles, path: string): Lookup {
  const text = files.text(joined(dirname(path), '.env')) ?? ''
  const variables = new Map<string, string>()
  for (const [, name = '', doubleQuoted, singleQuoted, bare = ''] of text.matchAll(ENV_LINE)) {
    const value = doubleQuoted ?? bare
    const earlier: Lookup = (used) => variables.get(used)
    variables.set(name, singleQuoted ?? expand(value, earlier, '.env'))
  }
  return (name) => variables.get(name)
}

/** `A=b=c` gives `['A', 'b=c']`, and `A` gives `['A']`. */
function splitAtFirstEquals(text: string): string[] {
  const equals = text.indexOf('=')
  return equals < 0 ? [text] : [text.slice(0, equals), text.slice(equals + 1)]
}

class ComposeFile {
  private readonly variables: Lookup
  private readonly name: string

  constructor(
    private readonly files: ServerFiles,
    private readonly path: string,
  ) {
    this.variables = variablesBeside(files, path)
    this.name = files.nameOf(path)
  }

  /** A setting as text, with its variables filled in. */
  private text(setting: unknown): string | undefined {
    return typeof setting === 'string' ? expand(setting, this.variables, this.name) : undefined
  }

  /** `args` is a map, or a list of `NAME=value`. A name without a value takes its value from `.env`. */
  private buildArgs(args: unknown): Map<string, string> {
    const pairs = Array.isArray(args)
      ? args.map((item) => splitAtFirstEquals(String(item)))
      : Object.entries(args ?? {})
    const values = new Map<string, string>()
    for (const [name = '', written] of pairs) {
      const value = this.text(written) || this.variables(name)
      if (value !== undefined) values.set(name, value)
    }
    return values
  }

  private fromBuild(build: Record<string, unknown>, place: string): Candidate | undefined {
    const context = this.text(build.context) ?? '.'
    const sailVersion = SAIL.exec(context)?.[1]
    if (sailVersion) return withUnknownIcu(sailVersion, `${place}: Laravel Sail`)

    const options = { target: this.text(build.target) || undefined, args: this.buildArgs(build.args) }
    // An additional context can stand for any image that the Dockerfile names.
    const replacesImages = JSON.stringify(build.additional_contexts ?? '').includes('docker-image:')
    if (replacesImages || options.target?.includes(UNKNOWN)) {
      return { facts: {}, notes: [`${place} is built in a way that is not followed.`] }
    }
    // In a compose file, `$$` stands for a literal `$`.
    const inline = build.dockerfile_inline
    if (typeof inline === 'string') return readDockerfile(inline.replaceAll('$$', '$'), `${place}, Dockerfile`, options)
    const path = joined(joined(dirname(this.path), context), this.text(build.dockerfile) ?? 'Dockerfile')
    const source = this.files.text(path)
    return source === undefined ? undefined : readDockerfile(source, this.files.nameOf(path), options)
  }

  serverOf(serviceName: string, service: Record<string, unknown>): Candidate | undefined {
    const place = `${this.name}, service ${serviceName}`
    const server = this.serverFromBuildOrImage(service, place)
    if (!server) return undefined
    for (const setting of [service.command, service.entrypoint, service.environment]) {
      doubtIfTouchingIntl(server, JSON.stringify(setting ?? ''), place)
    }
    if (service.extends) server.notes.push(`${place} extends another, which is not read and may change these facts.`)
    // A service with profiles does not start by default, so it counts only if there is no other.
    return service.profiles ? { ...server, isFallback: true } : server
  }

  /** The sentences that name what Compose would merge with this file, or read in its place. */
  unreadFiles(document: Record<string, unknown>): string[] {
    const overrides = ['yaml', 'yml'].map((ending) => this.path.replace(/ya?ml$/, `override.${ending}`))
    const unread = overrides.filter((path) => this.files.disk.kindOf(path)).map((path) => this.files.nameOf(path))
    if (document.include) unread.push(`The include of ${this.name}`)
    if (this.variables('COMPOSE_FILE')) unread.push(`The COMPOSE_FILE of .env, ${this.variables('COMPOSE_FILE')},`)
    return unread.map((what) => `${what} is not read, and may change these facts.`)
  }

  private serverFromBuildOrImage({ build, image }: Record<string, unknown>, place: string): Candidate | undefined {
    // If a service has both `build` and `image`, then `image` is only the name that the built image gets.
    if (build) return this.fromBuild(isRecord(build) ? build : { context: build }, place)
    const imageName = this.text(image)
    return imageName === undefined ? undefined : serverOfImage(imageName, place)
  }
}

export function readCompose(files: ServerFiles, path: string): Candidate[] {
  const document = files.yaml(path)
  if (!isRecord(document)) return []
  // The first version of the format had its services at the top.
  const services = isRecord(document.services) ? document.services : document
  checkLimit('services', Object.keys(services).length, files.nameOf(path))
  const compose = new ComposeFile(files, path)
  const servers = Object.entries(services).flatMap(([name, service]) => {
    return isRecord(service) ? (compose.serverOf(name, service) ?? []) : []
  })
  for (const server of servers) server.notes.push(...compose.unreadFiles(document))
  return servers
}
