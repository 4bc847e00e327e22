/** The commands and their flags. Each command's code is loaded only when it runs, which keeps the start quick. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command, type Option } from 'commander'
import { addCaseCommands } from './case-commands.ts'
import type { CompareFlags } from './commands/compare.ts'
import type { ScanFlags } from './commands/scan.ts'
import { addFixtures } from './fixture-flags.ts'
import {
  appOption,
  choiceOption,
  encodingOption,
  icuOption,
  intlOption,
  phpOption,
  wholeNumber,
  withReleaseFlags,
  withServerFlags,
} from './flags.ts'

const MAX_PORT = 65_535

const formatOption = (): Option => choiceOption('--format <form>', ['text', 'json', 'sarif', 'github']).default('text')

function addOpen(program: Command, root: string): void {
  program
    .command('open', { isDefault: true })
    .description('open the workbench: in Electron where it is there, else in the browser')
    .argument('[path]', 'a project’s folder (default: the working folder), a config, a suite, or a #case= link')
    .option('--browser', 'use the browser even where Electron is there')
    .option('--no-open', 'serve the workbench and print its address, but open nothing')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(0, MAX_PORT))
    .action(async (given: string | undefined, flags: object, command: Command) => {
      const isLink = given?.includes('#case=')
      // This is the default command, so a misspelt command arrives here as a path.
      if (given !== undefined && !isLink && !existsSync(given)) {
        command.error(`error: unknown command '${given}', and no file or folder has that name`)
      }
      const { open } = await import('./commands/open.ts')
      await open(root, isLink ? { link: given } : { folder: given }, flags)
    })
}

function addEval(program: Command): void {
  program
    .command('eval')
    .description('answer cases, one JSON object a line, from a file or standard input')
    .argument('[file]')
    .option('--no-advice', 'leave warnings out, which is faster')
    .addOption(encodingOption())
    .action(async (file: string | undefined, flags: object) => {
      const { evalCases } = await import('./commands/eval.ts')
      await evalCases(file ?? '-', flags)
    })
}

function addCheck(program: Command): void {
  withReleaseFlags(program.command('check'))
    .description('run case files or saved suites, and show each miss')
    .argument('<files...>')
    .option('--config <path>', 'a config to lay over each case’s own, such as the next server’s')
    .addOption(appOption())
    .addOption(encodingOption())
    .action(async (files: string[], flags: object) => {
      const { check } = await import('./commands/check.ts')
      await check(files, flags)
    })
}

function addConfig(program: Command): void {
  program
    .command('config')
    .description('print the formatter of a config, an entry script or a project’s folder')
    .argument('<path>')
    .addOption(appOption())
    .addOption(choiceOption('--to <form>', ['json', 'php']).default('json'))
    .addOption(encodingOption())
    .action(async (path: string, flags: object) => {
      const { config } = await import('./commands/config.ts')
      await config(path, flags)
    })
}

function addScan(program: Command, version: string): void {
  withServerFlags(program.command('scan'))
    .description('find the wrong patterns and broken translations in a project')
    .argument('[paths...]', 'files and folders (default: the working folder)')
    .addOption(formatOption())
    .option('--fix', 'write the fixes that are safe, and report what is left')
    .option('--diff', 'print what --fix would write, as a patch, and write nothing')
    .option('--baseline <file>', 'report only the findings that this file lacks')
    .option('--update-baseline', 'write the findings into the baseline')
    .option('--notes', 'report notes too')
    .option('--tests', 'read tests too')
    .action(async (paths: string[], flags: ScanFlags) => {
      const { scan } = await import('./commands/scan.ts')
      await scan(paths, flags, version)
    })
}

function addServer(program: Command): void {
  program
    .command('server')
    .description('print the server of a project, a Docker file or an image, and say where each fact came from')
    .argument('[name]', 'a project’s folder, a Dockerfile, a compose file or an image', '.')
    .addOption(intlOption())
    .action(async (name: string, flags: object) => {
      const { server } = await import('./commands/server.ts')
      await server(name, flags)
    })
}

function addCompare(program: Command, version: string): void {
  program
    .command('compare')
    .description('list the places of a project whose output changes on another server')
    .argument('[path]', 'a project, or a folder or a file in one', '.')
    .option('--from <server>', 'a system, an image, a Dockerfile or a folder (default: the project’s own server)')
    .option('--to <server>', 'the other server, in the same way (default: the first, changed by the flags below)')
    .addOption(phpOption('the other server’s PHP version'))
    .addOption(icuOption('the other server’s ICU release'))
    .addOption(intlOption())
    .option('--no-intl', 'the other server is without the intl extension')
    .option('--locale <locale>', 'the one locale to try (default: the project’s)')
    .option('--time-zone <zone>', 'of the output (default: the project’s)')
    .option('--config <path>', 'a config to lay over the formatter of each application')
    .addOption(appOption())
    .addOption(formatOption())
    .option('--tests', 'read tests too')
    .action(async (path: string, flags: CompareFlags) => {
      const { compare } = await import('./commands/compare.ts')
      await compare(path, flags, version)
    })
}

/** `root` is the package's folder. */
export function buildProgram(root: string): Command {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string }
  const program = new Command('formatlab')
    .description('Prints exactly what a PHP or Yii server prints, with intl and without.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Run formatlab --help for the commands.')

  // The help lists the commands in this order.
  addOpen(program, root)
  addCaseCommands(program)
  addEval(program)
  addCheck(program)
  addConfig(program)
  addScan(program, version)
  addServer(program)
  addCompare(program, version)
  addFixtures(program)
  return program
}
