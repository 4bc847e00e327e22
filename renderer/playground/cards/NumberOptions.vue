<script setup lang="ts">
/** The options of a number format as controls. Their JSON in the form above is the one source of both. */
import { computed } from 'vue'
import { isRecord } from '../../../core/entries/basics.ts'
import { visibleJson } from '../../../core/entries/config.ts'
import { NAMED_VALUES } from '../../../core/entries/tables.ts'
import { useNotices } from '../../services/notices.ts'
import { useSession } from '../../services/session.ts'

type Source = 'options' | 'textOptions' | 'symbols'

interface Control {
  label: string
  source: Source
  name: string
  choices?: Record<string, string | number>
}

const ROUNDING = [
  'Up to the ceiling',
  'Down to the floor',
  'Towards zero',
  'Away from zero',
  'Half to even',
  'Half down',
  'Half up',
]
const controls = (source: Source, names: Record<string, string>): Control[] =>
  Object.entries(names).map(([label, name]) => ({ label, source, name }))
const CONTROLS: Control[] = [
  {
    label: 'Rounding mode',
    source: 'options',
    name: 'ROUNDING_MODE',
    choices: Object.fromEntries(ROUNDING.map((label, index) => [label, NAMED_VALUES.ROUNDING_MODE![index]!])),
  },
  { label: 'Grouping', source: 'options', name: 'GROUPING_USED', choices: { On: 1, Off: 0 } },
  ...controls('options', {
    'Least decimals': 'MIN_FRACTION_DIGITS',
    'Most decimals': 'MAX_FRACTION_DIGITS',
    'Least digits': 'MIN_INTEGER_DIGITS',
  }),
  ...controls('textOptions', {
    Prefix: 'POSITIVE_PREFIX',
    Suffix: 'POSITIVE_SUFFIX',
    'Negative prefix': 'NEGATIVE_PREFIX',
    'Negative suffix': 'NEGATIVE_SUFFIX',
  }),
]

const session = useSession()
const all = computed(() => {
  const isMoney = session.draft.kind === 'currency'
  const symbols = isMoney
    ? {
        'Decimal mark': 'MONETARY_SEPARATOR_SYMBOL',
        'Group mark': 'MONETARY_GROUPING_SEPARATOR_SYMBOL',
        'Currency sign': 'CURRENCY_SYMBOL',
      }
    : {
        'Decimal mark': 'DECIMAL_SEPARATOR_SYMBOL',
        'Group mark': 'GROUPING_SEPARATOR_SYMBOL',
        'Minus sign': 'MINUS_SIGN_SYMBOL',
      }
  return [...CONTROLS, ...controls('symbols', symbols as never)]
})

/** `undefined` while the JSON is half typed, so that a control cannot overwrite it. */
function valuesOf(source: Source): Record<string, unknown> | undefined {
  if (source === 'symbols') return (session.config.profile !== 'classic' && session.config.numberFormatterSymbols) || {}
  try {
    const json: unknown = JSON.parse(session.draft.args[source] || '{}')
    return isRecord(json) ? json : undefined
  } catch {
    return undefined
  }
}

function textOf({ source, name }: Control): string {
  const value = valuesOf(source)?.[name] ?? ''
  if (name === 'ROUNDING_MODE' && typeof value === 'number') return NAMED_VALUES.ROUNDING_MODE![value] ?? ''
  return String(typeof value === 'boolean' ? Number(value) : value)
}

const set = useNotices().guarded(({ source, name }: Control, event: Event) => {
  const text = (event.target as HTMLInputElement).value
  const values = { ...valuesOf(source), [name]: source === 'options' && /^\d/.test(text) ? Number(text) : text }
  if (text === '') delete values[name]
  const isEmpty = Object.keys(values).length === 0
  if (source === 'symbols') session.setProperties({ numberFormatterSymbols: isEmpty ? undefined : values })
  else session.draft.args[source] = isEmpty ? '' : visibleJson(values)
})
</script>

<template>
  <section class="card options" aria-label="Number options">
    <div v-for="control in all" :key="control.label" class="field">
      <label :for="`option-${control.name}`" class="label clip" :title="control.name">{{ control.label }}</label>
      <select
        v-if="control.choices"
        :id="`option-${control.name}`"
        class="control"
        :value="textOf(control)"
        :disabled="!valuesOf(control.source)"
        @change="set(control, $event)"
      >
        <option value="">As usual</option>
        <option v-for="(value, label) in control.choices" :key="label" :value="String(value)">{{ label }}</option>
      </select>
      <input
        v-else
        :id="`option-${control.name}`"
        class="control mono"
        :type="control.source === 'options' ? 'number' : 'text'"
        min="0"
        :value="textOf(control)"
        :disabled="!valuesOf(control.source)"
        spellcheck="false"
        autocomplete="off"
        @input="set(control, $event)"
      />
    </div>
  </section>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
  gap: 0.5rem 0.6rem;
}
.control {
  height: 1.95rem;
}
</style>
