/** Paths with `/`, as PHP source writes them on every system. Node's own module is not there in a browser. */
export const slashed = (path: string): string => path.replaceAll('\\', '/')

export const isAbsolute = (path: string): boolean => /^([/\\]|[A-Za-z]:)/.test(path)

export const basename = (path: string): string => path.replace(/\/+$/, '').replace(/^.*\//s, '')

export function dirname(given: string): string {
  const path = given.replace(/(?<=.)\/+$/, '')
  if (path.includes('/')) return path.replace(/\/[^/]*$/, '') || '/'
  return /^[A-Za-z]:$/.test(path) ? path : path === '.' || path === '..' ? `${path}/..` : '.'
}

export function normalized(given: string): string {
  const path = slashed(given)
  const parts: string[] = []
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  // A share on Windows starts with two.
  return (/^\/\/(?=[^/])|^\//.exec(path)?.[0] ?? '') + parts.join('/')
}

export const joined = (folder: string, path: string): string =>
  normalized(isAbsolute(path) ? path : `${folder}/${path}`)

/** The folder, then each above it. */
export const upwards = (folder: string): string[] =>
  isAbsolute(folder) && dirname(folder) !== folder ? [folder, ...upwards(dirname(folder))] : [folder]

export const isInside = (path: string, folder: string): boolean =>
  `${path}/`.startsWith(`${folder.replace(/\/$/, '')}/`)
