/** What the name of a Docker image tells about the PHP in it. */
import { NEWEST_PATCH } from '../../../releases/releases.ts'
import { own } from '../../../support/names.ts'
import { UNKNOWN, withUnknownsShown } from '../docker/variables.ts'
import { factOf, type Candidate } from '../facts.ts'
import { icuOfOfficialImage, versionInTag, type TaggedVersion } from './official.ts'
import { anyReleaseOf, defaultIcuData, presetOf, systemNamedIn, systemOfBareImage, type System } from './systems.ts'

export interface Image extends Candidate {
  /**
   * How PHP gets into the image. It is `compiled` into the official images and their descendants, so the system's PHP
   * packages add nothing to it. A bare system has it only once `packages` are installed.
   */
  phpFrom: 'compiled' | 'packages' | 'unknown'
  system?: System
}

interface ImageName {
  /** Such as `php` or `dunglas/frankenphp`. */
  repository: string
  tag: string
  /** With a digest, the image is the one that the tag meant on some unknown day. */
  hasDigest: boolean
}

/** What is known of a family of images, given a tag. */
interface Description {
  php?: string
  /** The patch that the tag names, or the newest that is known for a tag that is rebuilt with each patch. */
  patch?: number
  intl?: boolean
  system?: System
  /** True for a tag such as `8.3-fpm`, which names no system and so may be on a newer one after the next rebuild. */
  isMoving?: boolean
}

function parseImageName(text: string): ImageName {
  const [name = '', digest] = text.split('@')
  const [, path = '', tag = 'latest'] = /^(.*?)(?::([^:/]*))?$/s.exec(name)!
  // Docker Hub's own name is optional, and its mirrors keep the official images under `library/`.
  const repository = path.replace(/^(.*\/)?library\/|^(index\.|registry-1\.)?docker\.io\//, '')
  return { repository, tag, hasDigest: digest !== undefined }
}

/**
 * The system of an image that is built on the official one of this version. `isPinned` says that the image was built on
 * some unknown day, so that the official image of today says nothing about it.
 */
function systemUnder(tag: string, version: TaggedVersion | undefined, isPinned: boolean): Description {
  const named = systemNamedIn(tag)
  if (named) return { system: named }
  if (tag.includes(UNKNOWN)) return {}
  const family = tag.includes('alpine') ? 'alpine' : 'debian'
  const icu = version && !isPinned ? icuOfOfficialImage(family, version) : undefined
  // An Alpine that is not in the table may have all of ICU's locales, or only English.
  if (family === 'alpine' && icu === undefined) return {}
  return { system: { ...anyReleaseOf(family), icu }, isMoving: !isPinned && version?.patch === undefined }
}

/** The systems on which the newest PHP is built. */
const CURRENT_SYSTEMS = /bookworm|trixie|alpine3\.(2[2-9]|[3-9]\d)/

/**
 * Whether a tag names an old system and no minor version, as `8-fpm-buster` does. It is no longer rebuilt, so it has
 * whichever PHP 8 was the newest when its system was dropped.
 */
function isLeftBehind(tag: string): boolean {
  const followsNewest = /^(8-|\D)/.test(tag)
  return followsNewest && systemNamedIn(tag) !== undefined && !CURRENT_SYSTEMS.test(tag)
}

function officialImage({ tag, hasDigest }: ImageName): Description {
  const [versionPart = ''] = tag.split('-')
  const isVersionTold = !versionPart.includes(UNKNOWN) && (!hasDigest || /^\d+\.\d/.test(tag))
  const version = isVersionTold && !isLeftBehind(tag) ? versionInTag(tag) : undefined
  const isPinned = hasDigest && version?.patch === undefined
  const patch = isPinned ? undefined : (version?.patch ?? own(NEWEST_PATCH, version?.php ?? ''))
  return { php: version?.php, patch, intl: false, ...systemUnder(tag, version, isPinned) }
}

/** The `8.3` at the start of an unofficial image's tag. Such an image's `latest` need not have the newest PHP. */
function leadingVersion(tag: string): TaggedVersion | undefined {
  const php = /^(?:beta-)?(\d\.\d+)/.exec(tag)?.[1]
  return php === undefined ? undefined : { php }
}

/** Yii's images are rebuilt weekly, except for tags that end in a release of their own, such as `7.4-apache-21.1.0`. */
function yiiImage({ tag, hasDigest }: ImageName): Description {
  const version = leadingVersion(tag)
  if (tag.includes('alpine')) return { php: version?.php, intl: true }
  const isPinned = hasDigest || /-v?\d/.test(tag)
  const patch = isPinned ? undefined : own(NEWEST_PATCH, version?.php ?? '')
  return { php: version?.php, patch, intl: true, ...systemUnder(tag, version, isPinned) }
}

/** A tag that pins FrankenPHP's minor version, such as `1.11-php8.4`, stopped being rebuilt at some point. */
function frankenphpImage({ tag, hasDigest }: ImageName): Description {
  const phpPart = /php(\d\.\d.*)/.exec(tag)?.[1]
  const version = phpPart === undefined ? undefined : versionInTag(phpPart)
  return { php: version?.php, intl: false, ...systemUnder(tag, version, hasDigest || /^\d+\.\d/.test(tag)) }
}

function serversideupImage({ tag, hasDigest }: ImageName): Description {
  const version = leadingVersion(tag)
  // Before its third release this image was built on Ubuntu's packages, not on the official image.
  if (/v[12]\./.test(tag)) return { php: version?.php }
  const isPinned = hasDigest || /v\d|alpine|^\d+\.\d+\.\d/.test(tag)
  return { php: version?.php, intl: false, ...systemUnder(tag, version, isPinned) }
}

/** These images compile an ICU of their own. */
function webdevopsImage({ tag }: ImageName): Description {
  return { php: leadingVersion(tag)?.php, intl: true }
}

const PHP_IMAGES: [repository: RegExp, describe: (name: ImageName) => Description][] = [
  [/^php$/, officialImage],
  [/^yiisoftware\/yii2?-php$/, yiiImage],
  [/^dunglas\/frankenphp$/, frankenphpImage],
  [/^(ghcr\.io\/)?serversideup\/php$/, serversideupImage],
  [/^webdevops\/php(-nginx|-apache)?(-dev)?$/, webdevopsImage],
]

/** A version after the word `php`, as in `unit:1.29-php8.1`, `php74` and `bitnami/php-fpm:8.2`. */
const VERSION_AFTER_PHP = /(?<![a-z])php(?:[-_][a-z]+){0,3}[-_:]?([578])\.?(\d)(?!\d)/i

function unknownImage(text: string, source: string): Image {
  const [, major, minor] = VERSION_AFTER_PHP.exec(text.split('@')[0]!) ?? []
  const php = factOf(major && `${major}.${minor}`, `${source}, going by its name alone`)
  return { phpFrom: 'unknown', isFallback: true, facts: { php }, notes: [] }
}

function systemFacts(system: System | undefined, source: string): Candidate['facts'] {
  if (!system) return {}
  const onSystem = `${source}, which is built on ${system.title}`
  const icuData = defaultIcuData(system)
  const dataSource = icuData === 'en' ? `${onSystem}, without the package icu-data-full` : onSystem
  const icuZones = factOf(presetOf(system)?.icuZones, onSystem)
  return { icu: factOf(system.icu, onSystem), icuData: factOf(icuData, dataSource), icuZones }
}

/** Reads an image's name. `place` is where it is written, such as `Dockerfile:1`, if it is from a file. */
export function describeImage(text: string, place?: string): Image {
  const name = parseImageName(text)
  const shownName = withUnknownsShown(text)
  const source = place ? `${place}: the image ${shownName}` : `the image ${shownName}`

  const bareSystem = systemOfBareImage(name.repository, name.tag)
  if (bareSystem) return { phpFrom: 'packages', system: bareSystem, facts: systemFacts(bareSystem, source), notes: [] }

  const describe = PHP_IMAGES.find(([repository]) => repository.test(name.repository))?.[1]
  if (!describe) return unknownImage(text, source)
  const { php, patch, intl, system, isMoving } = describe(name)
  const phpRelease = factOf(patch === undefined ? undefined : `${php}.${patch}`, source)
  const intlSource = `${source}, which comes ${intl ? 'with' : 'without'} intl`
  const facts = { php: factOf(php, source), phpRelease, intl: factOf(intl, intlSource), ...systemFacts(system, source) }
  const notes = isMoving ? [`The tag of ${shownName} moves, so this answer is for a fresh build.`] : []
  return { phpFrom: 'compiled', system, facts, notes }
}
