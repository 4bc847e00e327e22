/**
 * Reads ICU's binary resource bundles (`.res`, format versions 2 and 3) into plain values.
 * The format is described in https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/common/uresdata.h
 * and ICU reads it in `res_init` and the functions after it in `uresdata.cpp`.
 */

/** A resource that stands for the one at another path. */
export class Alias {
  constructor(readonly target: string) {}
}

export type Resource = string | number | Alias | Uint8Array | Resource[] | Table
export interface Table {
  [key: string]: Resource
}

/** Tables are the only resources without a prototype. */
export const isTable = (value: Resource | undefined): value is Table =>
  typeof value === 'object' && Object.getPrototypeOf(value) === null

const times = <T>(count: number, item: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => item(i))

function makeTable(size: number, entry: (index: number) => [key: string, value: Resource]): Table {
  return Object.assign(Object.create(null) as Table, Object.fromEntries(times(size, entry)))
}

/** The types of resources, as in ICU's `UResType`. The digits in a name are the bits of its keys or its items. */
const TYPE = {
  string: 0,
  binary: 1,
  table: 2,
  alias: 3,
  table32: 4,
  table16: 5,
  stringV2: 6,
  integer: 7,
  array: 8,
  array16: 9,
  integerVector: 14,
}
/** A resource is 32 bits: four of type, and then 28 that are its offset or, for an integer, its value. */
const OFFSET_BITS = 28
const OFFSET_MASK = 0x0fffffff

/** The places of the 32-bit words that start a bundle. */
const HEADER = { root: 0, indexLength: 1, keysTop: 2, attributes: 6 }

/** A string may start with its length, marked by a trail surrogate. The mark says how many units the length takes. */
const LENGTH_MARK = { oneUnit: 0xdc00, twoUnits: 0xdfef, threeUnits: 0xdfff }

export class ResourceFile {
  private readonly bytes: Buffer
  private readonly keysStart: number
  /** The keys end where the 16-bit units start. */
  private readonly keysEnd: number
  /** String offsets below this limit point into the pool. */
  private readonly poolLimit: number
  /** The same limit for the offsets in 16-bit tables and arrays. */
  private readonly poolLimit16: number

  /** Bundles of one folder share keys and strings through that folder's `pool.res`. */
  constructor(
    file: Buffer,
    private readonly pool?: ResourceFile,
  ) {
    const fileHeaderSize = file.readUInt16LE(0)
    this.bytes = file.subarray(fileHeaderSize)
    const indexLength = this.word(HEADER.indexLength)
    const attributes = this.word(HEADER.attributes)
    this.keysStart = 4 * (1 + (indexLength & 0xff))
    this.keysEnd = 4 * this.word(HEADER.keysTop)
    // The low 24 bits of `poolLimit` are the top 24 of `indexLength`. Its high four are bits 12 to 15 of `attributes`.
    this.poolLimit = (indexLength >>> 8) | ((attributes & 0xf000) << 12)
    this.poolLimit16 = attributes >>> 16
  }

  root(): Table {
    return this.read(this.word(HEADER.root)) as Table
  }

  private read(resource: number): Resource {
    const type = resource >>> OFFSET_BITS
    const offset = resource & OFFSET_MASK
    // Most types start with the number of their items. The offset 0 stands for an empty resource.
    const count = (): number => (offset ? this.word(offset) : 0)
    const item = (index: number): number => this.word(offset + 1 + index)
    const itemsStart = 4 * (offset + 1)
    const text = (): string => this.bytes.toString('utf16le', itemsStart, itemsStart + 2 * count())
    switch (type) {
      case TYPE.string:
        return text()
      case TYPE.stringV2:
        return this.string(offset)
      case TYPE.alias:
        return new Alias(text())
      case TYPE.binary:
        return Uint8Array.from(this.bytes.subarray(itemsStart, itemsStart + count()))
      case TYPE.integer:
        // The shifts drop the type and extend the sign.
        return (resource << 4) >> 4
      case TYPE.integerVector:
        return times(count(), (i) => this.bytes.readInt32LE(itemsStart + 4 * i))
      case TYPE.array:
        return times(count(), (i) => this.read(item(i)))
      case TYPE.array16:
        return times(this.unit(offset), (i) => this.string16(offset + 1 + i))
      case TYPE.table:
        return this.table(offset)
      case TYPE.table16:
        return this.table16(offset)
      case TYPE.table32:
        return makeTable(count(), (i) => [this.key32(item(i)), this.read(item(count() + i))])
      default:
        throw new Error(`Unknown ICU resource type ${type}`)
    }
  }

  /** The size and the keys have 16 bits each. They are padded to whole words, and the values follow. */
  private table(offset: number): Table {
    const half = (index: number): number => this.bytes.readUInt16LE(4 * offset + 2 * index)
    const size = offset ? half(0) : 0
    const values = offset + Math.ceil((size + 1) / 2)
    return makeTable(size, (i) => [this.key16(half(1 + i)), this.read(this.word(values + i))])
  }

  /** The size, the keys and the values are all 16-bit units, and every value is a string. */
  private table16(offset: number): Table {
    const size = this.unit(offset)
    const keys = offset + 1
    return makeTable(size, (i) => [this.key16(this.unit(keys + i)), this.string16(keys + size + i)])
  }

  private word(index: number): number {
    return this.bytes.readUInt32LE(4 * index)
  }

  private unit(index: number): number {
    return this.bytes.readUInt16LE(this.keysEnd + 2 * index)
  }

  private keyAt(start: number): string {
    return this.bytes.toString('latin1', start, this.bytes.indexOf(0, start))
  }

  private poolKey(offset: number): string {
    return this.pool!.keyAt(this.pool!.keysStart + offset)
  }

  /** An offset past this file's own keys points into the pool's. */
  private key16(offset: number): string {
    const localLimit = this.keysEnd > this.keysStart ? this.keysEnd : 0
    return offset < localLimit ? this.keyAt(offset) : this.poolKey(offset - localLimit)
  }

  /** An offset with its top bit set points into the pool's keys. */
  private key32(offset: number): string {
    const topBit = 2 ** 31
    return offset < topBit ? this.keyAt(offset) : this.poolKey(offset - topBit)
  }

  /** The string that the 16-bit unit at `index` points to. */
  private string16(index: number): string {
    const offset = this.unit(index)
    return this.string(offset < this.poolLimit16 ? offset : offset - this.poolLimit16 + this.poolLimit)
  }

  private string(offset: number): string {
    return offset < this.poolLimit ? this.pool!.stringAt(offset) : this.stringAt(offset - this.poolLimit)
  }

  private stringAt(index: number): string {
    const slice = (start: number, length: number): string =>
      this.bytes.toString('utf16le', this.keysEnd + 2 * start, this.keysEnd + 2 * (start + length))
    const join = (high: number, low: number): number => high * 0x10000 + low
    const first = this.unit(index)
    if (first < LENGTH_MARK.oneUnit || first > LENGTH_MARK.threeUnits) {
      // A string without a length ends at a zero.
      let length = 0
      while (this.unit(index + length) !== 0) length++
      return slice(index, length)
    }
    if (first < LENGTH_MARK.twoUnits) return slice(index + 1, first - LENGTH_MARK.oneUnit)
    const second = this.unit(index + 1)
    if (first < LENGTH_MARK.threeUnits) return slice(index + 2, join(first - LENGTH_MARK.twoUnits, second))
    return slice(index + 3, join(second, this.unit(index + 2)))
  }
}
