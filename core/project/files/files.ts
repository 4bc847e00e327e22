export interface FolderEntry {
  name: string
  isFolder: boolean
}

/** The files of a project, on a disk or in a browser. Paths use `/`. */
export interface Files {
  /** The text of a file, or `undefined` where there is no such file. */
  read(path: string): string | undefined
  kindOf(path: string): 'file' | 'folder' | undefined
  /** The entries of a folder, sorted by name. A link to a folder is no folder here, so that a walk always ends. */
  list(folder: string): FolderEntry[]
}

/** The text of a file, or `undefined` where there is none. */
export type ReadFile = (path: string) => string | undefined

/** Makes `Files` of a function that reads them. This is for a browser, which cannot list folders. */
export const filesOf = (read: ReadFile): Files => ({
  read,
  kindOf: (path) => (read(path) === undefined ? undefined : 'file'),
  list: () => [],
})

/** Whether a folder is hidden, holds third-party code, or holds what applications write while they run. */
export const isForeign = (name: string): boolean =>
  /^(\..*|vendor|node_modules|bower_components|runtime|_output)$/.test(name)

/** The files in a folder and below it, except in foreign folders. */
export function* walk(files: Files, folder: string): Generator<string> {
  for (const { name, isFolder } of files.list(folder)) {
    if (!isFolder) yield `${folder}/${name}`
    else if (!isForeign(name)) yield* walk(files, `${folder}/${name}`)
  }
}
