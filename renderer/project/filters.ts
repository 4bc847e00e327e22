/** Narrows the findings of a scan to one language and one code. */
import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { ListedFinding } from '../../electron/contract.ts'

/** The value of a filter that lets everything through. */
export const ANY = ''

/** Stands for the language of a finding in code, which has none. No language's name has a space in it. */
const NO_LANGUAGE = 'no language'

export interface Choice {
  value: string
  /** How many findings it shows, together with the other filter. */
  count: number
}

export interface Filter {
  chosen: Ref<string>
  choices: ComputedRef<Choice[]>
}

type ValueOf = (finding: ListedFinding) => string

const languageOf: ValueOf = ({ language }) => language ?? NO_LANGUAGE
const codeOf: ValueOf = ({ code }) => code

const having = (findings: ListedFinding[], valueOf: ValueOf, chosen: string): ListedFinding[] =>
  chosen === ANY ? findings : findings.filter((finding) => valueOf(finding) === chosen)

/** Lists every value of `all`, so that the choices stay in place while the other filter changes their counts. */
function choicesOf(all: ListedFinding[], counted: ListedFinding[], valueOf: ValueOf): Choice[] {
  const counts = new Map(all.map((finding) => [valueOf(finding), 0]))
  for (const value of counted.map(valueOf)) counts.set(value, counts.get(value)! + 1)
  const choices = [...counts].map(([value, count]) => ({ value, count }))
  const isLast = ({ value }: Choice): number => Number(value === NO_LANGUAGE)
  return choices.sort((a, b) => isLast(a) - isLast(b) || a.value.localeCompare(b.value, 'en'))
}

/** Lets a filter go once its last finding has been mended, or another project has been opened. */
function filterOf(chosen: Ref<string>, choices: ComputedRef<Choice[]>): Filter {
  watch(choices, (current) => {
    if (!current.some(({ value }) => value === chosen.value)) chosen.value = ANY
  })
  return { chosen, choices }
}

export function useFilters(all: Ref<ListedFinding[]>): {
  language: Filter
  code: Filter
  shown: ComputedRef<ListedFinding[]>
} {
  const language = ref(ANY)
  const code = ref(ANY)
  const inLanguage = computed(() => having(all.value, languageOf, language.value))
  const withCode = computed(() => having(all.value, codeOf, code.value))
  const languages = computed(() => choicesOf(all.value, withCode.value, languageOf))
  const codes = computed(() => choicesOf(all.value, inLanguage.value, codeOf))
  return {
    language: filterOf(language, languages),
    code: filterOf(code, codes),
    shown: computed(() => having(inLanguage.value, codeOf, code.value)),
  }
}
