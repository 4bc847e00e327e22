/** The flags that several commands share, and the ways to read them. */
import { Argument, InvalidArgumentError, Option, type Command } from 'commander'
import { didYouMean, own } from '../core/entries/basics.ts'
import { FIRST_ICU, majorOf, PHP_VERSION_PATTERN, PHP_VERSIONS, PRESETS, serverOf } from '../core/entries/config.ts'

/** Makes a parser for a flag that takes a whole number in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const number = Number(text)
    if (/^\d+$/.test(text) && number >= min && number <= max) return number
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`)
  }
}

/** Leaves out the letter case and the marks between words, so that `Date FNS` is the same as `date-fns`. */
const withoutSpelling = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, '')

/** Other names that a choice goes by, as `withoutSpelling` leaves them. */
const OTHER_NAMES: Record<string, string> = {
  postgresql: 'postgres',
  pgsql: 'postgres',
  mariadb: 'mysql',
  momentjs: 'moment',
  intl: 'icu',
  yii: 'yii2',
  dateinterval: 'interval',
}

function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => {
    const name = withoutSpelling(text)
    const wanted = own(OTHER_NAMES, name) ?? name
    const choice = choices.find((some) => withoutSpelling(some) === wanted)
    if (choice !== undefined) return choice
    throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`)
  }
}

/** Makes a flag that takes one of some names, in any letter case. */
export function choiceOption(flags: string, choices: readonly string[], help?: string): Option {
  return new Option(flags, help).choices(choices).argParser(oneOf(choices))
}

/** Makes an argument that is one of some names, in any letter case. */
export function choiceArgument(name: string, choices: readonly string[]): Argument {
  return new Argument(name).choices(choices).argParser(oneOf(choices))
}

export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'the encoding of a file in a legacy code page, such as windows-1252')

export const appOption = (): Option => new Option('--app <name>', 'which application of a project, such as frontend')

/** Lets arguments such as `-3 days` and `-User` through, and still refuses a misspelt flag. */
export function withDashedArguments(command: Command): Command {
  return command.allowUnknownOption().hook('preAction', ({ args }) => {
    // After `--` anything is an argument.
    if (process.argv.includes('--')) return
    const unknownFlag = args.find((arg) => /^--[a-z]/i.test(arg))
    if (!unknownFlag) return
    const flags = command.options.flatMap(({ long }) => long ?? [])
    const [name = ''] = unknownFlag.split('=')
    command.error(`error: unknown option '${unknownFlag}'${didYouMean(name, flags)}`)
  })
}

/** A major release with up to two further numbers: 72, 72.1 or 72.1.3. */
const ICU_RELEASE = /^\d{2,3}(\.\d+){0,2}$/

function icuRelease(text: string): string {
  const release = text.trim().replace(/^ICU\s*/i, '')
  if (ICU_RELEASE.test(release) && majorOf(release) >= FIRST_ICU) return release
  throw new InvalidArgumentError(`It must be a release from ${FIRST_ICU} on, such as 72 or 72.1.`)
}

/** Takes a version as `PHP_VERSION` has it, or as `php -v` starts: `PHP 8.2.12 (cli)`. */
function phpVersion(text: string): string {
  const version = text.trim().replace(/^PHP\s*|\s\(.*/gis, '')
  if (PHP_VERSION_PATTERN.test(version)) return version
  throw new InvalidArgumentError(`Allowed choices are ${PHP_VERSIONS.join(', ')}, each with or without a patch.`)
}

export const phpOption = (help: string): Option => new Option('--php <version>', help).argParser(phpVersion)

export const icuOption = (help: string): Option => new Option('--icu <release>', help).argParser(icuRelease)

export const intlOption = (): Option => new Option('--intl', 'the extension is added to an image that is without it')

const SERVER_HELP = `a Docker image, a Dockerfile, a project’s folder, or a system: ${Object.keys(PRESETS).join(', ')}`

/** Adds the flags that say which PHP and which ICU the server has. */
export function withReleaseFlags(command: Command): Command {
  const defaults = serverOf()
  return command
    .addOption(new Option('--server <name>', SERVER_HELP))
    .addOption(phpOption(`such as 8.4 or 8.4.27 (default: ${defaults.php})`))
    .addOption(icuOption(`the server’s ICU release (default: ${defaults.icu})`))
    .addOption(intlOption())
    .option('--no-intl', 'a server without the intl extension')
}

/** Adds all the flags that describe a server. `configOf` in `server-flags.ts` makes a config of them. */
export function withServerFlags(command: Command, defaultLocale = 'en-US'): Command {
  return withReleaseFlags(withDashedArguments(command))
    .option('--locale <locale>', `such as de-CH (default: ${defaultLocale})`)
    .option('--time-zone <zone>', 'of the output (default: UTC)')
    .addOption(choiceOption('--profile <name>', ['yii2', 'classic'], '(default: yii2)'))
    .option('--config <path>', 'a config, an entry script or a project’s folder; flags win over it')
    .addOption(appOption())
    .addOption(encodingOption())
}
