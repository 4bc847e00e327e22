import type { Reply, Warning } from '../core/index.ts'

/** A user's text may hold escape codes, which a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)

export function printWarning({ severity, code, message, span, fix }: Warning, about = ''): void {
  const place = span ? ` (${span.in} ${span.start}-${span.end})` : ''
  console.error(printable(`${about}${severity} [${code}]${place}: ${message}${fix ? `\n  fix: ${fix.title}` : ''}`))
}

/** The result goes to stdout, and everything else to stderr. */
export function printReply({ result, error, warnings }: Reply): void {
  if (error) {
    console.error(printable(`formatlab: ${error.message} [${error.code}]`))
    process.exitCode = 1
  } else process.stdout.write(`${String(result)}\n`)
  for (const warning of warnings) printWarning(warning)
}
