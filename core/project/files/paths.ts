/** Paths with `/`, as PHP source writes them on every system. `node:path` is not used, since a browser lacks it. */

/** Turns the backslashes of a Windows path into slashes. */
export const slashed = (path: string): string => path.replaceAll('\\', '/')

export const isAbsolute = (path: string): boolean => /^([/\\]|[A-Za-z]:)/.test(path)

export const basename = (path: string): string => path.replace(/\/+$/, '').replace(/^.*\//s, '')

/** The folder above a path. A root or a drive is its own parent. */
export function dirname(given: string): string {
  const path = given.replace(/(?<=.)\/+$/, '')
  if (path.includes('/')) return path.replace(/\/[^/]*$/, '') || '/'
  const isDrive = /^[A-Za-z]:$/.test(path)
  if (isDrive) return path
  return path === '.' || path === '..' ? `${path}/..` : '.'
}

/** Resolves `.` and `..`, and drops doubled and trailing slashes. */
export function normalized(given: string): string {
  const path = slashed(given)
  const parts: string[] = []
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  // A network share on Windows starts with two slashes, as in `//host/share`.
  const root = /^\/\/(?=[^/])|^\//.exec(path)?.[0] ?? ''
  return root + parts.join('/')
}

/** Resolves a path against a folder, unless it is absolute. */
export const joined = (folder: string, path: string): string =>
  normalized(isAbsolute(path) ? path : `${folder}/${path}`)

/** The folder and its ancestors: `/a/b` gives `['/a/b', '/a', '/']`. */
export const upwards = (folder: string): string[] =>
  isAbsolute(folder) && dirname(folder) !== folder ? [folder, ...upwards(dirname(folder))] : [folder]

/** Whether a path is the folder or lies below it. */
export const isInside = (path: string, folder: string): boolean =>
  `${path}/`.startsWith(`${folder.replace(/\/$/, '')}/`)
