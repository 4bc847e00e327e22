/** The PHP servers among the services of a compose file. */
import { checkLimit } from '../../../support/limits.ts'
import { isRecord } from '../../../support/names.ts'
import { dirname, joined } from '../../files/paths.ts'
import { withUnknownIcu, type Candidate } from '../facts.ts'
import { describeImage } from '../images/image.ts'
import type { ServerFiles } from '../server-files.ts'
import { readDockerfile } from './dockerfile.ts'
import { candidateOf, stageOn } from './stage.ts'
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
    const value = doubleQuoted ?? singleQuoted ?? bare
    variables.set(name, value.includes('$') ? UNKNOWN : value)
  }
  return (name) => variables.get(name)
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

  /** `args` is a map, or a list of `NAME=value`. A name without a value takes that of the variable. */
  private buildArgs(args: unknown): Map<string, string> {
    const pairs = Array.isArray(args) ? args.map((item) => String(item).split(/=(.*)/s)) : Object.entries(args ?? {})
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
    if (options.target?.includes(UNKNOWN)) return undefined
    const inline = build.dockerfile_inline
    if (typeof inline === 'string') return readDockerfile(inline.replaceAll('$$', '$'), `${place}, Dockerfile`, options)
    const path = joined(joined(dirname(this.path), context), this.text(build.dockerfile) ?? 'Dockerfile')
    const source = this.files.text(path)
    return source === undefined ? undefined : readDockerfile(source, this.files.nameOf(path), options)
  }

  serverOf(serviceName: string, { build, image }: Record<string, unknown>): Candidate | undefined {
    const place = `${this.name}, service ${serviceName}`
    // With both, `image` is only the name that the built image gets.
    if (build) return this.fromBuild(isRecord(build) ? build : { context: build }, place)
    const imageName = this.text(image)
    return imageName === undefined ? undefined : candidateOf(stageOn(describeImage(imageName, place)))
  }
}

export function readCompose(files: ServerFiles, path: string): Candidate[] {
  const document = files.yaml(path)
  if (!isRecord(document)) return []
  // The first version of the format had its services at the top.
  const services = isRecord(document.services) ? document.services : document
  checkLimit('services', Object.keys(services).length, files.nameOf(path))
  const compose = new ComposeFile(files, path)
  return Object.entries(services).flatMap(
    ([name, service]) => (isRecord(service) && compose.serverOf(name, service)) || [],
  )
}
