/** Matches the empty name, `.` and `..`, and any name with a slash or a NUL. */
const UNSAFE = /^\.{0,2}$|[/\0]/
/** Windows also takes a backslash or a colon for part of a path, and drops the dots and spaces at a name's end. */
const UNSAFE_ON_WINDOWS = /[\\:]|^[. ]+$/

/** Whether this system's folders can hold a file of that name, and the name leads out of none. */
export function isPlainName(name: string): boolean {
  if (process.platform === 'win32' && UNSAFE_ON_WINDOWS.test(name)) return false
  return !UNSAFE.test(name)
}
