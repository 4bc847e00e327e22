<script setup lang="ts">
import { computed, ref } from 'vue'
import { findFormat, FORMATS, type Parameter } from '../../core/entries/tables.ts'
import { useSession } from '../services/session.ts'
import VirtualList from '../widgets/VirtualList.vue'
import DataCell from './DataCell.vue'
import { useData } from './store.ts'

const [session, data] = [useSession(), useData()]
const [count, seed] = [ref(100), ref(1)]
const profile = computed(() => session.server.profile)
const names = computed(() => [...new Set([...(data.source?.fixtures ?? []), ...(data.source?.templates ?? [])])].sort())
const formatOf = (column: string): { name: string; argument: string } => data.formats[`${data.name}.${column}`] ?? { name: 'raw', argument: '' }
const parameterOf = (column: string): Parameter | undefined => findFormat(profile.value, formatOf(column).name)?.parameters[0]
const hasRows = computed(() => data.source?.fixtures.includes(data.name))
</script>

<template>
  <div class="split" :aria-busy="data.isBusy">
    <aside class="card stack">
      <div class="field opening">
        <button class="button" @click="data.open('folder')">Open folder</button>
        <button class="button" @click="data.open('file')">Open data file</button>
        <button v-if="data.info?.projectFixtures" class="button" :title="data.info.projectFixtures" @click="data.open('project')">This project’s fixtures</button>
      </div>
      <h2 v-if="data.source" class="clip">{{ data.source.name }}</h2>
      <ul class="scroll names" aria-label="Fixtures">
        <li v-for="name in names" :key="name">
          <button class="pick clip" :aria-current="name === data.name" @click="data.show(name)">{{ name }}</button>
        </li>
      </ul>
    </aside>
    <section v-if="data.source" class="stack">
      <div class="row">
        <label for="database" class="label">Database</label>
        <input id="database" v-model="data.url" class="control mono grow" :placeholder="data.info?.database.label" title="A postgres://, mysql://, redis:// or mongodb:// URL" autocomplete="off" spellcheck="false" />
        <button v-if="data.info?.hasDialogs" class="button" @click="data.pickDatabase()">SQLite file…</button>
        <button class="button primary" :disabled="data.isBusy || !hasRows" @click="data.run('load', [data.name])">Load</button>
        <button class="button" :disabled="data.isBusy || !hasRows" @click="data.run('load', ['*'])">Load all</button>
        <button class="button" :disabled="data.isBusy || !hasRows" @click="data.run('unload', [data.name])">Unload</button>
        <button class="button" :disabled="data.isBusy || !hasRows" @click="data.run('unload', ['*'])">Unload all</button>
      </div>
      <ul v-if="data.warnings.length > 0" class="scroll stack warnings" tabindex="0" aria-label="Warnings of the last run">
        <li v-for="warning in data.warnings" :key="warning"><span class="badge warning">warning</span> {{ warning }}</li>
      </ul>
      <VirtualList v-if="data.grid" :key="data.name" :items="data.grid.rows" :label="`Rows of ${data.name}`" :min-width="`${7 + 10 * data.grid.columns.length}rem`">
        <template #head>
          <span class="alias heading" role="columnheader">alias</span>
          <div v-for="column in data.grid.columns" :key="column" class="field grow heading" role="columnheader">
            <span class="mono clip">{{ column }}</span>
            <select v-model="formatOf(column).name" class="control" :aria-label="`Format of ${column}`">
              <option v-for="{ name } in FORMATS[profile]" :key="name">{{ name }}</option>
            </select>
            <input v-if="parameterOf(column)" v-model="formatOf(column).argument" class="control mono" :aria-label="`Argument for ${column}`" :placeholder="parameterOf(column)!.name" spellcheck="false" />
          </div>
        </template>
        <template #default="{ item, index }">
          <span class="alias soft clip" role="cell">{{ data.grid.aliases[index] }}</span>
          <DataCell v-for="(column, i) in data.grid.columns" :key="column" :value="item[i]" :format="formatOf(column)" />
        </template>
      </VirtualList>
      <p v-else class="empty">{{ data.isBusy ? 'Reading…' : names.length > 0 ? 'No rows to show yet.' : 'This folder has no fixture classes, data/ or templates/.' }}</p>
      <div class="row">
        <p class="soft grow">{{ data.grid ? `${data.grid.rows.length} ${data.grid.rows.length === 1 ? 'row' : 'rows'}` : '' }}</p>
        <template v-if="data.source.templates.includes(data.name)">
          <label class="row label">Count<input v-model="count" type="number" min="1" class="control number" /></label>
          <label class="row label">Seed<input v-model="seed" type="number" class="control number" /></label>
          <button class="button" :disabled="data.isBusy" @click="data.generate(count, seed)">Generate</button>
        </template>
      </div>
    </section>
    <p v-else class="empty">Open a Yii fixtures folder, or a JSON, YAML, CSV or PHP data file. Pick a format for each column to see the rows as a grid on this server would print them, and load them into a database.</p>
  </div>
</template>

<style scoped>
.opening { gap: 0.4rem; }
.names { padding: 3px; }
.warnings { flex: none; max-height: 7rem; gap: 0.3rem; }
.alias { flex: none; width: 5rem; }
.heading { align-self: start; }
.heading .control { height: 1.9rem; color: var(--ink); font-weight: 400; }
.number { width: 6rem; color: var(--ink); font-size: 1rem; font-weight: 400; }
</style>
