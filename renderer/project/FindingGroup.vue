<script setup lang="ts">
/** Findings that say the same of the same pattern: the advice once, and then a row for each place. */
import { computed, ref } from 'vue'
import { remedyOf } from '../../core/entries/findings.ts'
import type { ListedFinding } from '../../electron/contract.ts'
import { desktop } from '../services/bridge.ts'
import { useSession } from '../services/session.ts'
import { useScan } from './scan.ts'

const PLACES_AT_FIRST = 3

const { findings } = defineProps<{ findings: ListedFinding[] }>()
const session = useSession()
const scan = useScan()
const showsAll = ref(false)
const first = computed(() => findings[0]!)
const places = computed(() => (showsAll.value ? findings : findings.slice(0, PLACES_AT_FIRST)))
</script>

<template>
  <button class="pick advice" title="Open in the Playground" @click="session.open(first.case)">
    <span class="row">
      <code class="clip pattern">
        <bdi>{{ first.pattern }}</bdi>
      </code>
      <span class="badge bad">{{ first.code }}</span>
    </span>
    <span>{{ first.message }}</span>
    <span v-for="line in remedyOf(first)" :key="line" class="soft clip" :title="line">{{ line }}</span>
  </button>
  <div
    v-for="finding in places"
    :key="finding.handle"
    class="row place"
    role="group"
    :aria-label="`${finding.file}:${finding.line}`"
  >
    <bdi class="mono soft clip grow" :title="finding.file">{{ finding.file }}:{{ finding.line }}</bdi>
    <button v-if="finding.fixable" class="button small" :disabled="scan.isFixing" @click="scan.applyFix(finding)">
      Apply fix
    </button>
    <button class="button small quiet" @click="scan.openInEditor(finding)">Open in editor</button>
    <button v-if="desktop" class="button small quiet" @click="scan.showInFolder(finding)">Show in folder</button>
  </div>
  <button v-if="places.length < findings.length" class="button small quiet" @click="showsAll = true">
    and {{ findings.length - places.length }} more
  </button>
</template>

<style scoped>
.advice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.15rem;
}
.pattern {
  font-size: 1.1rem;
  font-weight: 600;
}
.place {
  padding: 0.1rem 0.6rem;
}
</style>
