<script setup lang="ts">
/** The properties of the config as a form that can be searched: first the changed ones, and then the rest by task. */
import { computed, ref, shallowRef, watch } from 'vue'
import { propertiesOf } from '../../core/entries/config.ts'
import type { Config, Reply } from '../../core/index.ts'
import { engine } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import PropertyField from './PropertyField.vue'
import { sampleCase } from './samples.ts'
import { changedProperties, groupProperties } from './tasks.ts'

const session = useSession()

const search = ref('')
const changed = shallowRef(changedProperties(session.config))
const groups = computed(() => groupProperties(session.server.profile, changed.value, search.value))

/** The config as the last edit in this form left it. */
let editedConfig: Config | undefined

function noteEdit(): void {
  editedConfig = session.config
}

// A field must not move away while the user types in it, so only a change from outside the form sorts the fields anew.
watch(
  () => session.config,
  (config) => {
    if (config !== editedConfig) changed.value = changedProperties(config)
  },
)

async function printSamples(config: Config): Promise<Map<string, Reply | undefined>> {
  const names = propertiesOf(config.profile ?? 'yii2').map(([name]) => name)
  const cases = names.map((name) => sampleCase(name, config))
  const replies = await engine.evaluateAll(cases, { advice: true })
  return new Map(names.map((name, index) => [name, replies[index]]))
}

const samples = live(() => session.config, printSamples)
</script>

<template>
  <div class="stack">
    <input
      v-model="search"
      type="search"
      class="control search"
      aria-label="Search properties"
      placeholder="Search, such as zone or rounding"
      spellcheck="false"
    />
    <section class="stack scroll" aria-label="Properties">
      <slot />
      <section v-for="{ title, rows } in groups" :key="title" class="card fields" :aria-label="title">
        <h2>{{ title }}</h2>
        <PropertyField
          v-for="{ name, property } in rows"
          :key="name"
          :name="name"
          :property="property"
          :sample="samples?.get(name)"
          @edit="noteEdit"
        />
      </section>
      <p v-if="groups.length === 0" class="empty" role="status">No property matches “{{ search }}”.</p>
    </section>
  </div>
</template>

<style scoped>
.search {
  flex: none;
}
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr));
  gap: 1rem 1.4rem;
}
h2 {
  grid-column: 1 / -1;
  margin-bottom: -0.4rem;
}
</style>
