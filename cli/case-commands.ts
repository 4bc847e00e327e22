/** The arguments and flags of the commands that answer one case. There is a command for each op. */
import type { Command } from 'commander'
import { DIALECT_NAMES } from '../core/entries/tables.ts'
import { choiceArgument, choiceOption, withDashedArguments, withReleaseFlags, withServerFlags } from './flags.ts'

const PLAIN_DIALECTS = ['php', 'icu', 'icu-number']

function withFormatArguments(command: Command): Command {
  return withServerFlags(command)
    .argument('<value>')
    .argument('<name>', 'a format, such as date, decimal or currency')
    .argument('[args...]', 'its arguments; null skips one, and options are JSON or a PHP array')
    .option('--messages <file>', 'a Yii messages/xx/yii.php catalogue')
    .option('--json-value', 'read the value as JSON, to pass null, false or a float')
}

function addFormatAndUnformat(program: Command): void {
  withFormatArguments(program.command('format'))
    .description('print one value')
    .action(async (text: string, name: string, args: string[], flags: object) => {
      const { format } = await import('./commands/format.ts')
      await format({ text, name, args }, flags)
    })
  withFormatArguments(program.command('unformat'))
    .description('read printed text back')
    .action(async (text: string, name: string, args: string[], flags: object) => {
      const { unformat } = await import('./commands/format.ts')
      await unformat({ text, name, args }, flags)
    })
}

function addRenderAndParse(program: Command): void {
  withServerFlags(program.command('render'))
    .description('print a value as date(), DateInterval, IntlDateFormatter or NumberFormatter does')
    .argument('<value>')
    .argument('<pattern>')
    .addOption(choiceOption('--dialect <name>', [...PLAIN_DIALECTS, 'interval'], '(default: guessed)'))
    .action(async (value: string, pattern: string, flags: object) => {
      const { plain } = await import('./commands/plain.ts')
      await plain({ op: 'render', value, pattern }, flags)
    })
  withServerFlags(program.command('parse'))
    .description('read text as createFromFormat(), IntlDateFormatter or NumberFormatter does')
    .argument('<text>')
    .argument('<pattern>')
    .addOption(choiceOption('--dialect <name>', PLAIN_DIALECTS, '(default: guessed)'))
    .option('--lenient', 'as an IntlDateFormatter comes: it carries over, and ignores what is left')
    .action(async (value: string, pattern: string, flags: object) => {
      const { plain } = await import('./commands/plain.ts')
      await plain({ op: 'parse', value, pattern }, flags)
    })
}

function addInfer(program: Command): void {
  withServerFlags(program.command('infer'), 'found from the examples')
    .description('find the patterns that print some examples')
    .argument('<examples...>')
    .addOption(choiceOption('--dialect <name>', PLAIN_DIALECTS, '(default: found from the examples)'))
    .option('--value <value>', 'what the first example shows, if that is known')
    .action(async (examples: string[], flags: object) => {
      const { infer } = await import('./commands/infer.ts')
      await infer(examples, flags)
    })
}

function addMessage(program: Command): void {
  withServerFlags(program.command('message'))
    .description('print a message as Yii::t() does')
    .argument('<pattern>')
    .argument('[params]', 'a JSON object or list, or a PHP array')
    .option('--source <message>', 'the untranslated message, to check the translation against')
    .action(async (pattern: string, params: string | undefined, flags: object) => {
      const { message } = await import('./commands/message.ts')
      await message(pattern, params, flags)
    })
}

function addValidate(program: Command): void {
  withServerFlags(program.command('validate'))
    .description('check text as Yii’s DateValidator does')
    .argument('<text>')
    .addArgument(choiceArgument('<type>', ['date', 'time', 'datetime']))
    .argument('[pattern]', 'ICU, php:… or a style (default: the config’s)')
    .option('--strict', 'with strictDateFormat')
    .action(async (text: string, type: string, pattern: string | undefined, flags: object) => {
      const { validate } = await import('./commands/validate.ts')
      await validate({ text, type, pattern }, flags)
    })
}

function addConvert(program: Command): void {
  withReleaseFlags(withDashedArguments(program.command('convert')))
    .description('convert a date pattern from one dialect to another')
    .argument('<pattern>')
    .addOption(choiceOption('--from <dialect>', DIALECT_NAMES, '(default: guessed)'))
    .addOption(choiceOption('--to <dialect>', DIALECT_NAMES, '(default: every one)'))
    .addOption(choiceOption('--like <profile>', ['yii2'], 'use Yii’s own lossy table'))
    .option('--locale <locale>', 'whose patterns Carbon’s macros and Yii’s styles stand for (default: en-US)')
    .action(async (pattern: string, flags: object) => {
      const { convert } = await import('./commands/convert.ts')
      await convert(pattern, flags)
    })
}

export function addCaseCommands(program: Command): void {
  addFormatAndUnformat(program)
  addRenderAndParse(program)
  addInfer(program)
  addMessage(program)
  addValidate(program)
  addConvert(program)
}
