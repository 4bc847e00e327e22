/** The releases of ICU and the versions of PHP that Formatlab can predict. */

/** The ICU releases that `data/` holds. */
export const ICU_RELEASES = [67, 70, 72, 74, 76, 78] as const
/** An ICU release that there is data for. */
export type KnownRelease = (typeof ICU_RELEASES)[number]

// The five literals are published, and programs key their tables by them, so new releases are not added to this type.
/** Any ICU release from 66 on, such as 72 or 72.1. The nearest release that there is data for answers for it. */
export type IcuRelease = 70 | 72 | 74 | 76 | 78 | (number & {})

/** The oldest release that a config may name. */
export const FIRST_ICU = 66
export const DEFAULT_ICU: KnownRelease = 72

/** The major number of a release, such as 72 for `"72.1"`. */
export const majorOf = (release: number | string): number => parseInt(String(release))

/** The nearest release that there is data for. If two are equally near, it is the older one. */
export function nearestRelease(release: number | string): KnownRelease {
  const distanceTo = (known: KnownRelease): number => Math.abs(known - majorOf(release))
  return ICU_RELEASES.reduce((best, known) => (distanceTo(known) < distanceTo(best) ? known : best))
}

export const PHP_VERSIONS = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'] as const
/** A branch of PHP that Formatlab can predict: a version without its patch number. */
export type PhpBranch = (typeof PHP_VERSIONS)[number]
/** A PHP version that Formatlab can predict, with or without its patch number, such as `8.4` or `8.4.27`. */
export type PhpVersion = PhpBranch | `${PhpBranch}.${number}`

export const DEFAULT_PHP: PhpBranch = '8.2'

const BRANCH = PHP_VERSIONS.join('|').replaceAll('.', '\\.')
/** What a build adds to its `PHP_VERSION`, as in `8.1.2-1ubuntu2.14`, `8.3.0-dev` and `8.4.0RC1`. */
const BUILD_SUFFIX = '(?:[-+~]|RC|alpha|beta)[A-Za-z0-9.+~-]{1,60}'

/** Matches a known branch with an optional patch number, which may have the suffix of a build. */
export const PHP_VERSION_PATTERN = new RegExp(`^(${BRANCH})(\\.\\d{1,3}(?:${BUILD_SUFFIX})?)?$`)

/** The branch of a version, such as `8.4` for `8.4.27`. */
export const branchOf = (version: PhpVersion): PhpBranch => version.split('.', 2).join('.') as PhpBranch

/** The patch that a version without one stands for. Stored configs rely on these, so they do not move with PHP. */
const DEFAULT_PATCHES: Record<PhpBranch, number> = {
  '7.4': 33,
  '8.0': 30,
  '8.1': 34,
  '8.2': 33,
  '8.3': 33,
  '8.4': 25,
  '8.5': 10,
}

/** The newest patch of each branch that Formatlab knows of. A Docker tag that moves, such as `php:8.4`, stands for it. */
export const NEWEST_PATCH: Record<PhpBranch, number> = { ...DEFAULT_PATCHES, '8.2': 37, '8.4': 27, '8.5': 12 }

/** The patch number of a version, such as 27 for `8.4.27`, or the one that its branch stands for. */
export function patchOf(version: PhpVersion): number {
  const [, , patch] = version.split('.')
  return patch === undefined ? DEFAULT_PATCHES[branchOf(version)] : parseInt(patch)
}

/** The release of the time zone database that PHP's zones in `data/` are built from. */
export const TZDATA_RELEASE = '2026f'

/** Which locales an ICU has data for: all of them, or English only, as on Alpine without `icu-data-full`. */
export type IcuData = 'full' | 'en'

/** Where an ICU takes the rules of time zones from: those that it was released with, or the system's tzdata package. */
export type IcuZoneSource = 'bundled' | 'system'

/**
 * The known version that stands in for a `PHP_VERSION` such as `8.3.6`: the newest that is not newer, or else the
 * oldest.
 */
export const nearestPhp = (version: string): PhpBranch =>
  PHP_VERSIONS.findLast((known) => Number(known) <= parseFloat(version)) ?? PHP_VERSIONS[0]
