/**
 * Makes `instanceof type` hold also for what another copy of the package made. A project's fixtures import its own
 * copy, which is never that of the desktop app or of a global install. `resembles` knows those of releases without marks.
 */
export function brand(type: { prototype: object }, name: string, resembles?: (value: object) => boolean): void {
  const mark = Symbol.for(`formatlab.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // Subclasses inherit this method, and keep the usual test.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value)
      return typeof value === 'object' && value !== null && (mark in value || (resembles?.(value) ?? false))
    },
  })
}
