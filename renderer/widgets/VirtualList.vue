<script setup lang="ts" generic="T">
/** A table that renders only the rows in view, so that it can hold thousands. Every row has the same height. */
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef } from 'vue'

const props = defineProps<{ items: T[]; label: string; minWidth?: string }>()
defineSlots<{ default(props: { item: T; index: number }): unknown; head?(): unknown }>()

const ROW_HEIGHT = 34
/** ARIA counts rows from 1, and the heading is the first. */
const FIRST_ROW_INDEX = 2

const scroller = useTemplateRef('scroller')
const list = useVirtualizer(
  computed(() => ({
    count: props.items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  })),
)

function inView(): T[] {
  const items = list.value.getVirtualItems().map(({ index }) => props.items[index])
  // Just after the list has shrunk, the virtualizer may still name rows that are gone.
  return items.filter((item) => item !== undefined)
}

defineExpose({ inView })
</script>

<template>
  <div
    ref="scroller"
    class="card flush scroller"
    role="table"
    :aria-label="label"
    :aria-rowcount="items.length + 1"
    tabindex="0"
  >
    <div class="head" role="rowgroup" :style="{ minWidth }">
      <div class="row line" role="row" aria-rowindex="1"><slot name="head" /></div>
    </div>
    <div class="body" role="rowgroup" :style="{ height: `${list.getTotalSize()}px`, minWidth }">
      <div
        v-for="{ index, start } in list.getVirtualItems()"
        :key="index"
        class="row line"
        role="row"
        :aria-rowindex="index + FIRST_ROW_INDEX"
        :style="{ height: `${ROW_HEIGHT}px`, top: `${start}px` }"
      >
        <slot :item="items[index]!" :index="index" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.card.scroller {
  flex: 1 1 0;
  overflow: auto;
  contain: strict;
}
.head {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--sunk);
  color: var(--soft);
  font-weight: 600;
}
.head .line {
  padding-block: 0.4rem;
}
.body {
  position: relative;
}
.line {
  gap: 1rem;
  padding: 0 1rem;
  border-bottom: 1px solid var(--line);
}
.body .line {
  position: absolute;
  width: 100%;
}
</style>
