<script setup lang="ts">
import { computed, ref } from 'vue'
import TaskBar from '../frame/TaskBar.vue'
import DataGrid from './DataGrid.vue'
import { useData } from './store.ts'

const data = useData()
const count = ref(100)
const seed = ref(1)

/** A template may have no rows yet, so its name is listed too. */
const names = computed(() => {
  const { fixtures = [], templates = [] } = data.source ?? {}
  return [...new Set([...fixtures, ...templates])].sort()
})
const canRun = computed(() => !data.isBusy && data.source?.fixtures.includes(data.fixture))
/** While slow work is running, the fixture that it is about stays in view. */
const isLocked = computed(() => data.task.progress !== undefined)

const placeholder = computed(() => {
  if (data.isBusy) return 'Reading…'
  return names.value.length > 0 ? 'No rows to show yet.' : 'This folder has no fixture classes, data/ or templates/.'
})

const rowCount = computed(() => {
  if (!data.grid) return ''
  const { rows, total } = data.grid
  if (rows.length < total) return `The first ${rows.length} of ${total} rows`
  return total === 1 ? '1 row' : `${total} rows`
})
</script>

<template>
  <div class="split" :aria-busy="data.isBusy">
    <aside class="card stack">
      <div class="field opening">
        <button class="button" :disabled="isLocked" @click="data.pick('folder')">Open folder</button>
        <button class="button" :disabled="isLocked" @click="data.pick('file')">Open data file</button>
        <button v-if="data.info?.projectFixtures" class="button" :disabled="isLocked" :title="data.info.projectFixtures" @click="data.openProjectFixtures()">This project’s fixtures</button>
      </div>
      <h2 v-if="data.source" class="clip">{{ data.source.name }}</h2>
      <ul class="scroll names" aria-label="Fixtures">
        <li v-for="name in names" :key="name">
          <button class="pick clip" :disabled="isLocked" :aria-current="name === data.fixture" @click="data.show(name)">{{ name }}</button>
        </li>
      </ul>
    </aside>
    <section class="stack">
      <div v-if="data.source" class="row">
        <label for="database" class="label">Database</label>
        <input id="database" v-model="data.url" class="control mono grow" :placeholder="data.info?.database.label" title="A postgres://, mysql://, redis:// or mongodb:// URL" autocomplete="off" spellcheck="false" />
        <button v-if="data.info?.hasDialogs" class="button" :disabled="isLocked" @click="data.pickDatabase()">SQLite file…</button>
        <button class="button primary" :disabled="!canRun" @click="data.run('load', [data.fixture])">Load</button>
        <button class="button" :disabled="!canRun" @click="data.run('load', ['*'])">Load all</button>
        <button class="button" :disabled="!canRun" @click="data.run('unload', [data.fixture])">Unload</button>
        <button class="button" :disabled="!canRun" @click="data.run('unload', ['*'])">Unload all</button>
      </div>
      <TaskBar :task="data.task" />
      <p v-if="data.cancellation" class="cancellation" role="status"><span class="badge warning">cancelled</span> {{ data.cancellation }}</p>
      <template v-if="data.source">
        <ul v-if="data.warnings.length > 0" class="scroll stack warnings" tabindex="0" aria-label="Warnings of the last run">
          <li v-for="warning in data.warnings" :key="warning"><span class="badge warning">warning</span> {{ warning }}</li>
        </ul>
        <DataGrid v-if="data.grid" :key="data.fixture" :grid="data.grid" />
        <p v-else class="empty">{{ placeholder }}</p>
        <div class="row">
          <p class="soft grow">{{ rowCount }}</p>
          <template v-if="data.source.templates.includes(data.fixture)">
            <label class="row label">Count<input v-model="count" type="number" min="1" class="control number" /></label>
            <label class="row label">Seed<input v-model="seed" type="number" class="control number" /></label>
            <button class="button" :disabled="data.isBusy" @click="data.generate(count, seed)">Generate</button>
          </template>
        </div>
      </template>
      <p v-else class="empty">Open a Yii fixtures folder, or a JSON, YAML, CSV or PHP data file. Pick a format for each column to see the rows as a grid on this server would print them, and load them into a database.</p>
    </section>
  </div>
</template>

<style scoped>
.opening { gap: 0.4rem; }
.names { padding: 3px; }
.warnings { flex: none; max-height: 7rem; gap: 0.3rem; }
.cancellation { overflow-wrap: anywhere; }
.number { width: 6rem; color: var(--ink); font-size: 1rem; font-weight: 400; }
</style>
