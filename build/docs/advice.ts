/** The manual's page of advice: a section for each rule, with what Formatlab really says about the rule's example. */
import { RULES } from '../../core/advice/advise.ts'
import { visibleJson } from '../../core/config/export.ts'
import { evaluate } from '../../core/index.ts'
import { code } from './markdown.ts'

type Rule = (typeof RULES)[number]

const isAboutMessages = (rule: Rule): boolean => rule.example.op === 'message'

async function sectionOf(rule: Rule): Promise<string> {
  const { result, warnings } = await evaluate(rule.example)
  const warning = warnings.find((some) => some.code === rule.code)
  if (!warning) throw new Error(`The example of ${rule.code} does not get that advice`)

  const kind = isAboutMessages(rule) ? `${rule.severity}, in messages` : rule.severity
  const expectation = result === undefined ? { throws: true } : { expect: result }
  const checkedCase = visibleJson({ ...rule.example, ...expectation })
  const fixLine = warning.fix ? `\n>\n> Fix: ${warning.fix.title}` : ''
  return [
    `### ${code(rule.code)} (${kind})`,
    rule.description,
    ['```jsonl', checkedCase, '```'].join('\n'),
    `> ${warning.message}${fixLine}`,
  ].join('\n\n')
}

export async function adviceSections(): Promise<string> {
  const rules = [...RULES.filter((rule) => !isAboutMessages(rule)), ...RULES.filter(isAboutMessages)]
  const sections = await Promise.all(rules.map(sectionOf))
  return sections.join('\n\n')
}
