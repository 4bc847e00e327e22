/** `formatlab server`: prints a project's or an image's server as JSON on stdout, and where each fact came from on stderr. */
import { asOneLine } from '../../core/entries/findings.ts'
import { readServer } from '../../core/entries/servers.ts'
import { printDiagnostic } from '../report.ts'

export async function server(name: string, { intl }: { intl?: boolean }): Promise<void> {
  const { server: facts, sources, files, notes, unsupported } = await readServer(name, { addIntl: intl })
  console.log(JSON.stringify(facts))

  const values: Record<string, unknown> = { ...facts }
  const lines = Object.entries(sources).map(([fact, source]) => `${fact} ${values[fact]}: ${source}`)
  if (files.length > 0) lines.unshift(`Read ${files.join(', ')}.`)
  if (lines.length === 0) {
    lines.push('Nothing there tells of a PHP server. Of a Dockerfile, only the last stage counts.')
  }
  lines.push(...notes)
  if (unsupported) lines.push(unsupported)
  for (const line of lines) printDiagnostic(asOneLine(line))
}
