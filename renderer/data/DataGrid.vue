<script setup lang="ts">
/** The rows of the shown fixture, with a format to choose above each column. */
import { computed } from 'vue'
import { findFormat, FORMATS, type Parameter } from '../../core/entries/tables.ts'
import type { DataRows } from '../../electron/contract.ts'
import { useSession } from '../services/session.ts'
import VirtualList from '../widgets/VirtualList.vue'
import DataCell from './DataCell.vue'
import { useData, type ColumnFormat } from './store.ts'

const ALIAS_WIDTH_REM = 7
const COLUMN_WIDTH_REM = 10

const { grid } = defineProps<{ grid: DataRows }>()
const session = useSession()
const data = useData()
const profile = computed(() => session.server.profile)
const minWidth = computed(() => `${ALIAS_WIDTH_REM + COLUMN_WIDTH_REM * grid.columns.length}rem`)

function formatOf(column: string): ColumnFormat {
  return data.formats[`${data.fixture}.${column}`] ?? { name: 'raw', argument: '' }
}

function parameterOf(column: string): Parameter | undefined {
  return findFormat(profile.value, formatOf(column).name)?.parameters[0]
}
</script>

<template>
  <VirtualList :items="grid.rows" :label="`Rows of ${data.fixture}`" :min-width="minWidth">
    <template #head>
      <span class="alias heading" role="columnheader">alias</span>
      <div v-for="column in grid.columns" :key="column" class="field grow heading" role="columnheader">
        <span class="mono clip">{{ column }}</span>
        <select v-model="formatOf(column).name" class="control" :aria-label="`Format of ${column}`">
          <option v-for="{ name } in FORMATS[profile]" :key="name">{{ name }}</option>
        </select>
        <input v-if="parameterOf(column)" v-model="formatOf(column).argument" class="control mono" :aria-label="`Argument for ${column}`" :placeholder="parameterOf(column)!.name" spellcheck="false" />
      </div>
    </template>
    <template #default="{ item: row, index: rowIndex }">
      <span class="alias soft clip" role="cell">{{ grid.aliases[rowIndex] }}</span>
      <DataCell v-for="(column, index) in grid.columns" :key="column" :value="row[index]" :format="formatOf(column)" />
    </template>
  </VirtualList>
</template>

<style scoped>
.alias { flex: none; width: 5rem; }
.heading { align-self: start; }
.heading .control { height: 1.9rem; color: var(--ink); font-weight: 400; }
</style>
