<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, defineAsyncComponent, type Component } from 'vue'
import { TABS, type Tab } from '../../electron/commands.ts'
import CaseForm from '../case/CaseForm.vue'
import PlaygroundView from '../playground/PlaygroundView.vue'
import { useSession } from '../services/session.ts'
import { showInterruptedWork } from '../services/tasks.ts'
import { showWhatWasGiven } from './arrivals.ts'
import { listenForCommands } from './commands.ts'
import NoticeArea from './NoticeArea.vue'
import ServerBar from './ServerBar.vue'

/** Only the first screen is in the page's main script. Any other view is loaded when its tab is first shown. */
const VIEWS: Record<Tab, Component> = {
  Playground: PlaygroundView,
  Compare: defineAsyncComponent(() => import('../compare/CompareView.vue')),
  Locales: defineAsyncComponent(() => import('../locales/LocalesView.vue')),
  Convert: defineAsyncComponent(() => import('../convert/ConvertView.vue')),
  Suites: defineAsyncComponent(() => import('../suites/SuitesView.vue')),
  Config: defineAsyncComponent(() => import('../config/ConfigView.vue')),
  Data: defineAsyncComponent(() => import('../data/DataView.vue')),
  Project: defineAsyncComponent(() => import('../project/ProjectView.vue')),
}
const TABS_WITH_CASE: Tab[] = ['Playground', 'Locales']

const session = useSession()
const showsCase = computed(() => {
  if (session.tab === 'Compare') return session.compared === 'cases'
  return TABS_WITH_CASE.includes(session.tab)
})
listenForCommands()
void showWhatWasGiven()
void showInterruptedWork()
</script>

<template>
  <TabsRoot v-model="session.tab" class="app">
    <header>
      <div class="row top">
        <h1 class="row"><img src="../icon.svg" alt="" width="24" height="24" /><span>Formatlab</span></h1>
        <ServerBar />
      </div>
      <TabsList class="row tabs" aria-label="Views">
        <TabsTrigger v-for="tab in TABS" :key="tab" :value="tab" class="tab">{{ tab }}</TabsTrigger>
      </TabsList>
    </header>
    <main class="stack">
      <CaseForm v-if="showsCase" />
      <TabsContent v-for="tab in TABS" :key="tab" :value="tab" class="stack view" tabindex="-1">
        <component :is="VIEWS[tab]" />
      </TabsContent>
    </main>
    <NoticeArea />
  </TabsRoot>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  padding: 0.55rem 1rem 0;
  border-bottom: 1px solid var(--line);
  background: var(--card);
}
.top {
  justify-content: space-between;
  gap: 1.2rem;
}
h1 {
  flex: none;
  font-size: 1.15rem;
  letter-spacing: -0.01em;
}
/* In a narrow window the server bar needs the room. A screen reader still has the name. */
@media (width < 1100px) {
  h1 span {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }
}
.tabs {
  gap: 0.2rem;
  margin-top: 0.15rem;
}
.tab {
  padding: 0.5rem 0.7rem;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--soft);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}
.tab:hover {
  color: var(--ink);
}
.tab[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--ink);
}
main {
  flex: 1;
  padding: 0.75rem 1rem;
}
.view[hidden] {
  display: none;
}
</style>
