/** The releases that can be predicted. */
export const ICU_RELEASES = [67, 70, 72, 74, 76, 78] as const
/** An ICU release that there is data for. */
export type KnownRelease = (typeof ICU_RELEASES)[number]
/** Any ICU release from 66 on, such as 72 or 72.1. The five named ones stay as they are: programs key tables by them. */
export type IcuRelease = 70 | 72 | 74 | 76 | 78 | (number & {})

export const FIRST_ICU = 66
export const DEFAULT_ICU: KnownRelease = 72

/** `72`, of `"72.1"` too. */
export const majorOf = (release: number | string): number => parseInt(String(release))

/** Of two that are equally near, the older. */
export const nearestRelease = (release: number | string): KnownRelease =>
  ICU_RELEASES.reduce((best, known) =>
    Math.abs(known - majorOf(release)) < Math.abs(best - majorOf(release)) ? known : best,
  )

export const PHP_VERSIONS = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'] as const
export type PhpVersion = (typeof PHP_VERSIONS)[number]

export const DEFAULT_PHP: PhpVersion = '8.2'

/** The version that answers for a `PHP_VERSION` such as `8.3.6`. */
export const nearestPhp = (version: string): PhpVersion =>
  PHP_VERSIONS.findLast((known) => Number(known) <= parseFloat(version)) ?? PHP_VERSIONS[0]
