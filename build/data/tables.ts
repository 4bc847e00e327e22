/** Small tools for walking ICU's resource tables. */
import { isTable, type Resource, type Table } from './resource-file.ts'

/** One section of the compiled data, such as `numbers`, with its values by key. A `Layer` is a set of sections. */
export type Section = Record<string, unknown>

/** The entries of a table, or none if the resource is not a table. */
export const entriesOf = <T = Resource>(table: Resource | undefined): [string, T][] =>
  isTable(table) ? (Object.entries(table) as [string, T][]) : []

/** Maps a table's values, and leaves out those that become `undefined`. */
export function mapTable<T = Resource>(
  table: Resource | undefined,
  convert: (value: T, key: string) => unknown,
): Section {
  const entries = entriesOf<T>(table).map(([key, value]) => [key, convert(value, key)] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** The resource at a path of keys inside one table, without inheritance or aliases. */
export const at = (table: Resource | undefined, ...path: string[]): Resource | undefined =>
  path.reduce<Resource | undefined>((node, key) => (node as Table | undefined)?.[key], table)

/** Whether two values have the same JSON. */
export const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

/** ICU's keys write `/` as `:`. */
export const zoneId = (key: string): string => key.replaceAll(':', '/')

/** Joins the two 32-bit halves in which ICU stores a 64-bit number. */
export const fromHalves = (high: number, low: number): number => high * 2 ** 32 + (low >>> 0)
