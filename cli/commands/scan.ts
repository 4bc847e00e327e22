import { setFlagsFromString } from 'node:v8'
import { REPORTS } from '../../core/entries/findings.ts'
import { loadScanner } from '../../core/entries/node.ts'
import { printable } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

type Flags = ServerFlags & { format: keyof typeof REPORTS; fix?: boolean; notes?: boolean; tests?: boolean }

const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`

/** The report goes to stdout, and everything else to stderr. */
export async function scan(paths: string[], flags: Flags, version: string): Promise<void> {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=40')
  const { format, fix, notes, tests } = flags
  const start = performance.now()
  let hasShown = false
  function onProgress(done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() - start < 500) return
    hasShown = true
    process.stderr.write(`\r${done} of ${total} files`)
  }
  const scanner = new (await loadScanner())({ config: await configOf(flags), fix, notes, tests, onProgress })
  const { findings, files, fixed, problems } = await scanner.run(paths.length > 0 ? paths : ['.'])
  if (hasShown) process.stderr.write('\r\x1b[K')

  for (const problem of problems) console.error(printable(`skipped ${problem}`))
  const report = REPORTS[format](findings, version)
  process.stdout.write(format === 'json' || format === 'sarif' ? report : printable(report))
  const warnings = findings.filter(({ severity }) => severity === 'warning').length
  const fixable = findings.filter((finding) => finding.fixable).length
  const tally = [
    `${counted(warnings, 'warning')}${notes ? ` and ${counted(findings.length - warnings, 'note')}` : ''} in ${counted(files, 'file')}.`,
    fix && `Fixed ${counted(fixed, 'pattern')}.`,
    fixable > 0 && `--fix mends ${fixable}.`,
  ]
  console.error((format === 'text' && report ? '\n' : '') + tally.filter(Boolean).join(' '))
  if (warnings > 0) process.exitCode = 1
}
