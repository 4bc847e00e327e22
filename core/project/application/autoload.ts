/** Composer's maps from a class to its file. Those of `vendor/` are read only when the project's own do not have it. */
import { attempt } from '../../support/errors.ts'
import { isRecord } from '../../support/names.ts'
import { parseJson } from '../../files/decode.ts'
import { walk, type Files } from '../files/files.ts'
import { basename, dirname, joined } from '../files/paths.ts'

type Json = Record<string, unknown>

interface Rule {
  kind: 'psr-4' | 'psr-0' | 'classmap'
  prefix: string
  path: string
}

const record = (value: unknown): Json => (isRecord(value) ? value : {})
const texts = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')
const within = (folder: string, path: string): string => joined(folder, path || '.')

function rulesOf(autoload: unknown, folder: string): Rule[] {
  const maps = record(autoload)
  return [
    ...(['psr-4', 'psr-0'] as const).flatMap((kind) =>
      Object.entries(record(maps[kind])).flatMap(([prefix, paths]) =>
        texts(paths).map((path) => ({ kind, prefix, path: within(folder, path) })),
      ),
    ),
    ...texts(maps.classmap).map((path): Rule => ({ kind: 'classmap', prefix: '', path: within(folder, path) })),
  ]
}

export class Autoload {
  readonly vendor: string
  readonly helperFiles: string[]
  private readonly rules: Rule[]
  private vendorRules: Rule[] | undefined
  private classMap: string | undefined
  /** By the short name of a class, in lower case. */
  private declarers: Map<string, string[]> | undefined
  private readonly listings = new Map<string, string[]>()

  constructor(
    private readonly files: Files,
    private readonly root: string,
  ) {
    const composer = record(this.json(`${root}/composer.json`))
    const sections = [composer.autoload, composer['autoload-dev']]
    this.vendor = joined(root, texts(record(composer.config)['vendor-dir'])[0] ?? 'vendor')
    this.rules = sections.flatMap((section) => rulesOf(section, root))
    this.helperFiles = sections.flatMap((section) => texts(record(section).files)).map((file) => joined(root, file))
  }

  private text(path: string): string {
    return attempt(() => this.files.read(path)) ?? ''
  }

  private json(path: string): unknown {
    const text = this.files.read(path)
    return text === undefined ? undefined : parseJson(text, path)
  }

  /** The paths in a line of the PHP files that Composer writes. They can be megabytes long, so they are not parsed. */
  private pathsIn(line: string): string[] {
    return [...line.matchAll(/\$(vendor|base)Dir\s*\.\s*'([^']*)'/g)].map(([, base, path]) =>
      within(base === 'base' ? this.root : this.vendor, `.${path}`),
    )
  }

  private readVendorRules(): Rule[] {
    const folder = `${this.vendor}/composer`
    const written = Object.entries({ 'psr-4': 'psr4', 'psr-0': 'namespaces' }).flatMap(([kind, name]) =>
      [...this.text(`${folder}/autoload_${name}.php`).matchAll(/'([^'\n]*)'\s*=>\s*(?:array\(|\[)([^\])]*)/g)].flatMap(
        ([, prefix, line]) =>
          this.pathsIn(line!).map((path) => ({ kind, prefix: prefix!.replaceAll('\\\\', '\\'), path }) as Rule),
      ),
    )
    if (written.length > 0) return written
    const installed = attempt(() => this.json(`${folder}/installed.json`))
    return [record(installed).packages ?? installed]
      .flat()
      .map(record)
      .flatMap((one) =>
        rulesOf(one.autoload, joined(folder, texts(one['install-path'])[0] ?? `../${String(one.name)}`)),
      )
      .filter(({ kind }) => kind !== 'classmap')
  }

  private *by(rules: Rule[], name: string): Generator<string> {
    const fitting = rules
      .filter(({ prefix }) => name.startsWith(prefix))
      .sort((a, b) => b.prefix.length - a.prefix.length)
    const path = name.replaceAll('\\', '/')
    for (const rule of fitting) {
      if (rule.kind === 'psr-4') yield joined(rule.path, `./${path.slice(rule.prefix.length)}.php`)
      else if (rule.kind === 'psr-0')
        yield joined(rule.path, `${dirname(path)}/${basename(path).replaceAll('_', '/')}.php`)
      else yield* this.mapped(rule.path).filter((file) => basename(file).split('.')[0] === basename(path))
    }
  }

  /** The paths that a `classmap` entry stands for. A `*` in it matches within one part of a path. */
  private matching(pattern: string): string[] {
    if (!pattern.includes('*')) return [pattern]
    const pieces = basename(pattern)
      .split('*')
      .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
    const fits = new RegExp(`^${pieces.join('.*')}$`)
    return this.matching(dirname(pattern)).flatMap((folder) =>
      this.files
        .list(folder)
        .filter(({ name }) => fits.test(name))
        .map(({ name }) => `${folder}/${name}`),
    )
  }

  /** The files that Composer would search for a `classmap` entry. */
  private mapped(pattern: string): string[] {
    if (!this.listings.has(pattern)) {
      const filesAt = (path: string): string[] =>
        this.files.kindOf(path) === 'file'
          ? [path]
          : [...walk(this.files, path)].filter((file) => /\.(php|inc)$/.test(file))
      this.listings.set(pattern, this.matching(pattern).flatMap(filesAt))
    }
    return this.listings.get(pattern)!
  }

  /** The files of `classmap` and `files` that seem to declare a class, whatever their names. This reads them all. */
  declaring(name: string): string[] {
    if (!this.declarers) {
      this.declarers = new Map()
      const mapped = this.rules.filter(({ kind }) => kind === 'classmap').flatMap(({ path }) => this.mapped(path))
      for (const file of new Set([...this.helperFiles, ...mapped])) {
        for (const [, declared] of this.text(file).matchAll(/\b(?:class|interface|trait|enum)\s+(\w+)/gi)) {
          const key = declared!.toLowerCase()
          this.declarers.set(key, [...(this.declarers.get(key) ?? []), file])
        }
      }
    }
    return this.declarers.get(name.replace(/^.*\\/, '').toLowerCase()) ?? []
  }

  inProject(name: string): Generator<string> {
    return this.by(this.rules, name)
  }

  *inVendor(name: string): Generator<string> {
    yield* this.by((this.vendorRules ??= this.readVendorRules()), name)
    this.classMap ??= this.text(`${this.vendor}/composer/autoload_classmap.php`)
    const at = this.classMap.indexOf(`'${name.replaceAll('\\', '\\\\')}' =>`)
    if (at >= 0) yield* this.pathsIn(this.classMap.slice(at, at + 2000).split('\n')[0]!).slice(0, 1)
  }
}
