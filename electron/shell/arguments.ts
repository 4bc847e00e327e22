/** What the user asks the app to open, by its arguments or by a drop. */
import { statSync } from 'node:fs'
import { homedir } from 'node:os'
import { parse, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** All of its paths are absolute. */
export interface OpenRequest {
  /** The project that the user has named. */
  folder?: string
  /** Configs and suites. */
  files: string[]
  /** The `#case=` part of a link. */
  link?: string
  /** The folder in which the command was run, if that may be a project. */
  workingFolder?: string
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

export function linkIn(args: string[]): string | undefined {
  return args.map((arg) => /#case=[\w-]+/.exec(arg)?.[0]).find(Boolean)
}

/** The first folder is the project. A path that does not exist counts as a file, so that the page says it is missing. */
export function requestForPaths(paths: string[]): OpenRequest {
  return { folder: paths.find(isFolder), files: paths.filter((path) => !isFolder(path)) }
}

function valuesOf(args: string[], flag: string): string[] {
  return args.filter((arg) => arg.startsWith(`${flag}=`)).map((arg) => arg.slice(`${flag}=`.length))
}

/** The arguments that are neither options nor links. A file manager may pass a path as a `file:` URL. */
function barePaths(args: string[]): string[] {
  return args.flatMap((arg) => {
    if (arg.startsWith('file:///')) return [fileURLToPath(arg)]
    const isPath = arg !== '' && !arg.startsWith('-') && !arg.includes('://') && !arg.includes('#case=')
    return isPath ? [arg] : []
  })
}

const mayBeProject = (folder: string): boolean => folder !== homedir() && folder !== parse(folder).root

/**
 * The command passes paths as `--project=` and `--file=`, since its arguments also hold the app's own script. An
 * installed app takes bare paths too, and is started from no folder in particular.
 */
export function requestOfArguments(argv: string[], cwd: string, isPackaged: boolean): OpenRequest {
  const args = argv.slice(1)
  const paths = [...valuesOf(args, '--project'), ...valuesOf(args, '--file'), ...(isPackaged ? barePaths(args) : [])]
  return {
    ...requestForPaths(paths.map((path) => resolve(cwd, path))),
    link: linkIn(args),
    workingFolder: !isPackaged && mayBeProject(cwd) ? cwd : undefined,
  }
}

/** The project that a request switches to. A link or a file alone leaves the project as it is. */
export function projectOf({ folder, files, link, workingFolder }: OpenRequest): string | undefined {
  if (folder !== undefined) return folder
  return link === undefined && files.length === 0 ? workingFolder : undefined
}
