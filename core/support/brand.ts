/**
 * Makes `instanceof type` hold also for objects that another copy of the package made. A project's fixtures import the
 * project's own copy, which is never the copy of the desktop app or of a global install.
 * `resembles` recognises the objects of older releases, which carry no mark.
 */
export function brand(type: { prototype: object }, name: string, resembles?: (value: object) => boolean): void {
  const mark = Symbol.for(`formatlab.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // Subclasses inherit this method, and for them `instanceof` keeps its ordinary meaning.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value)
      if (typeof value !== 'object' || value === null) return false
      return mark in value || (resembles?.(value) ?? false)
    },
  })
}
