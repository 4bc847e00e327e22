<script setup lang="ts">
/** The buttons that add values, and the table once there is one. Its code is loaded when it is first needed. */
import { computed, defineAsyncComponent, ref, useTemplateRef, watch } from 'vue'
import { hasTable } from '../../case/table.ts'
import { useSession } from '../../services/session.ts'

const ValuesTable = defineAsyncComponent(() => import('./ValuesTable.vue'))

const session = useSession()
const isOpen = computed(() => hasTable(session.draft))
const addButton = useTemplateRef('addButton')
/** The table draws its summary and its own buttons here. */
const tools = ref<HTMLElement>()

async function run(action: 'add' | 'addAwkward'): Promise<void> {
  const { useValues } = await import('./store.ts')
  await useValues()[action]()
}

// The focus would be lost with the table, if it was there.
watch(
  isOpen,
  () => {
    if (!isOpen.value && document.activeElement === document.body) addButton.value?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="field panel">
    <div class="row wrap buttons">
      <button
        ref="addButton"
        class="button small quiet"
        title="Try several values at once. You can also paste a column"
        @click="run('add')"
      >
        Add value
      </button>
      <button class="button small quiet" title="Add the values that break such a case" @click="run('addAwkward')">
        Awkward values
      </button>
      <div ref="tools" class="row tools" />
    </div>
    <ValuesTable v-if="isOpen && tools" :tools="tools" />
  </div>
</template>

<style scoped>
.panel {
  gap: 0.3rem;
}
.buttons {
  gap: 0.25rem;
}
/* The buttons stand close above the result, so that with one value they cost little room. */
.buttons:last-child {
  margin-bottom: -0.4rem;
}
.buttons :deep(:focus-visible) {
  outline-offset: -2px;
}
.tools {
  gap: 0.25rem;
  margin-inline-start: auto;
}
</style>
