/**
 * Composer's maps from a class to its file. The maps in `vendor/` are read only when the project's own lack the class.
 */
import { attempt } from '../../support/errors.ts'
import { isRecord } from '../../support/names.ts'
import { parseJson } from '../../files/decode.ts'
import { walk, type Files } from '../files/files.ts'
import { basename, dirname, joined } from '../files/paths.ts'
import { shortName } from '../php/syntax/nodes.ts'

/** One entry of an `autoload` section. See https://getcomposer.org/doc/04-schema.md#autoload */
interface Rule {
  kind: 'psr-4' | 'psr-0' | 'classmap'
  /** The start of the names of the classes that it applies to. */
  prefix: string
  path: string
}

/** The files in `vendor/composer/` that hold the rules of all packages. */
const GENERATED_MAPS = { 'psr-4': 'autoload_psr4.php', 'psr-0': 'autoload_namespaces.php' }
/** An entry of such a file, as in `'Acme\\' => array($vendorDir . '/acme/src')`. */
const GENERATED_ENTRY = /'(?<prefix>[^'\n]*)'\s*=>\s*(?:array\(|\[)(?<paths>[^\])]*)/g
/** A path in such an entry, as in `$vendorDir . '/acme/src'`. */
const GENERATED_PATH = /\$(vendor|base)Dir\s*\.\s*'([^']*)'/g
const MAX_ENTRY_LENGTH = 2000
const CLASS_DECLARATION = /\b(?:class|interface|trait|enum)\s+(\w+)/gi

const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})
/** Composer takes one text or a list of them in most places. */
const asTexts = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

function rulesOf(autoload: unknown, folder: string): Rule[] {
  const section = asRecord(autoload)
  const rules: Rule[] = []
  const add = (kind: Rule['kind'], prefix: string, paths: unknown): void => {
    for (const path of asTexts(paths)) rules.push({ kind, prefix, path: joined(folder, path) })
  }
  for (const kind of ['psr-4', 'psr-0'] as const) {
    for (const [prefix, paths] of Object.entries(asRecord(section[kind]))) add(kind, prefix, paths)
  }
  add('classmap', '', section.classmap)
  return rules
}

export class Autoload {
  readonly vendor: string
  /** The `files` of the project's own sections, which are always included. */
  readonly helperFiles: string[]
  private readonly rules: Rule[]
  private vendorRules: Rule[] | undefined
  private classMap: string | undefined
  /** The files that declare a class, by its short name in lower case. */
  private declarers: Map<string, string[]> | undefined
  private readonly listings = new Map<string, string[]>()

  constructor(
    private readonly files: Files,
    private readonly root: string,
  ) {
    const composer = asRecord(this.json(`${root}/composer.json`))
    const sections = [composer.autoload, composer['autoload-dev']]
    this.vendor = joined(root, asTexts(asRecord(composer.config)['vendor-dir'])[0] ?? 'vendor')
    this.rules = sections.flatMap((section) => rulesOf(section, root))
    this.helperFiles = sections.flatMap((section) => asTexts(asRecord(section).files)).map((file) => joined(root, file))
  }

  private text(path: string): string {
    return attempt(() => this.files.read(path)) ?? ''
  }

  private json(path: string): unknown {
    const text = this.files.read(path)
    return text === undefined ? undefined : parseJson(text, path)
  }

  /**
   * The paths in an entry of the PHP files that Composer generates. Those can be megabytes long, so they are not
   * parsed.
   */
  private pathsIn(entry: string): string[] {
    return [...entry.matchAll(GENERATED_PATH)].map(([, base, path]) =>
      joined(base === 'base' ? this.root : this.vendor, `.${path}`),
    )
  }

  private generatedRules(kind: keyof typeof GENERATED_MAPS): Rule[] {
    const source = this.text(`${this.vendor}/composer/${GENERATED_MAPS[kind]}`)
    return [...source.matchAll(GENERATED_ENTRY)].flatMap(({ groups }) => {
      const prefix = groups!.prefix!.replaceAll('\\\\', '\\')
      return this.pathsIn(groups!.paths!).map((path) => ({ kind, prefix, path }))
    })
  }

  /** The rules in `installed.json`, which Composer 1 writes as a list, and Composer 2 under `packages`. */
  private installedRules(): Rule[] {
    const folder = `${this.vendor}/composer`
    const installed = attempt(() => this.json(`${folder}/installed.json`))
    const packages = [asRecord(installed).packages ?? installed].flat().map(asRecord)
    const rules = packages.flatMap((details) => {
      const installPath = asTexts(details['install-path'])[0] ?? `../${String(details.name)}`
      return rulesOf(details.autoload, joined(folder, installPath))
    })
    return rules.filter(({ kind }) => kind !== 'classmap')
  }

  private readVendorRules(): Rule[] {
    const generated = [...this.generatedRules('psr-4'), ...this.generatedRules('psr-0')]
    return generated.length > 0 ? generated : this.installedRules()
  }

  /** The files that these rules give for a class, those of the longest prefix first. */
  private *filesByRules(rules: Rule[], name: string): Generator<string> {
    const fitting = rules.filter(({ prefix }) => name.startsWith(prefix))
    fitting.sort((a, b) => b.prefix.length - a.prefix.length)
    const path = name.replaceAll('\\', '/')
    for (const rule of fitting) {
      if (rule.kind === 'psr-4') {
        yield joined(rule.path, `./${path.slice(rule.prefix.length)}.php`)
      } else if (rule.kind === 'psr-0') {
        yield joined(rule.path, `${dirname(path)}/${basename(path).replaceAll('_', '/')}.php`)
      } else {
        yield* this.classmapFiles(rule.path).filter((file) => basename(file).split('.')[0] === basename(path))
      }
    }
  }

  /** The paths that a `classmap` entry stands for. A `*` in it matches within one part of a path. */
  private expandWildcards(pattern: string): string[] {
    if (!pattern.includes('*')) return [pattern]
    const literalParts = basename(pattern)
      .split('*')
      .map((part) => part.replace(/[^\w]/g, '\\$&'))
    const fits = new RegExp(`^${literalParts.join('.*')}$`)
    return this.expandWildcards(dirname(pattern)).flatMap((folder) =>
      this.files
        .list(folder)
        .filter(({ name }) => fits.test(name))
        .map(({ name }) => `${folder}/${name}`),
    )
  }

  /** The files that Composer would search for a `classmap` entry. */
  private classmapFiles(pattern: string): string[] {
    if (!this.listings.has(pattern)) {
      const filesAt = (path: string): string[] =>
        this.files.kindOf(path) === 'file'
          ? [path]
          : [...walk(this.files, path)].filter((file) => /\.(php|inc)$/.test(file))
      this.listings.set(pattern, this.expandWildcards(pattern).flatMap(filesAt))
    }
    return this.listings.get(pattern)!
  }

  /** Reads every file of `classmap` and `files`, and notes the classes that each seems to declare. */
  private indexDeclarations(): Map<string, string[]> {
    const declarers = new Map<string, string[]>()
    const mapped = this.rules.filter(({ kind }) => kind === 'classmap').flatMap(({ path }) => this.classmapFiles(path))
    for (const file of new Set([...this.helperFiles, ...mapped])) {
      for (const [, name] of this.text(file).matchAll(CLASS_DECLARATION)) {
        const key = name!.toLowerCase()
        declarers.set(key, [...(declarers.get(key) ?? []), file])
      }
    }
    return declarers
  }

  /** The files of `classmap` and `files` that seem to declare a class, whatever their names. */
  declaring(name: string): string[] {
    this.declarers ??= this.indexDeclarations()
    return this.declarers.get(shortName(name).toLowerCase()) ?? []
  }

  /** The files that the project's `composer.json` gives for a class. */
  inProject(name: string): Generator<string> {
    return this.filesByRules(this.rules, name)
  }

  /** The files that the installed packages give for a class. */
  *inVendor(name: string): Generator<string> {
    this.vendorRules ??= this.readVendorRules()
    yield* this.filesByRules(this.vendorRules, name)
    this.classMap ??= this.text(`${this.vendor}/composer/autoload_classmap.php`)
    const start = this.classMap.indexOf(`'${name.replaceAll('\\', '\\\\')}' =>`)
    if (start < 0) return
    const [entry = ''] = this.classMap.slice(start, start + MAX_ENTRY_LENGTH).split('\n')
    const [path] = this.pathsIn(entry)
    if (path !== undefined) yield path
  }
}
