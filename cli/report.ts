import type { Reply, Warning } from '../core/index.ts'

/** A user's text may hold escape codes, which a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** A program that reads a result gets it as it is. Only a terminal is kept from its escape codes. */
export function printResult(text: string): void {
  process.stdout.write(`${process.stdout.isTTY ? printable(text) : text}\n`)
}

/** A guess is said to be one, and the other readings follow it. */
function fixLines({ fix, otherFixes = [] }: Warning): string {
  if (!fix) return ''
  if (!fix.isGuess) return `\n  fix: ${fix.title}`
  return [`\n  fix: ${fix.title} (a guess)`, ...otherFixes.map(({ title }) => `\n  or: ${title}`)].join('')
}

export function printWarning(warning: Warning, about = ''): void {
  const { severity, code, message, span } = warning
  const place = span ? ` (${span.in} ${span.start}-${span.end})` : ''
  console.error(printable(`${about}${severity} [${code}]${place}: ${message}${fixLines(warning)}`))
}

/** The result goes to stdout, and everything else to stderr. */
export function printReply({ result, error, warnings }: Reply): void {
  if (error) {
    console.error(printable(`formatlab: ${error.message} [${error.code}]`))
    process.exitCode = 1
  } else printResult(String(result))
  for (const warning of warnings) printWarning(warning)
}
