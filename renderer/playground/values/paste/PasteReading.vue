<script setup lang="ts">
/** Says how the last paste was read, and lets the user correct that. */
import { computed } from 'vue'
import { valueOf } from '../../../widgets/events.ts'
import { columnNames, fillsParamsByName, hasBlankValues } from './columns.ts'
import { usePaste } from './store.ts'

const MAX_SHOWN_LENGTH = 40

const store = usePaste()

const shown = computed(() => {
  if (!store.correctable) return undefined
  const { grid, reading, before } = store.correctable
  return {
    ...reading,
    names: columnNames(grid, reading.hasHeader),
    firstLine: grid.lines[0]!.join(', ').slice(0, MAX_SHOWN_LENGTH),
    hasBlanks: hasBlankValues(grid, reading, before),
    isByName: fillsParamsByName(grid, reading, before),
  }
})

function chooseExpected(event: Event): void {
  const chosen = valueOf(event)
  void store.correct({ expectedColumn: chosen === '' ? undefined : Number(chosen) })
}
</script>

<template>
  <div v-if="shown" class="row wrap reading" role="group" aria-label="How the paste was read">
    <label class="row header">
      <input type="checkbox" :checked="shown.hasHeader" @change="store.correct({ hasHeader: !shown.hasHeader })" />
      <span class="clip"
        >Header: <span class="soft">{{ shown.firstLine }}</span></span
      >
    </label>
    <label v-if="shown.hasBlanks" class="row">
      <input
        type="checkbox"
        :checked="shown.blankIsNull"
        @change="store.correct({ blankIsNull: !shown.blankIsNull })"
      />
      Blank is NULL
    </label>
    <span v-if="shown.isByName" class="soft">Columns fill the params of their names</span>
    <label v-else-if="shown.names.length > 1" class="row">
      <span aria-hidden="true">Values from</span>
      <select
        class="control"
        aria-label="Values from"
        :value="shown.valueColumn"
        @change="store.correct({ valueColumn: Number(valueOf($event)) })"
      >
        <option v-for="(name, index) in shown.names" :key="index" :value="index">{{ name }}</option>
      </select>
    </label>
    <label v-if="shown.names.length > 1" class="row">
      <span aria-hidden="true">Expected from</span>
      <select class="control" aria-label="Expected from" :value="shown.expectedColumn ?? ''" @change="chooseExpected">
        <option value="">none</option>
        <option v-for="(name, index) in shown.names" :key="index" :value="index">{{ name }}</option>
      </select>
    </label>
    <button class="button small done" @click="store.accept()">Done</button>
  </div>
</template>

<style scoped>
.reading {
  gap: 0.25rem 0.7rem;
  padding: 0.35rem 0.6rem;
  border-radius: 9px;
  background: var(--accent-wash);
}
label {
  gap: 0.35rem;
  white-space: nowrap;
}
.header {
  flex: 1 1 5rem;
  max-width: max-content;
}
select {
  max-width: 7.5rem;
  height: 1.85rem;
  padding: 0 0.25rem;
}
.done {
  margin-inline-start: auto;
}
</style>
