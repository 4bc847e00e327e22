/** One locale's view of ICU's data, and what the compilers of its sections share. */
import type { IcuPackage, Tree } from '../icu-package.ts'
import type { Resource, Table } from '../resource-file.ts'
import { same, type Section } from '../tables.ts'

export class LocaleView {
  constructor(
    readonly icu: IcuPackage,
    readonly locale: string,
  ) {}

  /** The value at a path such as `calendar/gregorian/eras`, with inheritance and aliases resolved. */
  get(path: string, tree: Tree = ''): Resource | undefined {
    return this.icu.get(tree, this.locale, path)
  }

  /** The names of the locale and of its parents in the main tree, nearest first. The last is `root`. */
  get chain(): string[] {
    return this.icu.chain('', this.locale)
  }

  /** The bundles that `chain` names. */
  get bundles(): Table[] {
    return this.chain.map((name) => this.icu.bundle(name))
  }
}

/** The entries of a section that differ from those of `base`. */
export const changed = (section: Section, base: Section): Section =>
  Object.fromEntries(Object.entries(section).filter(([key, value]) => !same(value, base[key])))

/** Joins texts with `|`, and drops the empty ones at the end. */
export const packList = (texts: string[]): string => texts.join('|').replace(/\|+$/, '')
