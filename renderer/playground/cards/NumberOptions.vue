<script setup lang="ts">
/** The options of a number format as controls. They hold no state, but read and write the JSON in the form above. */
import { computed } from 'vue'
import { isRecord } from '../../../core/entries/basics.ts'
import { visibleJson } from '../../../core/entries/config.ts'
import { useNotices } from '../../services/notices.ts'
import { useSession } from '../../services/session.ts'
import { valueOf } from '../../widgets/events.ts'
import { controlsFor, controlText, controlValue, type NumberControl, type Source } from './number-controls.ts'

type Values = Record<string, unknown>

const session = useSession()
const controls = computed(() => controlsFor(session.draft.kind))

/** Gives `undefined` while the JSON is half typed. Its controls are then disabled, so that they cannot overwrite it. */
function read(source: Source): Values | undefined {
  if (source === 'symbols') {
    const { config } = session
    return config.profile === 'classic' ? {} : (config.numberFormatterSymbols ?? {})
  }
  try {
    const json: unknown = JSON.parse(session.draft.args[source] || '{}')
    return isRecord(json) ? json : undefined
  } catch {
    return undefined
  }
}

function write(source: Source, values: Values): void {
  const isEmpty = Object.keys(values).length === 0
  if (source === 'symbols') session.setProperties({ numberFormatterSymbols: isEmpty ? undefined : values })
  else session.draft.args[source] = isEmpty ? '' : visibleJson(values)
}

const textOf = (control: NumberControl): string => controlText(control, read(control.source)?.[control.name])

const setOption = useNotices().guarded((control: NumberControl, text: string) => {
  const values = { ...read(control.source) }
  if (text === '') delete values[control.name]
  else values[control.name] = controlValue(control, text)
  write(control.source, values)
})
</script>

<template>
  <section class="card options" aria-label="Number options">
    <div v-for="control in controls" :key="control.label" class="field">
      <label :for="`option-${control.name}`" class="label clip" :title="control.name">{{ control.label }}</label>
      <select
        v-if="control.choices"
        :id="`option-${control.name}`"
        class="control"
        :value="textOf(control)"
        :disabled="!read(control.source)"
        @change="setOption(control, valueOf($event))"
      >
        <option value="">As usual</option>
        <option v-for="(value, label) in control.choices" :key="label" :value="value">{{ label }}</option>
      </select>
      <input
        v-else
        :id="`option-${control.name}`"
        class="control mono"
        :type="control.source === 'options' ? 'number' : 'text'"
        min="0"
        :value="textOf(control)"
        :disabled="!read(control.source)"
        spellcheck="false"
        autocomplete="off"
        @input="setOption(control, valueOf($event))"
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
