/** The arguments and flags of `formatlab fixture`. */
import { InvalidArgumentError, type Command } from 'commander'
import { encodingOption, wholeNumber, withDashedArguments } from './flags.ts'

/**
 * Yii's short flags. They are not declared to Commander, which would then read `-news` as `-n ews`, although it means
 * "leave out the fixture news".
 */
const SHORT_FLAGS: Record<string, string> = { n: 'namespace', g: 'globalFixtures' }

/** One of the short flags, alone or with its value after `=`. */
const SHORT_FLAG = /^-([ng])(?:=(.*))?$/s

const MAX_ROWS = 10_000_000
const MAX_SEED = 2 ** 32

function yesOrNo(text: string): boolean {
  if (!/^(0|1|true|false)$/.test(text)) throw new InvalidArgumentError('It must be 0 or 1.')
  return text === '1' || text === 'true'
}

/** Separates the short flags, such as `-n app\fixtures` or `-n=app\fixtures`, from the names of fixtures. */
function withShortFlags(args: string[], command: Command): { names: string[]; flags: Record<string, string> } {
  const names: string[] = []
  const flags: Record<string, string> = {}
  const rest = [...args]
  while (rest.length > 0) {
    const arg = rest.shift()!
    const [, letter, attached] = SHORT_FLAG.exec(arg) ?? []
    if (letter === undefined) {
      names.push(arg)
      continue
    }
    const value = attached ?? rest.shift()
    if (value === undefined) command.error(`error: -${letter} needs a value`)
    flags[SHORT_FLAGS[letter]!] = value
  }
  return { names, flags }
}

export function addFixtures(program: Command): void {
  withDashedArguments(program.command('fixture'))
    .aliases(['fixture/load', 'fixture/unload', 'fixture/generate'])
    .description('load, unload or generate fixtures')
    .usage('[load|unload|generate] NAME... [options]')
    .argument('<names...>', 'User, "User,UserProfile", "*", or -User to leave one out')
    .option(
      '--namespace <dir>',
      'or -n: the fixtures folder, or its namespace (default: the project’s own, or tests/unit/fixtures)',
    )
    .option('--db <url>', 'sqlite:PATH, postgres://, mysql://, redis:// or mongodb:// (default: sqlite:test.sqlite)')
    .option('--append', 'keep the rows that are there')
    .option('--dry-run', 'print what would be done; it needs no database')
    .option('--globalFixtures <names>', 'or -g: loaded before the others (default: the project’s own, or InitDb)')
    .option('--tablePrefix <prefix>', 'what % stands for in {{%user}} (default: the project’s own)')
    .option('--schema <names>', 'PostgreSQL’s search path (default: the project’s own)')
    .option('--connection <names>', 'the project’s components that the database stands for (default: db)')
    .option('--allow-orphans', 'load fixtures whose rows contradict each other’s foreign keys')
    .option('--allow-any-database', 'go ahead on a database without "test" in its name')
    .option('--yes', 'that too, and go ahead on a guess, or overwrite a data file')
    .option('--interactive <0|1>', 'with 0, refuse where a terminal would be asked', yesOrNo)
    .option('--count <n>', 'rows to generate (default: 10)', wholeNumber(0, MAX_ROWS))
    .option('--seed <n>', 'the same seed gives the same file (default: 1)', wholeNumber(0, MAX_SEED))
    .option('--locale <locale>', 'of generated data (default: en)')
    .addOption(encodingOption())
    .action(async (args: string[], longFlags: object, command: Command) => {
      const { names, flags } = withShortFlags(args, command)
      // Yii writes the action into the command's name, as `fixture/unload`.
      const action = program.args[0]!.split('/').slice(1)
      const { fixture } = await import('./commands/fixture.ts')
      await fixture([...action, ...names], { ...flags, ...longFlags }, command)
    })
}
