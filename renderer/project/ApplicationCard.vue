<script setup lang="ts">
import { computed } from 'vue'
import { visibleJson } from '../../core/entries/config.ts'
import type { ProjectView } from '../../electron/contract.ts'
import { engine } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useProject } from './store.ts'

const { application } = defineProps<{ application: ProjectView['applications'][number] }>()
const project = useProject()
const advice = live(
  () => application.config,
  (config) => engine.reviewConfig(config),
)

/** Where the project sets a property, such as `config/web.php:12`. */
function placeOf(key: string): string {
  const { file = '', line } = application.places?.[key] ?? {}
  return line ? `${file}:${line}` : file
}

/** A catalogue is too long to show, so it is only counted. */
function textOf(key: string, value: unknown): string {
  return key === 'messages' ? `${Object.keys(value as object).length} of Yii’s own words` : visibleJson(value)
}

const settings = computed(() =>
  Object.entries(application.config ?? {}).map(([key, value]) => ({
    key,
    text: textOf(key, value),
    place: placeOf(key),
  })),
)
</script>

<template>
  <section class="card flush lines" :aria-label="application.name">
    <div class="row">
      <h2>{{ application.name }}</h2>
      <span class="mono soft clip grow">{{ application.file }}</span>
      <button
        v-if="application.config"
        class="button primary"
        @click="project.useConfig(application.name, application.config)"
      >
        Use this config
      </button>
    </div>
    <p v-if="application.error" class="error">{{ application.error }}</p>
    <p v-else-if="settings.length === 0" class="soft">It sets nothing, so the formatter has Yii’s defaults.</p>
    <div v-else>
      <table :aria-label="`Settings of ${application.name}`">
        <tr v-for="{ key, text, place } in settings" :key="key">
          <th scope="row">{{ key }}</th>
          <td class="mono">
            <bdi>{{ text }}</bdi>
          </td>
          <td class="soft place">{{ place }}</td>
        </tr>
      </table>
    </div>
    <p v-for="{ key, warning } in application.config ? advice : []" :key="key + warning.code" class="advice">
      <span class="badge warning">{{ key }}: {{ warning.code }}</span> {{ warning.message }}
    </p>
    <p v-for="text in application.warnings" :key="text" class="soft"><span class="badge">note</span> {{ text }}</p>
  </section>
</template>

<style scoped>
section {
  overflow-wrap: anywhere;
}
h2 {
  color: inherit;
  font-size: 1.1rem;
  letter-spacing: 0;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 0.15rem 0.8rem 0.15rem 0;
  text-align: start;
  vertical-align: baseline;
}
th {
  width: 1%;
  font-weight: 500;
  white-space: nowrap;
}
.place {
  padding-inline-end: 0;
  text-align: end;
  font-size: 0.92rem;
}
.advice {
  box-shadow: inset 3px 0 0 var(--warn);
}
</style>
