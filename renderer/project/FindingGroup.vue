<script setup lang="ts">
/** Findings that say the same of the same pattern: the advice once, and then a row for each place. */
import { computed, ref } from 'vue'
import { remedyOf } from '../../core/entries/findings.ts'
import type { ListedFinding } from '../../electron/contract.ts'
import { desktop } from '../services/bridge.ts'
import { useSession } from '../services/session.ts'
import QuotingText from './QuotingText.vue'
import { useScan } from './scan.ts'

const PLACES_AT_FIRST = 3
const PLACES_PER_CLICK = 100

const { findings } = defineProps<{ findings: ListedFinding[] }>()
const session = useSession()
const scan = useScan()
const shownCount = ref(PLACES_AT_FIRST)
const first = computed(() => findings[0]!)
const places = computed(() => findings.slice(0, shownCount.value))

/** The Playground prints messages as Yii does, so another translator's entry is plain text here, and no button. */
const opener = computed(() => {
  if (first.value.isCaseOnlyText) return undefined
  return { class: 'pick', title: 'Open in the Playground', onClick: () => session.open(first.value.case) }
})
</script>

<template>
  <component :is="opener ? 'button' : 'div'" class="advice" v-bind="opener">
    <span class="row">
      <code class="clip pattern" :title="first.pattern">
        <bdi>{{ first.pattern }}</bdi>
      </code>
      <span class="badge bad">{{ first.code }}</span>
    </span>
    <span>{{ first.message }}</span>
    <QuotingText v-if="first.example" class="example" :text="first.example" />
    <QuotingText v-for="line in remedyOf(first)" :key="line" class="soft clip" :title="line" :text="line" />
  </component>
  <div
    v-for="finding in places"
    :key="finding.handle"
    class="row place"
    role="group"
    :aria-label="`${finding.file}:${finding.line}`"
  >
    <span v-if="finding.language" class="badge">{{ finding.language }}</span>
    <bdi class="mono soft clip grow" :title="finding.file">{{ finding.file }}:{{ finding.line }}</bdi>
    <button v-if="finding.fixable" class="button small" :disabled="scan.isFixing" @click="scan.applyFix(finding)">
      Apply fix
    </button>
    <button class="button small quiet" @click="scan.openInEditor(finding)">Open in editor</button>
    <button v-if="desktop" class="button small quiet" @click="scan.showInFolder(finding)">Show in folder</button>
  </div>
  <button v-if="places.length < findings.length" class="button small quiet" @click="shownCount += PLACES_PER_CLICK">
    and {{ findings.length - places.length }} more
  </button>
</template>

<style scoped>
.advice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.15rem;
  padding: 0.35rem 0.6rem;
  overflow-wrap: anywhere;
}
.pattern {
  font-size: 1.1rem;
  font-weight: 600;
}
.example {
  padding-inline-start: 0.5rem;
  box-shadow: inset 3px 0 0 var(--warn);
}
.place {
  padding: 0.1rem 0.6rem;
}
</style>
