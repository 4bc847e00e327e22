/**
 * The files that git tracks, read from its index: https://git-scm.com/docs/index-format
 * Git itself is not run, since a repository's own settings can make it run other programs.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { joined } from '../../../files/paths.ts'
import { readTextOrEmpty } from '../source-file.ts'

const SIGNATURE = 'DIRC'
const VERSION_OFFSET = 4
const COUNT_OFFSET = 8
const HEADER_BYTES = 12
/** An entry starts with the file's times, device, inode, mode, owner and size. Its hash, flags and path follow. */
const STAT_BYTES = 40
const HASH_BYTES = { sha1: 20, sha256: 32 }
const FLAG_BYTES = 2
/** This bit of an entry's flags says that a second word of flags follows. */
const HAS_MORE_FLAGS = 0x4000
/** An entry is padded to a multiple of this many bytes. */
const ALIGNMENT = 8
/** From this version on, a path is stored as its difference from the one before, and entries are not padded. */
const COMPRESSED_VERSION = 4

/**
 * Finds git's folders for a work tree: `own` has its index, and `common` has what all work trees of the repository
 * share.
 * In a linked work tree or a submodule, `.git` is a file that says where they are.
 */
export function gitFoldersOf(root: string): { own: string; common: string } {
  const dotGit = `${root}/.git`
  const named = statSync(dotGit).isFile() ? /^gitdir: *(.*?)\r?$/m.exec(readTextOrEmpty(dotGit))?.[1] : undefined
  const own = named ? joined(root, named) : dotGit
  return { own, common: joined(own, readTextOrEmpty(`${own}/commondir`).trim() || '.') }
}

/**
 * Reads a number that has seven bits in each byte, and the top bit set in all but the last, as git's `decode_varint()`
 * does.
 */
function readVarint(index: Buffer, start: number): { value: number; end: number } {
  let end = start
  let byte = index.readUInt8(end++)
  let value = byte & 0x7f
  while (byte & 0x80) {
    byte = index.readUInt8(end++)
    value = ((value + 1) << 7) | (byte & 0x7f)
  }
  return { value, end }
}

/** Reads the bytes up to a zero byte. `end` is the offset after the zero. */
function readTerminated(index: Buffer, start: number): { bytes: Buffer; end: number } {
  const zero = index.indexOf(0, start)
  if (zero < 0) throw new RangeError('it is cut short')
  return { bytes: index.subarray(start, zero), end: zero + 1 }
}

function pathsIn(index: Buffer, hashBytes: number): string[] {
  if (index.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) throw new RangeError('it is no index of git')
  const isCompressed = index.readUInt32BE(VERSION_OFFSET) >= COMPRESSED_VERSION
  const count = index.readUInt32BE(COUNT_OFFSET)
  const paths: string[] = []
  let path: Buffer = Buffer.alloc(0)
  let entryStart = HEADER_BYTES
  while (paths.length < count) {
    const flagsStart = entryStart + STAT_BYTES + hashBytes
    const flagWords = index.readUInt16BE(flagsStart) & HAS_MORE_FLAGS ? 2 : 1
    const pathStart = flagsStart + flagWords * FLAG_BYTES
    if (isCompressed) {
      // The entry says how many bytes to cut off the previous path, and what to add.
      const cut = readVarint(index, pathStart)
      const added = readTerminated(index, cut.end)
      path = Buffer.concat([path.subarray(0, path.length - cut.value), added.bytes])
      entryStart = added.end
    } else {
      const { bytes, end } = readTerminated(index, pathStart)
      path = bytes
      entryStart += Math.ceil((end - entryStart) / ALIGNMENT) * ALIGNMENT
    }
    paths.push(path.toString())
  }
  return paths
}

/** Lists the tracked files, relative to the repository's root. A split index keeps most of them in a shared file. */
export function trackedPaths(root: string): string[] {
  const { own, common } = gitFoldersOf(root)
  const hash = /objectformat\s*=\s*sha256/i.test(readTextOrEmpty(`${common}/config`)) ? 'sha256' : 'sha1'
  const indexes = readdirSync(own).filter((name) => name === 'index' || name.startsWith('sharedindex.'))
  return indexes.flatMap((name) => pathsIn(readFileSync(`${own}/${name}`), HASH_BYTES[hash]))
}
