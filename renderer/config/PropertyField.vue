<script setup lang="ts">
/** One property of the config. Text that does not suit it yet stays in the field, with the reason under it. */
import { computed, ref, watch } from 'vue'
import { isRecord, messageOf, own, parseJson } from '../../core/entries/basics.ts'
import { visibleJson, type ConfigKey, type Profile, type Property } from '../../core/entries/config.ts'
import { NAMED_VALUES } from '../../core/entries/tables.ts'
import { useSession } from '../services/session.ts'
import { useConfigs } from './store.ts'

const props = defineProps<{ name: ConfigKey; property: Property }>()
const [session, configs] = [useSession(), useConfigs()]
const value = computed(() => (session.config as Record<string, unknown>)[props.name])
const entries = computed(() => (isRecord(value.value) ? value.value : {}))
const isText = computed(() => props.property.schema.type === 'string')
const fault = ref('')
/** What is being typed, by the name of the entry, or '' for the property itself. */
const typed = ref<Record<string, string>>({})
watch(value, () => (fault.value = ''))

const asText = (item: unknown): string =>
  item === undefined ? '' : typeof item === 'string' ? item : visibleJson(item)
const holdsText = (key: string): boolean => /Text|Symbols|dbFormat/.test(props.name) || key === 'decimalSeparator'
const constantsOf = (key: string): readonly string[] | undefined => own(NAMED_VALUES, key)

function set(make: () => unknown): void {
  try {
    if (props.name === 'profile') session.setProfile((make() ?? 'yii2') as Profile)
    else session.setProperties({ [props.name]: make() })
    fault.value = ''
  } catch (error) {
    fault.value = messageOf(error)
  }
}

const setEntry = (key: string, make: () => unknown): void =>
  set(() => {
    const next = Object.entries({ ...entries.value, [key]: make() }).filter(([, item]) => item !== undefined)
    return next.length > 0 ? Object.fromEntries(next) : undefined
  })

function type(event: Event, key = ''): void {
  const text = (typed.value[key] = (event.target as HTMLInputElement).value)
  if (key) setEntry(key, () => (holdsText(key) || constantsOf(key) ? text : parseJson(text, key)))
  // An empty field is the default, so an empty string is typed as two quotes.
  else set(() => (text === '' ? undefined : text === '""' ? '' : isText.value ? text : parseJson(text, props.name)))
}

function add(event: Event): void {
  const select = event.target as HTMLSelectElement
  const key = select.value
  setEntry(key, () => constantsOf(key)?.at(-1) ?? (holdsText(key) ? '' : key === 'base' ? 1000 : 2))
  select.value = ''
}

const leave = (): void => void (fault.value || (typed.value = {}))
const choose = (event: Event): void =>
  set(() => props.property.choices!.find((choice) => String(choice) === (event.target as HTMLSelectElement).value))
</script>

<template>
  <div class="field">
    <label :for="`property-${name}`" class="mono" :class="{ set: value !== undefined }">{{ name }}</label>
    <select v-if="property.choices" :id="`property-${name}`" class="control" :value="asText(value)" @change="choose">
      <option value="">Default: {{ property.usual }}</option>
      <option
        v-for="choice in new Set([...property.choices, ...(value === undefined ? [] : [value])])"
        :key="String(choice)"
      >
        {{ choice }}
      </option>
    </select>
    <div v-else-if="name === 'messages'" class="row">
      <button :id="`property-${name}`" class="button grow" @click="configs.loadMessages()">
        {{ value ? `${Object.keys(entries).length} messages` : 'Load a catalogue…' }}
      </button>
      <button v-if="value" class="button" @click="set(() => undefined)">Clear</button>
    </div>
    <template v-else-if="property.names">
      <div v-for="(item, key) in entries" :key="key" class="row">
        <code class="grow clip soft" :title="key">{{ key }}</code>
        <select
          v-if="constantsOf(key)"
          class="control entry"
          :aria-label="key"
          :value="constantsOf(key)![item as number] ?? item"
          @change="type($event, key)"
        >
          <option v-for="constant in constantsOf(key)" :key="constant">{{ constant }}</option>
        </select>
        <input
          v-else
          class="control mono entry"
          :aria-label="key"
          :value="typed[key] ?? asText(item)"
          @input="type($event, key)"
          @blur="leave"
        />
        <button class="button small quiet" :aria-label="`Remove ${key}`" @click="setEntry(key, () => undefined)">
          ✕
        </button>
      </div>
      <select :id="`property-${name}`" class="control" @change="add">
        <option value="">Add…</option>
        <option v-for="key in property.names.filter((known) => !(known in entries))" :key="key">{{ key }}</option>
      </select>
    </template>
    <input
      v-else
      :id="`property-${name}`"
      class="control mono"
      :value="typed[''] ?? (value === '' ? visibleJson('') : asText(value))"
      :placeholder="property.usual"
      :aria-invalid="fault !== ''"
      spellcheck="false"
      @input="type($event)"
      @blur="leave"
    />
    <p :class="fault ? 'error' : 'soft'">{{ fault || property.means }}</p>
  </div>
</template>

<style scoped>
.set {
  color: var(--accent);
  font-weight: 700;
}
.entry {
  width: 45%;
}
p {
  font-size: 0.88rem;
}
</style>
