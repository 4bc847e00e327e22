/** A PHP project: its root, its files and where its classes are. A file is read when it is needed, and once. */
import { attempt } from '../../support/errors.ts'
import { Autoload } from './autoload.ts'
import { walk, type Files } from '../files/files.ts'
import { basename, dirname, isInside, upwards } from '../files/paths.ts'
import { sectionsOf } from '../php/syntax/names.ts'
import { Run, type RunOptions, type Surroundings } from '../php/run.ts'
import { parsePhpSource, shortName } from '../php/syntax.ts'

export const WEB_FOLDERS = ['web', 'public', 'public_html', 'www', 'htdocs']

/** The scripts that start an application, from its folder. */
export const ENTRY_SCRIPTS = [...WEB_FOLDERS.map((folder) => `${folder}/index.php`), 'index.php', 'yii']

/** The root of the project that holds a folder, where anything marks one. */
export function rootAbove(files: Files, folder: string): string | undefined {
  const has =
    (path: string) =>
    (dir: string): boolean =>
      files.kindOf(`${dir}/${path}`) !== undefined
  const hasScript = (dir: string): boolean =>
    ['yii', 'web/index.php'].some((path) => files.kindOf(`${dir}/${path}`) === 'file')
  const above = upwards(folder)
  const repository = above.findIndex(has('.git'))
  const folders = repository < 0 ? above : above.slice(0, repository + 1)
  // A module or a package has a composer.json too, so an installed or a startable project comes first.
  const isProject = (dir: string): boolean =>
    has('common/config')(dir) || (has('composer.json')(dir) && (has('vendor')(dir) || hasScript(dir)))
  return (
    folders.find(isProject) ??
    folders.find(has('composer.json')) ??
    folders.find((dir) => hasScript(dir) || has('codeception.yml')(dir))
  )
}

/** Where a project may start for a file or a folder: at its own folder, then at the root above that. */
export function rootsAround(files: Files, path: string): string[] {
  const folder = files.kindOf(path) === 'folder' ? path : dirname(path)
  return [folder, rootAbove(files, folder) ?? folder]
}

export class Project {
  /** The files that stood in for those that `php init` has not yet copied. */
  readonly standIns = new Map<string, string>()
  private readonly syntax = new Map<string, ReturnType<Surroundings['parsed']>>()
  private sources: string[] | undefined
  private cachedAutoload: Autoload | undefined

  constructor(
    readonly files: Files,
    readonly root: string,
  ) {}

  static around(files: Files, file: string): Project {
    const folder = dirname(file)
    const usual = /^(configs?|web|public)$/.test(basename(folder)) ? dirname(folder) : folder
    return new Project(files, rootAbove(files, folder) ?? usual)
  }

  get autoload(): Autoload {
    return (this.cachedAutoload ??= new Autoload(this.files, this.root))
  }

  relative(path: string): string {
    return isInside(path, this.root) ? path.slice(this.root.length + 1) || '.' : path
  }

  /** The advanced template keeps its entry scripts and local configs in `environments/` until `php init` is run. */
  inEnvironments(path: string): string[] {
    return ['prod', 'dev'].map((name) => `${this.root}/environments/${name}/${this.relative(path)}`)
  }

  actual(path: string): string {
    if (this.files.kindOf(path) || !/(\.php|\/yii)$/.test(path) || !isInside(path, this.root)) return path
    const standIn = this.inEnvironments(path).find((file) => this.files.kindOf(file) === 'file')
    if (standIn) this.standIns.set(path, standIn)
    return standIn ?? path
  }

  parsed(path: string): ReturnType<Surroundings['parsed']> {
    if (!this.syntax.has(path)) {
      const file = this.actual(path)
      const source = this.files.read(file)
      this.syntax.set(
        path,
        source === undefined
          ? undefined
          : { sections: sectionsOf(parsePhpSource(source, file)), length: source.length },
      )
    }
    return this.syntax.get(path)
  }

  /** The folder of the application that a file belongs to, which Yii calls `@app`. */
  applicationFolder(file: string): string {
    const top = `${this.root}/${this.relative(file).split('/')[0]}`
    return this.files.kindOf(`${this.root}/common/config`) && this.files.kindOf(`${top}/config`) ? top : this.root
  }

  /** A new reading. `aliases` answers where the source sets none, and a class that no map has may be in a folder `near`. */
  start(options: RunOptions, aliases?: (name: string) => string | undefined, near: string[] = []): Run {
    const folderOf = (path: string): string | undefined => (this.files.kindOf(path) === 'folder' ? path : undefined)
    const helperFiles = (): string[] => this.autoload.helperFiles
    return new Run(
      {
        parsed: (path) => this.parsed(path),
        read: (path) => this.files.read(path),
        kindOf: (path) => this.files.kindOf(this.actual(path)),
        classFiles: (name, alias) => this.classFiles(name, alias, near),
        // By the custom of both templates, a folder at the top has the alias of its name.
        usualAlias: (name) =>
          aliases?.(name) ??
          { '@app': this.root, '@vendor': this.autoload.vendor, '@yii': `${this.autoload.vendor}/yiisoft/yii2` }[
            name
          ] ??
          (/^@[\w-]+$/.test(name) ? folderOf(`${this.root}/${name.slice(1)}`) : undefined),
        get helperFiles() {
          return helperFiles()
        },
      },
      options,
    )
  }

  private *classFiles(name: string, alias: (path: string) => string | undefined, near: string[]): Generator<string> {
    yield* this.autoload.inProject(name)
    const byAlias = name.includes('\\') ? alias(`@${name.replaceAll('\\', '/')}.php`) : undefined
    if (byAlias) yield byAlias
    yield* near.map((folder) => `${folder}/${shortName(name)}.php`)
    yield* this.autoload.inVendor(name)
    if (name.startsWith('yii\\')) return
    yield* this.autoload.declaring(name)
    if (near.length > 0) yield* this.onlyDeclarer(name)
  }

  /** Tests often register their classes in ways that are not followed. A name that one file alone declares is that file's. */
  private onlyDeclarer(name: string): string[] {
    this.sources ??= [...walk(this.files, this.root)].filter((file) => file.endsWith('.php'))
    const ending = `/${shortName(name).toLowerCase()}.php`
    const declares = (file: string): boolean =>
      attempt(() => this.parsed(file))?.sections.some(
        ({ names }) => names.declared(shortName(name)).toLowerCase() === name.toLowerCase(),
      ) ?? false
    const found = this.sources.filter((file) => file.toLowerCase().endsWith(ending) && declares(file))
    return found.length === 1 ? found : []
  }
}
