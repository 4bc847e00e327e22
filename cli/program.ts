/** The commands and their flags. Each command's code is loaded only when it runs, which keeps the start quick. */
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Argument, Command, InvalidArgumentError, Option } from 'commander'
import { FIRST_ICU, majorOf, PHP_VERSIONS, PRESETS, serverOf } from '../core/entries/config.ts'
import { DIALECT_NAMES } from '../core/entries/tables.ts'
import { addFixtures } from './fixture-flags.ts'
import { APP, ENCODING, wholeNumber, withDashedArguments } from './flags.ts'

function icuRelease(text: string): string {
  if (!/^\d{2,3}(\.\d+){0,2}$/.test(text) || majorOf(text) < FIRST_ICU)
    throw new InvalidArgumentError(`It must be a release from ${FIRST_ICU} on, such as 72 or 72.1.`)
  return text
}

const withReleases = (command: Command): Command =>
  command
    .addOption(new Option('--server <name>', 'a system, for its PHP and its ICU').choices(Object.keys(PRESETS)))
    .addOption(new Option('--php <version>', `(default: ${serverOf().php})`).choices(PHP_VERSIONS))
    .option('--icu <release>', `the server’s ICU release (default: ${serverOf().icu})`, icuRelease)
    .option('--no-intl', 'a server without the intl extension')

const withServer = (command: Command): Command =>
  withReleases(withDashedArguments(command))
    .option('--locale <locale>', 'such as de-CH (default: en-US)')
    .option('--time-zone <zone>', 'of the output (default: UTC)')
    .addOption(new Option('--profile <name>', '(default: yii2)').choices(['yii2', 'classic']))
    .option('--config <path>', 'a config, an entry script or a project’s folder; flags win over it')
    .option(...APP)
    .option(...ENCODING)

const dialectOption = (usual: string): Option =>
  new Option('--dialect <name>', `(default: ${usual})`).choices(['php', 'icu', 'icu-number'])

function addFormatting(program: Command, op: 'format' | 'unformat', summary: string): void {
  withServer(program.command(op))
    .description(summary)
    .argument('<value>')
    .argument('<name>', 'a format, such as date, decimal or currency')
    .argument('[args...]', 'its arguments; null skips one, and options are JSON')
    .option('--messages <file>', 'a Yii messages/xx/yii.php catalogue')
    .option('--json-value', 'read the value as JSON, to pass null, false or a float')
    .action(async (value: string, name: string, args: string[], flags: object) =>
      (await import('./commands/format.ts')).format(op, value, name, args, flags),
    )
}

function addPlain(program: Command): void {
  const SUMMARIES = {
    render: 'print a value as date(), IntlDateFormatter or NumberFormatter does',
    parse: 'read text as createFromFormat(), IntlDateFormatter or NumberFormatter does',
  }
  for (const op of ['render', 'parse'] as const) {
    const command = withServer(program.command(op))
      .description(SUMMARIES[op])
      .argument(op === 'render' ? '<value>' : '<text>')
      .argument('<pattern>')
      .addOption(dialectOption('guessed'))
      .action(async (value: string, pattern: string, flags: object) =>
        (await import('./commands/plain.ts')).plain(op, value, pattern, flags),
      )
    if (op === 'parse')
      command.option('--lenient', 'as an IntlDateFormatter comes: it carries over, and ignores what is left')
  }
  withServer(program.command('infer'))
    .description('find the patterns that print some examples')
    .argument('<examples...>')
    .addOption(dialectOption('icu for dates, icu-number for numbers'))
    .option('--value <value>', 'what the first example shows, if that is known')
    .action(async (examples: string[], flags: object) => (await import('./commands/plain.ts')).infer(examples, flags))
}

/** `root` is the package's folder. */
export function buildProgram(root: string): Command {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string }
  const program = new Command('formatlab')
    .description('Prints exactly what a PHP or Yii server prints, with intl and without.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
  program.showHelpAfterError('Run formatlab --help for the commands.')

  program
    .command('open', { isDefault: true })
    .description('open the workbench: in Electron where it is there, else in the browser')
    .argument('[dir]', 'a project’s folder (default: the working folder), or a #case= link')
    .option('--browser', 'use the browser even where Electron is there')
    .option('--no-open', 'serve the workbench and print its address, but open nothing')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(0, 65_535))
    .action(async (given: string | undefined, flags: object, command: Command) => {
      const isLink = given?.includes('#case=')
      if (given !== undefined && !isLink && !(existsSync(given) && statSync(given).isDirectory()))
        command.error(`error: unknown command '${given}', and no folder has that name`)
      await (await import('./commands/open.ts')).open(root, isLink ? { link: given } : { folder: given }, flags)
    })
  addFormatting(program, 'format', 'print one value')
  addFormatting(program, 'unformat', 'read printed text back')
  addPlain(program)
  withServer(program.command('message'))
    .description('print a message as Yii::t() does')
    .argument('<pattern>')
    .argument('[params]', 'a JSON object or list')
    .option('--source <message>', 'the untranslated message, to check the translation against')
    .action(async (pattern: string, params: string | undefined, flags: object) =>
      (await import('./commands/message.ts')).message(pattern, params, flags),
    )
  withServer(program.command('validate'))
    .description('check text as Yii’s DateValidator does')
    .argument('<text>')
    .addArgument(new Argument('<type>').choices(['date', 'time', 'datetime']))
    .argument('[pattern]', 'ICU, php:… or a style (default: the config’s)')
    .option('--strict', 'with strictDateFormat')
    .action(async (text: string, type: string, pattern: string | undefined, flags: object) =>
      (await import('./commands/validate.ts')).validate(text, type, pattern, flags),
    )
  withReleases(withDashedArguments(program.command('convert')))
    .description('convert a date pattern from one dialect to another')
    .argument('<pattern>')
    .addOption(new Option('--from <dialect>', '(default: guessed)').choices(DIALECT_NAMES))
    .addOption(new Option('--to <dialect>', '(default: every one)').choices(DIALECT_NAMES))
    .addOption(new Option('--like <profile>', 'use Yii’s own lossy table').choices(['yii2']))
    .option('--locale <locale>', 'whose styles --like converts (default: en-US)')
    .action(async (pattern: string, flags: object) => (await import('./commands/convert.ts')).convert(pattern, flags))
  program
    .command('eval')
    .description('answer cases, one JSON object a line, from a file or standard input')
    .argument('[file]')
    .option('--no-advice', 'leave warnings out, which is faster')
    .option(...ENCODING)
    .action(async (file: string | undefined, flags: object) =>
      (await import('./commands/eval.ts')).evalCases(file, flags),
    )
  withReleases(program.command('check'))
    .description('run case files or saved suites, and show each miss')
    .argument('<files...>')
    .option('--config <path>', 'a config to lay over each case’s own, such as the next server’s')
    .option(...APP)
    .option(...ENCODING)
    .action(async (files: string[], flags: object) => (await import('./commands/check.ts')).check(files, flags))
  program
    .command('config')
    .description('print the formatter of a config, an entry script or a project’s folder')
    .argument('<path>')
    .option(...APP)
    .addOption(new Option('--to <form>').choices(['json', 'php']).default('json'))
    .option(...ENCODING)
    .action(async (file: string, flags: object) => (await import('./commands/config.ts')).config(file, flags))
  withServer(program.command('scan'))
    .description('find the wrong patterns and broken Yii translations in a project')
    .argument('[paths...]', 'files and folders (default: the working folder)')
    .addOption(new Option('--format <form>').choices(['text', 'json', 'sarif', 'github']).default('text'))
    .option('--fix', 'write the fixes that are safe, and report what is left')
    .option('--diff', 'print what --fix would write, as a patch, and write nothing')
    .option('--baseline <file>', 'report only the findings that this file lacks')
    .option('--update-baseline', 'write the findings into the baseline')
    .option('--notes', 'report notes too')
    .option('--tests', 'read tests too')
    .action(async (paths: string[], flags: { format: 'text' }) =>
      (await import('./commands/scan.ts')).scan(paths, flags, version),
    )
  addFixtures(program)
  return program
}
