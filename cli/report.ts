/** Prints for the commands. Results go to stdout, and everything else to stderr. */
import type { Reply, Warning } from '../core/index.ts'

/** Any control character but a line break or a tab. */
const CONTROL = /(?![\n\t])\p{Cc}/gu

/** Takes a terminal's cursor to the start of its line, and clears the line. */
export const CLEAR_LINE = '\r\x1b[K'

/** Spells out control characters, since a user's text may hold escape codes that a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(CONTROL, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Prints a line of a report on stdout. */
export const printLine = (text: string): void => console.log(printable(text))

/** Prints a line on stderr. */
export const printDiagnostic = (text: string): void => console.error(printable(text))

/**
 * Prints a result. Control characters are spelt out only for a terminal, so a program that reads the output gets the
 * exact text.
 */
export function printResult(text: string): void {
  process.stdout.write(`${process.stdout.isTTY ? printable(text) : text}\n`)
}

/** The lines that show a warning's fix. A guess is marked as such, and is followed by the other possible fixes. */
function fixLines({ fix, otherFixes = [] }: Warning): string[] {
  if (!fix) return []
  if (!fix.isGuess) return [`  fix: ${fix.title}`]
  return [`  fix: ${fix.title} (a guess)`, ...otherFixes.map(({ title }) => `  or: ${title}`)]
}

export function printWarning(warning: Warning, prefix = ''): void {
  const { severity, code, message, span } = warning
  const place = span ? ` (${span.in} ${span.start}-${span.end})` : ''
  const heading = `${prefix}${severity} [${code}]${place}: ${message}`
  printDiagnostic([heading, ...fixLines(warning)].join('\n'))
}

/** Prints the result or the error, and then the advice. An error makes the exit code 1. */
export function printReply({ result, error, warnings }: Reply): void {
  if (error) {
    printDiagnostic(`formatlab: ${error.message} [${error.code}]`)
    process.exitCode = 1
  } else {
    printResult(String(result))
  }
  for (const warning of warnings) printWarning(warning)
}
