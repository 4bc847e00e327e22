/** The little Markdown that the generated parts of the manual need. */

export const code = (text: string): string => (text ? `\`${text}\`` : '')

function tableRow(cells: string[]): string {
  const escaped = cells.map((cell) => cell.replaceAll('|', '\\|'))
  return `| ${escaped.join(' | ')} |`
}

export function table(header: string[], rows: string[][]): string {
  const rule = header.map(() => '---')
  return [header, rule, ...rows].map(tableRow).join('\n')
}
