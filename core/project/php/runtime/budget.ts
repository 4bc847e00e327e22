/** Bounds the time and the memory that one run of the interpreter can take, whatever the source does. */
import { FormatlabError } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { PhpArray } from '../values/values.ts'

/** The budget, in the units of `COSTS`. It allows about a million computed array entries, in a second and 200 MB. */
const MAX_WORK = 10_000_000
const MAX_CELLS = MAX_WORK / 2

/** Each character of a source file adds this much to the budget, so that large literal data never exhausts it. */
const ALLOWANCE_PER_CHARACTER = 12

/** What each kind of work costs. Evaluating one node costs 1. */
export const COSTS = { iteration: 10, entry: 8, array: 24, call: 48, file: 5000 }

const CHARACTERS_PER_UNIT = 8

/** What it costs to make a text of this length. */
export const textCost = (length: number): number => Math.floor(length / CHARACTERS_PER_UNIT)

/** What it costs to make an array with this many entries. */
export const arrayCost = (entries: number): number => COSTS.array + entries * COSTS.entry

interface Size {
  /** The entries of an array and of all arrays inside it. */
  cells: number
  depth: number
}

export class Budget {
  private work = 0
  private readonly sizes = new WeakMap<PhpArray, Size>()

  /** `currentPlace` gives the file and the line for the error. */
  constructor(private readonly currentPlace: () => string) {}

  spend(work: number): void {
    this.work += work
    if (this.work <= MAX_WORK) return
    const message = `${this.currentPlace()}: it takes more steps or builds more data than can be read`
    throw new FormatlabError('limit-exceeded', message)
  }

  /** Raises the budget for a file of this length. */
  allowFor(characters: number): void {
    this.work -= characters * ALLOWANCE_PER_CHARACTER
  }

  /**
   * Measures an array, and throws if it is too large or too deep.
   * The same array may stand many times in another, so a few lines can describe more than any memory holds.
   */
  measure(array: PhpArray): Size {
    const known = this.sizes.get(array)
    if (known) return known
    const size = { cells: array.size, depth: 1 }
    for (const item of array.values()) {
      if (!(item instanceof PhpArray)) continue
      const inner = this.measure(item)
      size.cells += inner.cells
      size.depth = Math.max(size.depth, inner.depth + 1)
    }
    checkLimit('depth', size.depth, this.currentPlace())
    if (size.cells > MAX_CELLS) this.spend(Infinity)
    // An array that one variable owns can still change, so its size is not remembered.
    if (!array.isOwned) this.sizes.set(array, size)
    return size
  }
}
