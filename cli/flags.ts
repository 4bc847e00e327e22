/** The flags that several commands share, and the ways to read them. */
import { InvalidArgumentError, Option, type Command } from 'commander'
import { FIRST_ICU, majorOf, PHP_VERSION_PATTERN, PHP_VERSIONS, PRESETS, serverOf } from '../core/entries/config.ts'

/** Makes a parser for a flag that takes a whole number in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const number = Number(text)
    if (/^\d+$/.test(text) && number >= min && number <= max) return number
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`)
  }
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
    if (unknownFlag) command.error(`error: unknown option '${unknownFlag}'`)
  })
}

/** A major release with up to two further numbers: 72, 72.1 or 72.1.3. */
const ICU_RELEASE = /^\d{2,3}(\.\d+){0,2}$/

function icuRelease(text: string): string {
  if (ICU_RELEASE.test(text) && majorOf(text) >= FIRST_ICU) return text
  throw new InvalidArgumentError(`It must be a release from ${FIRST_ICU} on, such as 72 or 72.1.`)
}

function phpVersion(text: string): string {
  if (PHP_VERSION_PATTERN.test(text)) return text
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
export function withServerFlags(command: Command): Command {
  return withReleaseFlags(withDashedArguments(command))
    .option('--locale <locale>', 'such as de-CH (default: en-US)')
    .option('--time-zone <zone>', 'of the output (default: UTC)')
    .addOption(new Option('--profile <name>', '(default: yii2)').choices(['yii2', 'classic']))
    .option('--config <path>', 'a config, an entry script or a project’s folder; flags win over it')
    .addOption(appOption())
    .addOption(encodingOption())
}
