/** A PHP project: its root, its files and where its classes are. Each file is parsed on demand, and only once. */
import { attempt } from '../../support/errors.ts'
import { Autoload } from './autoload.ts'
import { walk, type Files } from '../files/files.ts'
import { basename, dirname, isInside, upwards } from '../files/paths.ts'
import { sectionsOf } from '../php/syntax/names.ts'
import { Run, type AliasResolver, type ParsedFile, type RunOptions, type Host } from '../php/runtime/run.ts'
import { shortName } from '../php/syntax/nodes.ts'
import { parsePhpSource } from '../php/syntax/parser.ts'

export const WEB_FOLDERS = ['web', 'public', 'public_html', 'www', 'htdocs']

/** The scripts that start an application, from its folder. */
export const ENTRY_SCRIPTS = [...WEB_FOLDERS.map((folder) => `${folder}/index.php`), 'index.php', 'yii']

/** The root of the project that holds a folder, where anything marks one. */
export function rootAbove(files: Files, folder: string): string | undefined {
  const has = (dir: string, path: string): boolean => files.kindOf(`${dir}/${path}`) !== undefined
  const hasScript = (dir: string): boolean =>
    ['yii', 'web/index.php'].some((path) => files.kindOf(`${dir}/${path}`) === 'file')
  // A module or a package has a composer.json too, so a folder that also has `vendor/` or an entry script is preferred.
  const isWholeProject = (dir: string): boolean => {
    if (has(dir, 'common/config')) return true
    return has(dir, 'composer.json') && (has(dir, 'vendor') || hasScript(dir))
  }
  // The search does not leave the git repository.
  const above = upwards(folder)
  const repository = above.findIndex((dir) => has(dir, '.git'))
  const folders = repository < 0 ? above : above.slice(0, repository + 1)
  return (
    folders.find(isWholeProject) ??
    folders.find((dir) => has(dir, 'composer.json')) ??
    folders.find((dir) => hasScript(dir) || has(dir, 'codeception.yml'))
  )
}

/** Where a project may start for a file or a folder: at its own folder, then at the root above that. */
export function rootsAround(files: Files, path: string): string[] {
  const folder = files.kindOf(path) === 'folder' ? path : dirname(path)
  return [folder, rootAbove(files, folder) ?? folder]
}

export class Project {
  /** For each file that was asked for and that `php init` has not yet copied, the file that stood in for it. */
  readonly standIns = new Map<string, string>()
  private readonly syntax = new Map<string, ParsedFile | undefined>()
  private sources: string[] | undefined
  private cachedAutoload: Autoload | undefined

  constructor(
    readonly files: Files,
    readonly root: string,
  ) {}

  /** The project that a config or an entry script belongs to. */
  static around(files: Files, file: string): Project {
    const folder = dirname(file)
    const defaultRoot = /^(configs?|web|public)$/.test(basename(folder)) ? dirname(folder) : folder
    return new Project(files, rootAbove(files, folder) ?? defaultRoot)
  }

  get autoload(): Autoload {
    this.cachedAutoload ??= new Autoload(this.files, this.root)
    return this.cachedAutoload
  }

  /** Makes a path relative to the root. A path outside the project stays as it is. */
  relative(path: string): string {
    return isInside(path, this.root) ? path.slice(this.root.length + 1) || '.' : path
  }

  /** Takes the root off the paths in a message. */
  shortenPaths(message: string): string {
    return message.replaceAll(`${this.root}/`, '')
  }

  /**
   * The places of a path in `environments/`. Yii's advanced project template keeps its entry scripts and local configs
   * in `environments/` until `php init` is run.
   */
  inEnvironments(path: string): string[] {
    return ['prod', 'dev'].map((name) => `${this.root}/environments/${name}/${this.relative(path)}`)
  }

  /** The file to read for a path, which is its stand-in from `environments/` if it is not there itself. */
  actual(path: string): string {
    if (this.files.kindOf(path)) return path
    const isScript = path.endsWith('.php') || path.endsWith('/yii')
    if (!isScript || !isInside(path, this.root)) return path
    const standIn = this.inEnvironments(path).find((file) => this.files.kindOf(file) === 'file')
    if (standIn) this.standIns.set(path, standIn)
    return standIn ?? path
  }

  parsed(path: string): ParsedFile | undefined {
    if (!this.syntax.has(path)) this.syntax.set(path, this.parse(this.actual(path)))
    return this.syntax.get(path)
  }

  private parse(file: string): ParsedFile | undefined {
    const source = this.files.read(file)
    if (source === undefined) return undefined
    return { sections: sectionsOf(parsePhpSource(source, file)), length: source.length }
  }

  /** The folder of the application that a file belongs to, which Yii calls `@app`. */
  applicationFolder(file: string): string {
    const top = `${this.root}/${this.relative(file).split('/')[0]}`
    const isAdvancedTemplate = this.files.kindOf(`${this.root}/common/config`) !== undefined
    return isAdvancedTemplate && this.files.kindOf(`${top}/config`) ? top : this.root
  }

  /**
   * Starts a run of the interpreter over the project. `aliases` gives those that the source does not set,
   * and `near` lists folders to try for a class that Composer's maps do not have.
   */
  start(options: RunOptions, aliases?: AliasResolver, near: string[] = []): Run {
    const host: Host = {
      parsed: (path) => this.parsed(path),
      read: (path) => this.files.read(path),
      kindOf: (path) => this.files.kindOf(this.actual(path)),
      classFiles: (name, resolveAlias) => this.classFiles(name, resolveAlias, near),
      defaultAlias: (name) => aliases?.(name) ?? this.defaultAlias(name),
      helperFiles: () => this.autoload.helperFiles,
    }
    return new Run(host, options)
  }

  private defaultAlias(name: string): string | undefined {
    const { vendor } = this.autoload
    if (name === '@app') return this.root
    if (name === '@vendor') return vendor
    if (name === '@yii') return `${vendor}/yiisoft/yii2`
    if (!/^@[\w-]+$/.test(name)) return undefined
    // In both of Yii's templates, a folder at the top has the alias of its name.
    const folder = `${this.root}/${name.slice(1)}`
    return this.files.kindOf(folder) === 'folder' ? folder : undefined
  }

  /** The files that may declare a class. The ways that read many files come last. */
  private *classFiles(name: string, resolveAlias: AliasResolver, near: string[]): Generator<string> {
    yield* this.autoload.inProject(name)
    // Yii's own autoloader finds `app\models\User` at `@app/models/User.php`.
    const byAlias = name.includes('\\') ? resolveAlias(`@${name.replaceAll('\\', '/')}.php`) : undefined
    if (byAlias) yield byAlias
    yield* near.map((folder) => `${folder}/${shortName(name)}.php`)
    yield* this.autoload.inVendor(name)
    if (name.startsWith('yii\\')) return
    yield* this.autoload.declaring(name)
    if (near.length > 0) yield* this.onlyDeclarer(name)
  }

  /**
   * The last resort: the one file of the project that declares the class, if there is exactly one. Tests often register
   * their classes with autoloaders that cannot be interpreted.
   */
  private onlyDeclarer(name: string): string[] {
    this.sources ??= [...walk(this.files, this.root)].filter((file) => file.endsWith('.php'))
    const ending = `/${shortName(name).toLowerCase()}.php`
    const declares = (file: string): boolean => {
      const sections = attempt(() => this.parsed(file))?.sections ?? []
      return sections.some(({ names }) => names.declared(shortName(name)).toLowerCase() === name.toLowerCase())
    }
    const found = this.sources.filter((file) => file.toLowerCase().endsWith(ending) && declares(file))
    return found.length === 1 ? found : []
  }
}
