/**
 * The files that git tracks, read from its index: https://git-scm.com/docs/index-format
 * Git itself is not run, since a repository's own settings can make it run other programs.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { joined } from '../../../files/paths.ts'

const HEADER_BYTES = 12
/** An entry's times, device, inode, mode, owner and size. */
const STAT_BYTES = 40
const HASH_BYTES = { sha1: 20, sha256: 32 }
const FLAG_BYTES = 2
const HAS_MORE_FLAGS = 0x4000
const ALIGNMENT = 8

export const textOrNothing = (path: string): string => {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** A repository's own folders. In a linked work tree or a submodule, `.git` is a file that names them. */
export function gitFoldersOf(root: string): { own: string; common: string } {
  const mark = `${root}/.git`
  const named = statSync(mark).isFile() ? /^gitdir: *(.*?)\r?$/m.exec(textOrNothing(mark))?.[1] : undefined
  const own = named ? joined(root, named) : mark
  return { own, common: joined(own, textOrNothing(`${own}/commondir`).trim() || '.') }
}

/** Version 4 writes a path as what to cut off the one before it, and what to add. */
function readCut(index: Buffer, start: number): { cut: number; end: number } {
  let end = start
  let byte = index.readUInt8(end++)
  let cut = byte & 0x7f
  while (byte & 0x80) {
    byte = index.readUInt8(end++)
    cut = ((cut + 1) << 7) | (byte & 0x7f)
  }
  return { cut, end }
}

function pathsIn(index: Buffer, hashBytes: number): string[] {
  if (index.toString('latin1', 0, 4) !== 'DIRC') throw new RangeError('it is no index of git')
  const version = index.readUInt32BE(4)
  const count = index.readUInt32BE(8)
  const paths: string[] = []
  let path: Buffer = Buffer.alloc(0)
  let entry = HEADER_BYTES
  while (paths.length < count) {
    const flagsAt = entry + STAT_BYTES + hashBytes
    const flagsEnd = flagsAt + (index.readUInt16BE(flagsAt) & HAS_MORE_FLAGS ? 2 : 1) * FLAG_BYTES
    const { cut, end: start } = version < 4 ? { cut: path.length, end: flagsEnd } : readCut(index, flagsEnd)
    const end = index.indexOf(0, start)
    if (end < 0) throw new RangeError('it is cut short')
    path = Buffer.concat([path.subarray(0, path.length - cut), index.subarray(start, end)])
    paths.push(path.toString())
    entry = version < 4 ? entry + Math.ceil((end + 1 - entry) / ALIGNMENT) * ALIGNMENT : end + 1
  }
  return paths
}

/** From the repository's root. A split index keeps most of them in a shared file. */
export function trackedPaths(root: string): string[] {
  const { own, common } = gitFoldersOf(root)
  const hash = /objectformat\s*=\s*sha256/i.test(textOrNothing(`${common}/config`)) ? 'sha256' : 'sha1'
  const indexes = readdirSync(own).filter((name) => name === 'index' || name.startsWith('sharedindex.'))
  return indexes.flatMap((name) => pathsIn(readFileSync(`${own}/${name}`), HASH_BYTES[hash]))
}
