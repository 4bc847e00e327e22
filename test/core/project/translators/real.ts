/** Asks Debian's builds of Laravel's and Symfony's translators, of Carbon, and PHP's own `vsprintf()`. */
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { hasPhp } from '../../../differential/default-php.ts'

export interface Job {
  library: 'laravel' | 'symfony' | 'icu' | 'printf' | 'carbon'
  language: string
  text: string
  params: Record<string, string> | (string | number)[]
  /** For a plural, the counts to print it for. */
  counts?: number[]
}

const SCRIPT = fileURLToPath(new URL('real.php', import.meta.url))

const run = (jobs: Job[]) =>
  spawnSync('php', [SCRIPT], { input: JSON.stringify(jobs), encoding: 'utf8', maxBuffer: 1e8 })

export const hasLibraries = hasPhp && run([]).stdout === '[]'

const NEEDS = 'PHP 8.2 with intl, php-illuminate-translation, php-symfony-translation and php-nesbot-carbon'
if (!hasLibraries && process.env.FORMATLAB_REQUIRE_PHP) throw new Error(`${NEEDS} are required here`)
if (!hasLibraries) console.warn(`Skipping the tests against the real translators: they need ${NEEDS}.`)

/** For each job, what it prints for each of its counts. `null` means that the library threw. */
export function printReally(jobs: Job[]): (string | null)[][] {
  const { status, stdout, stderr } = run(jobs)
  if (status !== 0) throw new Error(stderr + stdout.slice(0, 1000))
  return JSON.parse(stdout)
}
