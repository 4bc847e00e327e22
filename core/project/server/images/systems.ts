/** The Linux systems that PHP images are built on, with the ICU and the PHP that each has as packages. */

import { PRESETS, type Preset } from '../../../releases/presets.ts'

export type Family = 'debian' | 'ubuntu' | 'alpine' | 'redhat'

/** A system. Only its family is known when an image's name does not tell the release. */
export interface System {
  family: Family
  title: string
  icu?: number
  /** The version that a package without one in its name installs, such as `php-intl`. */
  php?: string
}

interface Release extends System {
  /** The words by which the tag of the system's own image names this release. */
  tags: string[]
}

const RELEASES: Release[] = [
  { family: 'debian', title: 'Debian 10', tags: ['10', 'buster'], icu: 63, php: '7.3' },
  { family: 'debian', title: 'Debian 11', tags: ['11', 'bullseye'], icu: 67, php: '7.4' },
  { family: 'debian', title: 'Debian 12', tags: ['12', 'bookworm'], icu: 72, php: '8.2' },
  { family: 'debian', title: 'Debian 13', tags: ['13', 'trixie'], icu: 76, php: '8.4' },
  { family: 'ubuntu', title: 'Ubuntu 20.04', tags: ['20.04', 'focal'], icu: 66, php: '7.4' },
  { family: 'ubuntu', title: 'Ubuntu 22.04', tags: ['22.04', 'jammy'], icu: 70, php: '8.1' },
  { family: 'ubuntu', title: 'Ubuntu 24.04', tags: ['24.04', 'noble'], icu: 74, php: '8.3' },
  { family: 'ubuntu', title: 'Ubuntu 26.04', tags: ['26.04', 'resolute'], icu: 78, php: '8.5' },
  { family: 'redhat', title: 'RHEL 8', tags: ['8'], icu: 60 },
  { family: 'redhat', title: 'RHEL 9', tags: ['9'], icu: 67, php: '8.0' },
  { family: 'redhat', title: 'RHEL 10', tags: ['10'], icu: 74, php: '8.3' },
  { family: 'redhat', title: 'Amazon Linux 2023', tags: ['2023'], icu: 67 },
]

const ALPINE_ICU: Record<string, number> = {
  '3.12': 67,
  '3.13': 67,
  '3.14': 67,
  '3.15': 69,
  '3.16': 71,
  '3.17': 72,
  '3.18': 73,
  '3.19': 74,
  '3.20': 74,
  '3.21': 74,
  '3.22': 76,
  '3.23': 76,
  '3.24': 78,
}

/** Alpine 3.16 came with ICU 71, and was the first to put the locales other than English in a package of their own. */
const FIRST_SPLIT = { alpine: 16, icu: 71 }

const FAMILY_TITLES: Record<Family, string> = {
  debian: 'Debian',
  ubuntu: 'Ubuntu',
  alpine: 'Alpine',
  redhat: 'RHEL',
}

/** The images that are a bare system. Alma, Rocky and Oracle Linux have RHEL's packages and release numbers. */
const SYSTEM_IMAGES: Record<string, Family> = {
  debian: 'debian',
  ubuntu: 'ubuntu',
  alpine: 'alpine',
  almalinux: 'redhat',
  rockylinux: 'redhat',
  'rockylinux/rockylinux': 'redhat',
  oraclelinux: 'redhat',
  amazonlinux: 'redhat',
}

export const presetOf = (system: System | undefined): Preset | undefined =>
  Object.values(PRESETS).find(({ title }) => title === system?.title)

export const anyReleaseOf = (family: Family): System => ({ family, title: FAMILY_TITLES[family] })

/** The system that has this release, such as `3.20`. */
function alpine(release: string): System {
  return { family: 'alpine', title: `Alpine ${release}`, icu: ALPINE_ICU[release] }
}

/** The system of an image such as `debian:bookworm-slim` or `alpine:3.20.3`, if the image is a bare system. */
export function systemOfBareImage(repository: string, tag: string): System | undefined {
  // Red Hat's own images have the release in their name, as `ubi9/ubi-minimal` does.
  const universalBaseImage = /(?:^|\/)ubi(\d+)(?:$|[-/](?:ubi|minimal|init))/.exec(repository)
  if (universalBaseImage) return releaseOf('redhat', universalBaseImage[1]!)
  if (!Object.hasOwn(SYSTEM_IMAGES, repository)) return undefined
  const family = SYSTEM_IMAGES[repository]!
  const [firstWord = ''] = tag.split('-')
  if (family !== 'alpine') return releaseOf(family, firstWord)
  const release = /^3\.\d+/.exec(firstWord)?.[0]
  return release ? alpine(release) : anyReleaseOf('alpine')
}

/** `word` may go on to a point release, as `12.5` does. */
function releaseOf(family: Family, word: string): System {
  const isNamed = (tag: string): boolean => word === tag || word.startsWith(`${tag}.`)
  return RELEASES.find((release) => release.family === family && release.tags.some(isNamed)) ?? anyReleaseOf(family)
}

/** Debian's releases that are too old for the table. A tag that names one is not taken for a tag that names none. */
const OLD_DEBIAN = ['wheezy', 'jessie', 'stretch']

/** The system whose release a PHP image's tag names, as `8.3-fpm-bookworm` and `8.3-alpine3.20` do. */
export function systemNamedIn(tag: string): System | undefined {
  const alpineRelease = /alpine(3\.\d+)/.exec(tag)?.[1]
  if (alpineRelease) return alpine(alpineRelease)
  const words = tag.split('-').filter((word) => /^[a-z]+$/.test(word))
  if (words.some((word) => OLD_DEBIAN.includes(word))) return anyReleaseOf('debian')
  return RELEASES.find(({ family, tags }) => family === 'debian' && tags.some((name) => words.includes(name)))
}

/**
 * The locales that a system's ICU has when nothing more is installed. A tag such as `alpine:latest` is a recent one.
 */
export function defaultIcuData({ family, title, icu }: System): 'full' | 'en' {
  if (family !== 'alpine') return 'full'
  if (icu !== undefined) return icu >= FIRST_SPLIT.icu ? 'en' : 'full'
  const minor = /3\.(\d+)/.exec(title)?.[1]
  return minor !== undefined && Number(minor) < FIRST_SPLIT.alpine ? 'full' : 'en'
}
