import type { AwkwardValue } from './value.ts'

const NO_BREAK_SPACES = /[\u00a0\u202f]/g

/** ICU prints no-break spaces, which nobody types. This gives a printed text as it is typed, if that differs. */
export function typedWithPlainSpaces(printed: string): AwkwardValue[] {
  const typed = printed.replace(NO_BREAK_SPACES, ' ')
  return typed === printed ? [] : [{ value: typed, why: 'As it is typed, with plain spaces' }]
}
