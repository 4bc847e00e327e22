<script setup lang="ts">
import { computed } from 'vue'
import { desktop } from '../services/bridge.ts'
import ApplicationCard from './ApplicationCard.vue'
import FindingList from './FindingList.vue'
import { useScan } from './scan.ts'
import { useProjectServer } from './server.ts'
import ServerCard from './ServerCard.vue'
import { useProject } from './store.ts'

const project = useProject()
const scan = useScan()
const server = useProjectServer()

const hasScanToShow = computed(() => {
  if (scan.task.progress || scan.isCancelled) return true
  return scan.result !== undefined && (scan.result.files > 0 || scan.result.problems.length > 0)
})
const isEmpty = computed(() => {
  const { applications = [], fixtureFolders = [] } = project.view ?? {}
  if (hasScanToShow.value || server.hasSomethingToShow) return false
  return applications.length === 0 && fixtureFolders.length === 0
})
/** A project with nothing but PHP files is not known to be empty until its first scan has ended. */
const isReading = computed(() => isEmpty.value && !scan.result)
</script>

<template>
  <p v-if="!project.view || isReading" class="empty">Reading the project…</p>
  <div v-else-if="isEmpty" class="empty stack">
    <p v-if="project.view.problem" class="error">{{ project.view.problem }}</p>
    <p v-else-if="project.view.root === ''">No project is open.</p>
    <p v-else>
      No project is open: <bdi class="mono">{{ project.view.root }}</bdi> does not look like a PHP project.
    </p>
    <p>
      To open one, {{ desktop ? 'choose its folder here, drop it on this window, or' : '' }} run
      <code>formatlab path/to/project</code>. Its files are read and never run.
    </p>
    <button v-if="desktop" class="button primary opener" @click="project.open()">Open Project…</button>
  </div>
  <div v-else class="split">
    <aside class="card stack">
      <div class="field">
        <h2 class="name clip">
          <bdi>{{ project.view.name }}</bdi>
        </h2>
        <p class="soft path">{{ project.view.root }}</p>
      </div>
      <button v-if="desktop" class="button" @click="project.open()">Open Project…</button>
      <template v-if="project.view.fixtureFolders.length > 0">
        <h2>Fixtures</h2>
        <ul class="scroll folders" aria-label="Fixtures folders">
          <li v-for="folder in project.view.fixtureFolders" :key="folder">
            <button class="pick mono path" title="Open in Data" @click="project.openFixtures(folder)">
              {{ folder }}
            </button>
          </li>
        </ul>
      </template>
    </aside>
    <div class="scroll" tabindex="0" role="region" aria-label="Applications and findings">
      <div class="applications">
        <ServerCard v-if="server.hasSomethingToShow" />
        <ApplicationCard
          v-for="application in project.view.applications"
          :key="application.name"
          :application="application"
        />
        <p v-if="project.view.problem" class="card error findings">{{ project.view.problem }}</p>
        <FindingList class="findings" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.name {
  color: inherit;
  font-size: 1.15rem;
  letter-spacing: 0;
}
.path {
  overflow-wrap: anywhere;
}
.folders {
  padding: 3px;
}
.folders .pick {
  color: var(--accent);
}
.findings {
  grid-column: 1 / -1;
}
.opener {
  align-self: center;
}
.applications {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 42rem), 1fr));
  gap: 0.8rem;
  align-items: start;
}
</style>
