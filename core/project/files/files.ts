/** What the reader asks of a disk. Paths use `/`. */
export interface Files {
  /** `undefined` where there is no such file. */
  read(path: string): string | undefined
  kindOf(path: string): 'file' | 'folder' | undefined
  /** In the order of their names. A link to a folder is no folder here, so that a walk always ends. */
  list(folder: string): { name: string; isFolder: boolean }[]
}

/** The text of a file, or `undefined` where there is none. */
export type ReadFile = (path: string) => string | undefined

/** For a browser, which has one file's text and at most a way to ask for others. */
export const filesOf = (read: ReadFile): Files => ({
  read,
  kindOf: (path) => (read(path) === undefined ? undefined : 'file'),
  list: () => [],
})

/** Others' code, and what applications write while they run. */
export const isForeign = (name: string): boolean =>
  /^(\..*|vendor|node_modules|bower_components|runtime|_output)$/.test(name)

/** The files in a folder and below it. */
export function* walk(files: Files, folder: string): Generator<string> {
  for (const { name, isFolder } of files.list(folder)) {
    if (!isFolder) yield `${folder}/${name}`
    else if (!isForeign(name)) yield* walk(files, `${folder}/${name}`)
  }
}
