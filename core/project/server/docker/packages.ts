/** What installing and removing a system's packages does to a stage. */
import { defaultIcuData, presetOf } from '../images/systems.ts'
import type { Command } from './commands.ts'
import { doubt, doubtThatDataIsEnglish, doubtThatIntlIsMissing, learn, type Stage } from './stage.ts'
import { UNKNOWN, withUnknownsShown } from './variables.ts'

export const PACKAGE_MANAGERS = /^(apt|apt-get|aptitude|apk|dnf|microdnf|yum)$/

const INSTALLS = new Set(['install', 'add'])
const REMOVES = new Set(['remove', 'purge', 'del', 'erase'])
const FULL_DATA = 'icu-data-full'

/**
 * Matches `php`, `php-intl`, `php8.3-fpm`, `php83-intl`, and `php83-php-intl` of the Remi repository. It captures the
 * version, and the part of PHP such as `fpm`.
 */
const PHP_PACKAGE = new RegExp(`^(?:libapache2-mod-)?php([\\d.${UNKNOWN}]*)(?:-(?:php-)?([\\w-]+))?$`)

/**
 * The parts that are PHP itself. Others, such as `php-pear`, may be installed for a version that is not the server's.
 */
const RUNTIME_PARTS = new Set(['', 'cli', 'fpm', 'cgi', 'apache2', 'intl'])

/** Debian's packages of these programs depend on `php-intl`, directly or through others. */
const NEEDS_INTL = /^(composer|php-symfony.*|php-twig.*|roundcube.*|mediawiki)$/

/** A package's name without the version or the repository that may follow it, as in `php83=8.3.6-r0`. */
const nameOf = (word: string): string => word.replace(/[=~<>@/].*/, '')

/** The version that a package's name tells, or `UNKNOWN`. */
function versionOfPackage(stage: Stage, digits: string): string {
  if (digits === '') return (stage.hasOtherRepository ? undefined : stage.system?.php) ?? UNKNOWN
  // Alpine's `php8` was 8.0. Its `php7` was whichever 7.x was current.
  if (digits === '8') return '8.0'
  const [, major, minor] = /^(\d)\.?(\d)$/.exec(digits) ?? []
  return major ? `${major}.${minor}` : UNKNOWN
}

function learnVersion(stage: Stage, version: string, source: string): void {
  const isFirst = stage.packagedVersions.size === 0
  const isNew = !stage.packagedVersions.has(version)
  stage.packagedVersions.add(version)
  if (isFirst && stage.phpFrom === 'packages') learn(stage, 'intl', false, `${source}, and no package of intl`)
  if (isFirst && version !== UNKNOWN) learn(stage, 'php', version, source)
  // The patch of PHP is known only for the system's own package.
  const preset = stage.hasOtherRepository ? undefined : presetOf(stage.system)
  if (isFirst && preset?.php === version) stage.facts.phpRelease = { value: `${version}.${preset.patch}`, source }
  if (!isFirst && isNew) doubt(stage, 'php', `${source}, which may be of another version than the packages before it`)
}

function installPhpPackage(stage: Stage, name: string, command: Command, place: string): void {
  const match = PHP_PACKAGE.exec(name)
  if (!match) return
  const [, digits = '', part = ''] = match
  const source = `${place}: the package ${withUnknownsShown(name)}`
  if (stage.phpFrom === 'compiled') {
    if (part === 'intl') doubtThatIntlIsMissing(stage, `${source}, which is for another PHP than the image’s own`)
    return
  }
  if (RUNTIME_PARTS.has(part)) learnVersion(stage, versionOfPackage(stage, digits), source)
  if (part !== 'intl') return
  if (command.isConditional) doubtThatIntlIsMissing(stage, `${source}, which is installed only on a condition`)
  else learn(stage, 'intl', true, source)
}

/** The name after `--virtual` or `-t`, under which apk groups what it installs. */
function virtualGroupOf({ args }: Command): string | undefined {
  const joined = args.find((arg) => arg.startsWith('--virtual='))
  if (joined) return joined.slice('--virtual='.length)
  const flag = args.findIndex((arg) => arg === '--virtual' || arg === '-t')
  return flag < 0 ? undefined : args[flag + 1]
}

function install(stage: Stage, names: string[], command: Command, place: string): void {
  for (const name of names) installPhpPackage(stage, name, command, place)
  if (names.includes(FULL_DATA) && command.isConditional) {
    doubtThatDataIsEnglish(stage, `${place}, where ${FULL_DATA} is installed only on a condition`)
  } else if (names.includes(FULL_DATA)) {
    const wasThere = stage.facts.icuData?.value === 'full' && stage.fullDataGroup === undefined
    stage.fullDataGroup = wasThere ? undefined : virtualGroupOf(command)
    learn(stage, 'icuData', 'full', `${place}: the package ${FULL_DATA}`)
  }
  if (
    stage.phpFrom === 'packages' &&
    stage.system?.family !== 'alpine' &&
    names.some((name) => NEEDS_INTL.test(name))
  ) {
    doubtThatIntlIsMissing(stage, `${place}, whose packages may bring it with them`)
  }
  const hasUnknownName = names.some((name) => name.includes(UNKNOWN) && !PHP_PACKAGE.test(name))
  // A group of unknown packages is the usual way to keep the libraries that compiled extensions link to.
  if (!hasUnknownName || virtualGroupOf(command)) return
  const reason = `${place}, which installs packages that the file does not name`
  doubtThatDataIsEnglish(stage, reason)
  if (stage.phpFrom === 'packages') doubtThatIntlIsMissing(stage, reason)
}

function remove(stage: Stage, names: string[], place: string): void {
  const removesFullData = names.some((name) => name === FULL_DATA || name === stage.fullDataGroup)
  if (removesFullData && stage.system) {
    learn(stage, 'icuData', defaultIcuData(stage.system), `${place}: ${FULL_DATA} is removed again`)
  }
  if (names.some((name) => PHP_PACKAGE.exec(name)?.[2] === 'intl')) doubt(stage, 'intl', `${place}, which removes it`)
}

export function runPackageManager(stage: Stage, command: Command, place: string): void {
  const verbAt = command.args.findIndex((arg) => INSTALLS.has(arg) || REMOVES.has(arg))
  if (verbAt < 0) return
  const words = command.args.slice(verbAt + 1).filter((arg) => !arg.startsWith('-'))
  const names = words.map(nameOf)
  if (INSTALLS.has(command.args[verbAt]!)) install(stage, names, command, place)
  else remove(stage, names, place)
}
