/** The arguments and flags of `formatlab fixture`. */
import type { Command } from 'commander'
import { ENCODING, wholeNumber, withDashedArguments } from './flags.ts'

export function addFixtures(program: Command): void {
  withDashedArguments(program.command('fixture'))
    .description('load, unload or generate fixtures')
    .usage('[load|unload|generate] NAME... [options]')
    .argument('<names...>', 'User, "User,UserProfile", "*", or -User to leave one out')
    .option('--namespace <dir>', 'the fixtures folder (default: tests/unit/fixtures)')
    .option('--db <url>', 'sqlite:PATH, postgres://, mysql://, redis:// or mongodb:// (default: sqlite:test.sqlite)')
    .option('--append', 'keep the rows that are there')
    .option('--dry-run', 'print what would be done; it needs no database')
    .option('--globalFixtures <names>', 'loaded before the others (default: InitDb)')
    .option('--tablePrefix <prefix>', 'what % stands for in {{%user}} (default: the project’s own)')
    .option('--yes', 'go ahead on a database without "test" in its name, or overwrite a data file')
    .option('--count <n>', 'rows to generate (default: 10)', wholeNumber(0, 10_000_000))
    .option('--seed <n>', 'the same seed gives the same file (default: 1)', wholeNumber(0, 2 ** 32))
    .option('--locale <locale>', 'of generated data (default: en)')
    .option(...ENCODING)
    .action(async (names: string[], flags: object, command: Command) =>
      (await import('./commands/fixture.ts')).fixture(names, flags, command),
    )
}
