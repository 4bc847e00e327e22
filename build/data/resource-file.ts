/** Reads ICU's binary resource bundles (`.res`, format versions 2 and 3) into plain values. */

export class Alias {
  constructor(readonly target: string) {}
}

export type Resource = string | number | Alias | Uint8Array | Resource[] | Table
export interface Table {
  [key: string]: Resource
}

export const isTable = (value: Resource | undefined): value is Table =>
  typeof value === 'object' && Object.getPrototypeOf(value) === null

const times = <T>(count: number, item: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => item(i))

export class ResourceFile {
  private readonly bytes: Buffer
  private readonly keysStart: number
  private readonly keysEnd: number
  private readonly pooledStrings: number
  private readonly pooledShortStrings: number

  /** Bundles of one folder share keys and strings through that folder's `pool.res`. */
  constructor(
    file: Buffer,
    private readonly pool?: ResourceFile,
  ) {
    this.bytes = file.subarray(file.readUInt16LE(0))
    const attributes = this.bytes.readUInt32LE(24)
    this.keysStart = 4 * (1 + this.bytes.readUInt8(4))
    this.keysEnd = 4 * this.bytes.readUInt32LE(8)
    this.pooledStrings = (this.bytes.readUInt32LE(4) >>> 8) | ((attributes & 0xf000) << 12)
    this.pooledShortStrings = attributes >>> 16
  }

  root(): Table {
    return this.read(this.bytes.readUInt32LE(0)) as Table
  }

  private read(reference: number): Resource {
    const offset = reference & 0x0fffffff
    const at = 4 * offset
    const word = (index: number): number => this.bytes.readUInt32LE(at + 4 * index)
    const count = (): number => (offset ? word(0) : 0)
    const text = (): string => this.bytes.toString('utf16le', at + 4, at + 4 + 2 * count())
    const readers: Record<number, () => Resource> = {
      0: text,
      1: () => Uint8Array.from(this.bytes.subarray(at + 4, at + 4 + count())),
      2: () => {
        const size = offset ? this.bytes.readUInt16LE(at) : 0
        const values = Math.ceil((size + 1) / 2)
        return this.table(size, (i) => [this.key(this.bytes.readUInt16LE(at + 2 + 2 * i)), this.read(word(values + i))])
      },
      3: () => new Alias(text()),
      4: () => this.table(count(), (i) => [this.wideKey(word(1 + i)), this.read(word(1 + count() + i))]),
      5: () => {
        const size = this.unit(offset)
        return this.table(size, (i) => [this.key(this.unit(offset + 1 + i)), this.shortString(offset + 1 + size + i)])
      },
      6: () => this.string(offset),
      7: () => (reference << 4) >> 4,
      8: () => times(count(), (i) => this.read(word(1 + i))),
      9: () => times(this.unit(offset), (i) => this.shortString(offset + 1 + i)),
      14: () => times(count(), (i) => word(1 + i) | 0),
    }
    const reader = readers[reference >>> 28]
    if (!reader) throw new Error(`Unknown ICU resource type ${reference >>> 28}`)
    return reader()
  }

  private table(size: number, entry: (index: number) => [string, Resource]): Table {
    return Object.assign(Object.create(null) as Table, Object.fromEntries(times(size, entry)))
  }

  private unit(index: number): number {
    return this.bytes.readUInt16LE(this.keysEnd + 2 * index)
  }

  private keyAt(at: number): string {
    return this.bytes.toString('latin1', at, this.bytes.indexOf(0, at))
  }

  private key(offset: number): string {
    const localLimit = this.keysEnd > this.keysStart ? this.keysEnd : 0
    return offset < localLimit ? this.keyAt(offset) : this.pool!.keyAt(this.pool!.keysStart + offset - localLimit)
  }

  private wideKey(offset: number): string {
    return offset >>> 31 ? this.pool!.keyAt(this.pool!.keysStart + (offset & 0x7fffffff)) : this.keyAt(offset)
  }

  private shortString(index: number): string {
    const offset = this.unit(index)
    return this.string(offset < this.pooledShortStrings ? offset : offset - this.pooledShortStrings + this.pooledStrings)
  }

  private string(offset: number): string {
    return offset < this.pooledStrings ? this.pool!.stringAt(offset) : this.stringAt(offset - this.pooledStrings)
  }

  /** A leading trail surrogate holds the length; without one the string ends at a zero. */
  private stringAt(index: number): string {
    const slice = (start: number, length: number): string =>
      this.bytes.toString('utf16le', this.keysEnd + 2 * start, this.keysEnd + 2 * (start + length))
    const first = this.unit(index)
    if (first < 0xdc00 || first > 0xdfff) {
      let length = 0
      while (this.unit(index + length) !== 0) length++
      return slice(index, length)
    }
    if (first < 0xdfef) return slice(index + 1, first & 0x3ff)
    if (first < 0xdfff) return slice(index + 2, ((first - 0xdfef) << 16) | this.unit(index + 1))
    return slice(index + 3, (this.unit(index + 1) << 16) | this.unit(index + 2))
  }
}
