<script setup lang="ts">
/** What changes in the open project, or in the config's own formats, between two servers. */
import { computed, watch } from 'vue'
import { counted } from '../../../core/entries/findings.ts'
import TaskBar from '../../frame/TaskBar.vue'
import { useProjectServer } from '../../project/server.ts'
import { projectSwitches } from '../../services/project-switches.ts'
import { useSession } from '../../services/session.ts'
import ServerPicker from '../ServerPicker.vue'
import FindingsList from './FindingsList.vue'
import { useChanges } from './store.ts'

const session = useSession()
const projectServer = useProjectServer()
const changes = useChanges()

watch(projectSwitches, projectServer.readIfDue, { immediate: true })
watch(() => changes.request, changes.runIfOutdated, { immediate: true })

const summary = computed(() => {
  const { status } = changes
  if (status.is === 'running') return 'Comparing…'
  if (status.is === 'cancelled') return 'The comparison was cancelled.'
  if (status.is !== 'done') return ''
  const { changes: changed, unchanged, unjudged, project } = status.findings
  const total = changed.length + unchanged + unjudged.length
  const subject = project ? `${counted(total, 'place')} in ${counted(project.files, 'file')}` : counted(total, 'format')
  const tally = `${subject}: ${changed.length} changed, ${unchanged} the same, ${unjudged.length} not judged.`
  return project?.failures.length ? `${tally} ${counted(project.failures.length, 'file')} could not be read.` : tally
})
</script>

<template>
  <div class="row">
    <p class="soft grow" aria-live="polite">{{ summary }}</p>
    <button
      v-if="session.compared === 'project'"
      class="button"
      :disabled="changes.status.is === 'running'"
      @click="changes.runAgain()"
    >
      Compare again
    </button>
  </div>
  <div class="stack">
    <div class="field">
      <div class="row wrap">
        <ServerPicker v-model="changes.first" name="the first server" />
        <span class="soft" aria-hidden="true">→</span>
        <ServerPicker v-model="changes.second" name="the second server" />
      </div>
      <p v-if="changes.originOfFirst" class="soft origin">{{ changes.originOfFirst }}</p>
      <p v-else-if="changes.isFirstChosen && projectServer.usable">
        <button class="button small quiet" @click="changes.resetFirst()">Start from the project’s own server</button>
      </p>
    </div>
    <TaskBar v-if="session.compared === 'project'" :task="changes.task" />
    <FindingsList v-if="changes.status.is === 'done'" :findings="changes.status.findings" />
    <p v-else-if="changes.status.is === 'failed'" class="card error">{{ changes.status.message }}</p>
    <p v-else-if="changes.status.is === 'without project'" class="empty">
      No project is open. The Project tab says how to open one.
    </p>
  </div>
</template>

<style scoped>
.origin {
  overflow-wrap: anywhere;
}
</style>
