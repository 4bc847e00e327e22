<script setup lang="ts">
/** The Config tab: the saved configs, the current one as a form and as JSON, and samples of what it prints. */
import { applyFix, type Fix } from '../../core/index.ts'
import JsonEditor from '../editor/JsonEditor.vue'
import { engine } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import AdviceList from '../widgets/AdviceList.vue'
import DocumentList from '../widgets/DocumentList.vue'
import ReplyText from '../widgets/ReplyText.vue'
import PropertyForm from './PropertyForm.vue'
import { useConfigs } from './store.ts'

const SAMPLE_MOMENT = '2014-10-06T14:41:00Z'
const SAMPLES = [
  { format: 'date', value: SAMPLE_MOMENT },
  { format: 'time', value: SAMPLE_MOMENT },
  { format: 'datetime', value: SAMPLE_MOMENT },
  { format: 'decimal', value: -1234567.891 },
  { format: 'currency', value: 1234.5 },
  { format: 'percent', value: 0.125 },
]

const session = useSession()
const configs = useConfigs()

const sampleReplies = live(
  () => session.config,
  (config) => engine.evaluateAll(SAMPLES.map((sample) => ({ op: 'format', config, ...sample }))),
)

const warnings = live(
  () => session.config,
  async (config) => {
    const review = await engine.reviewConfig(config)
    return review.map(({ key, warning }) => ({ ...warning, message: `${key}: ${warning.message}` }))
  },
)

/** A fix applies to a case, so the config is wrapped in an otherwise empty case. */
function fixConfig(fix: Fix): void {
  const fixed = applyFix({ op: 'format', config: session.config }, fix)
  session.config = fixed.config!
}
</script>

<template>
  <div class="config">
    <aside class="card stack">
      <form class="field" @submit.prevent="configs.saveCurrent()">
        <div class="row heading">
          <label for="config-name" class="label grow">Config name</label>
          <span v-if="configs.isModified" class="badge warning" title="It differs from the saved config of this name"
            >modified</span
          >
        </div>
        <div class="row">
          <input
            id="config-name"
            v-model="session.configName"
            class="control grow"
            placeholder="production"
            maxlength="190"
            autocomplete="off"
          />
          <button class="button primary">Save</button>
        </div>
      </form>
      <DocumentList
        label="Saved configs"
        :documents="configs.all"
        :problems="configs.problems"
        :current="configs.current"
        @open="configs.open"
        @rename="configs.rename"
        @duplicate="configs.duplicate"
        @remove="configs.remove"
      />
      <div class="actions">
        <button class="button" @click="configs.exportAs('json')">Export JSON</button>
        <button class="button" @click="configs.exportAs('php')">Export PHP</button>
        <button class="button wide" @click="configs.importFile()">Import JSON or Yii PHP</button>
        <button class="button wide" @click="configs.matchPhp()">Match my PHP</button>
      </div>
    </aside>
    <PropertyForm>
      <ul v-if="configs.omissions.length > 0" class="card flush lines" aria-label="Left out of the import">
        <li v-for="omission in configs.omissions" :key="omission" class="omission">{{ omission }}</li>
      </ul>
      <AdviceList :warnings="warnings ?? []" @fix="fixConfig" />
    </PropertyForm>
    <div class="stack">
      <section class="card field grow">
        <h2>JSON</h2>
        <JsonEditor label="Config as JSON" :text="configs.json" @edit="configs.editJson" />
        <p v-if="configs.jsonError" class="error" role="alert">{{ configs.jsonError }}</p>
      </section>
      <table class="card" aria-label="Sample output">
        <caption class="label">
          Samples, with
          {{
            SAMPLE_MOMENT
          }}
          as the date
        </caption>
        <tr v-for="({ format }, index) in SAMPLES" :key="format">
          <th scope="row" class="label">{{ format }}</th>
          <td>
            <ReplyText :reply="sampleReplies?.[index]" :locale="session.outputLocale()" />
          </td>
        </tr>
      </table>
    </div>
  </div>
</template>

<style scoped>
.config {
  flex: 1;
  display: grid;
  grid-template-columns: clamp(16rem, 17%, 21rem) minmax(0, 1fr) clamp(22rem, 26%, 32rem);
  gap: 0.8rem;
  min-height: 0;
}
aside {
  padding-inline: 0.7rem;
}
.heading {
  height: 1.35rem;
}
.actions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.4rem;
}
.actions .button {
  padding: 0;
}
.wide {
  grid-column: span 2;
}
.omission {
  color: var(--warn);
  overflow-wrap: anywhere;
}
caption {
  padding: 0 0.2rem 0.2rem;
  text-align: start;
}
th {
  width: 5rem;
  text-align: start;
  vertical-align: baseline;
}
</style>
