/**
 * The ICU of Docker's official `php` images, for a tag that names no release of a system. Such a tag is built on the
 * system that is current when that patch of PHP comes out. The table follows github.com/docker-library/php to July 2026.
 */

/** The versions that a tag without a minor version stands for. The empty one is for `latest`, `fpm` and their like. */
const NEWEST: Record<string, string> = { '': '8.5', '8': '8.5', '7': '7.4', '5': '5.6' }

/** For each PHP version, the ICU release that its images have from each patch on. */
const ICU_FROM_PATCH: Record<'debian' | 'alpine', Record<string, Record<number, number>>> = {
  debian: {
    '7.4': { 0: 63, 22: 67 },
    '8.0': { 0: 63, 9: 67 },
    '8.1': { 0: 67, 20: 72, 33: 76 },
    '8.2': { 0: 67, 7: 72, 29: 76 },
    '8.3': { 0: 72, 24: 76 },
    '8.4': { 0: 72, 11: 76 },
    '8.5': { 0: 76 },
  },
  alpine: {
    '7.4': { 9: 67, 26: 69, 29: 71 },
    '8.0': { 0: 67, 13: 69, 19: 71 },
    '8.1': { 0: 69, 6: 71, 13: 72, 18: 73, 26: 74, 32: 76 },
    '8.2': { 0: 72, 5: 73, 13: 74, 28: 76, 31: 78 },
    '8.3': { 0: 74, 22: 76, 31: 78 },
    '8.4': { 0: 74, 8: 76, 22: 78 },
    '8.5': { 0: 76, 7: 78 },
  },
}

export interface TaggedVersion {
  /** Such as `8.3`. */
  php: string
  patch?: number
}

/** The PHP version at the start of a tag such as `8.3.6-fpm`, `8-cli` or `apache`. */
export function versionInTag(tag: string): TaggedVersion | undefined {
  const [, major = '', minor, patch] = /^(?:(\d+)(?:\.(\d+))?(?:\.(\d+))?)?/.exec(tag)!
  const php = minor === undefined ? NEWEST[major] : `${major}.${minor}`
  if (php === undefined) return undefined
  return { php, patch: patch === undefined ? undefined : Number(patch) }
}

/** A tag without a patch is the newest patch. */
export function icuOfOfficialImage(family: 'debian' | 'alpine', { php, patch }: TaggedVersion): number | undefined {
  const steps = Object.entries(ICU_FROM_PATCH[family][php] ?? {})
  return steps.findLast(([firstPatch]) => Number(firstPatch) <= (patch ?? Infinity))?.[1]
}
