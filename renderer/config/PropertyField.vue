<script setup lang="ts">
/**
 * One property of the config: a list of choices, a catalogue of messages, a map of named entries, or a text field.
 * Text that does not suit the property yet stays in its field, with the reason under it.
 */
import { computed, ref, watch } from 'vue'
import { isRecord, messageOf } from '../../core/entries/basics.ts'
import type { ConfigKey, Profile, Property } from '../../core/entries/config.ts'
import type { Reply } from '../../core/index.ts'
import { useSession } from '../services/session.ts'
import { valueOf } from '../widgets/events.ts'
import ReplyText from '../widgets/ReplyText.vue'
import { constantsOf, entryValue, firstEntryValue, propertyText, propertyValue, textOf } from './property-text.ts'
import { sampleCall } from './samples.ts'
import { useConfigs } from './store.ts'
import { differsFromDefault } from './tasks.ts'

const { name, property, sample = undefined } = defineProps<{ name: ConfigKey; property: Property; sample?: Reply }>()
const emit = defineEmits<{ edit: [] }>()
const session = useSession()
const configs = useConfigs()

const id = computed(() => `property-${name}`)
const value = computed(() => (session.config as Record<string, unknown>)[name])
const isChanged = computed(() => differsFromDefault(value.value, property))
/** Without Yii's own catalogue, the sample's words may not be those that the server prints. */
const wordingDoubt = computed(() => sample?.warnings.find(({ code }) => code === 'wording-may-differ'))
const entries = computed(() => (isRecord(value.value) ? value.value : {}))
const unsetKeys = computed(() => property.names?.filter((key) => !(key in entries.value)))
/** A value that is set is listed even if it is not among the usual choices. */
const choices = computed(() => {
  const all = new Set<unknown>(property.choices)
  if (value.value !== undefined) all.add(value.value)
  return [...all]
})

const error = ref('')
/** The text of the property's own field, and of its entries' fields, while the user is typing there. */
const typedText = ref<string>()
const typedEntries = ref<Record<string, string>>({})
watch(value, () => {
  error.value = ''
})

/** Runs a change, and if it throws, shows the reason under the field. */
function tryChange(change: () => void): void {
  try {
    change()
    error.value = ''
  } catch (reason) {
    error.value = messageOf(reason)
  }
}

/** `undefined` puts the property back to its default. */
function setValue(next: unknown): void {
  if (name === 'profile') session.setProfile((next ?? 'yii2') as Profile)
  else session.setProperties({ [name]: next })
  emit('edit')
}

/** `undefined` removes the entry. Removing the last entry removes the whole property. */
function setEntry(key: string, entry: unknown): void {
  const next = { ...entries.value, [key]: entry }
  if (entry === undefined) delete next[key]
  setValue(Object.keys(next).length > 0 ? next : undefined)
}

function choose(text: string): void {
  const choice = property.choices?.find((candidate) => String(candidate) === text)
  tryChange(() => setValue(choice))
}

function typeValue(text: string): void {
  typedText.value = text
  tryChange(() => setValue(propertyValue(name, property, text)))
}

function typeEntry(key: string, text: string): void {
  typedEntries.value[key] = text
  tryChange(() => setEntry(key, entryValue(name, key, text)))
}

function addEntry(event: Event): void {
  const select = event.target as HTMLSelectElement
  const key = select.value
  tryChange(() => setEntry(key, firstEntryValue(name, key)))
  select.value = ''
}

const removeEntry = (key: string): void => tryChange(() => setEntry(key, undefined))

function reset(): void {
  tryChange(() => setValue(undefined))
  finishTyping()
  // The button goes away with the change, so the keyboard's focus moves to the field.
  document.getElementById(id.value)?.focus()
}

/** A constant may be set by its name or by its number. */
const constantName = (key: string, entry: unknown): unknown => constantsOf(key)?.[entry as number] ?? entry

/** Once the user leaves a field it shows the config's value again, unless the typed text was refused. */
function finishTyping(): void {
  if (error.value) return
  typedText.value = undefined
  typedEntries.value = {}
}
</script>

<template>
  <div class="field">
    <div class="row heading">
      <label :for="id" class="mono grow clip" :class="{ changed: isChanged }">{{ name }}</label>
      <button v-if="isChanged" class="button small quiet" :aria-label="`Reset ${name}`" @click="reset">Reset</button>
    </div>
    <select v-if="property.choices" :id="id" class="control" :value="textOf(value)" @change="choose(valueOf($event))">
      <option value="">Default: {{ property.defaultText }}</option>
      <option v-for="choice in choices" :key="String(choice)">{{ choice }}</option>
    </select>
    <div v-else-if="name === 'messages'" class="row">
      <button :id="id" class="button grow" @click="configs.loadMessages()">
        {{ value ? `${Object.keys(entries).length} messages` : 'Load a catalogue…' }}
      </button>
    </div>
    <template v-else-if="property.names">
      <div v-for="(entry, key) in entries" :key="key" class="row">
        <code class="grow clip soft" :title="key">{{ key }}</code>
        <select
          v-if="constantsOf(key)"
          class="control entry"
          :aria-label="key"
          :value="constantName(key, entry)"
          @change="typeEntry(key, valueOf($event))"
        >
          <option v-for="constant in constantsOf(key)" :key="constant">{{ constant }}</option>
        </select>
        <input
          v-else
          class="control mono entry"
          :aria-label="key"
          :value="typedEntries[key] ?? textOf(entry)"
          @input="typeEntry(key, valueOf($event))"
          @blur="finishTyping"
        />
        <button class="button small quiet" :aria-label="`Remove ${key}`" @click="removeEntry(key)">✕</button>
      </div>
      <select :id="id" class="control" @change="addEntry">
        <option value="">Add…</option>
        <option v-for="key in unsetKeys" :key="key">{{ key }}</option>
      </select>
    </template>
    <input
      v-else
      :id="id"
      class="control mono"
      :value="typedText ?? propertyText(value)"
      :placeholder="property.defaultText"
      :aria-invalid="error !== ''"
      spellcheck="false"
      @input="typeValue(valueOf($event))"
      @blur="finishTyping"
    />
    <p :class="error ? 'error' : 'soft'">{{ error || property.means }}</p>
    <p v-if="name === 'thousandSeparator'" class="soft">Type <code>""</code> for an empty one.</p>
    <div class="sample" role="group" :aria-label="`Sample of ${name}`">
      <code class="soft">{{ sampleCall(name, session.config) }}</code>
      <span><ReplyText :reply="sample" :locale="session.outputLocale()" /></span>
      <span v-if="wordingDoubt" class="badge" :title="wordingDoubt.message">Yii’s words may differ</span>
    </div>
  </div>
</template>

<style scoped>
.heading,
.heading .button {
  height: 1.4rem;
}
.changed {
  color: var(--accent);
  font-weight: 700;
}
.entry {
  width: 45%;
}
p {
  font-size: 0.88rem;
}
.sample {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.7rem;
  padding: 0.25rem 0.55rem;
  border-radius: 5px;
  background: var(--page);
  overflow-wrap: anywhere;
}
.sample code {
  font-size: 0.82rem;
}
</style>
