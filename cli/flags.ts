/** The flags, and the ways to read them, that several commands share. */
import { InvalidArgumentError, type Command } from 'commander'

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most)
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
    return Number(text)
  }

export const ENCODING = [
  '--encoding <name>',
  'the encoding of a file in a legacy code page, such as windows-1252',
] as const

export const APP = ['--app <name>', 'which application of a project, such as frontend'] as const

/** Lets arguments such as `-3 days` and `-User` through, and still refuses a misspelt flag. */
export const withDashedArguments = (command: Command): Command =>
  command.allowUnknownOption().hook('preAction', ({ args }) => {
    const stranger = process.argv.includes('--') ? undefined : args.find((arg) => /^--[a-z]/i.test(arg))
    if (stranger) command.error(`error: unknown option '${stranger}'`)
  })
