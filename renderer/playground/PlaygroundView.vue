<script setup lang="ts">
import { computed } from 'vue'
import { useSession } from '../services/session.ts'
import AdviceList from '../widgets/AdviceList.vue'
import ReplyText from '../widgets/ReplyText.vue'
import NumberCode from './cards/NumberCode.vue'
import NumberOptions from './cards/NumberOptions.vue'
import PhpAnswer from './cards/PhpAnswer.vue'
import PluralForms from './cards/PluralForms.vue'
import ResultCard from './cards/ResultCard.vue'
import SidePanel from './side/SidePanel.vue'
import { NUMBER_FORMATS, usePlayground } from './store.ts'
import TokenList from './cards/TokenList.vue'

const [session, playground] = [useSession(), usePlayground()]
const converted = computed(() => playground.details?.converted)
const reading = computed(() => playground.details?.reading)
const hasOptions = computed(
  () => session.server.intl && session.server.profile === 'yii2' && NUMBER_FORMATS.includes(session.draft.kind),
)
/** It stays while there is typed text, also where the case itself fails. */
const readsBack = computed(() => playground.details?.readBack !== undefined)
</script>

<template>
  <div class="playground">
    <div class="stack scroll" tabindex="-1">
      <ResultCard />
      <AdviceList :warnings="playground.reply?.warnings ?? []" @fix="session.fix" />
      <PhpAnswer />
      <PluralForms v-for="table in playground.details?.message?.tables" :key="table.name" :table="table" />
      <NumberOptions v-if="hasOptions" />
      <div v-if="readsBack || converted" class="pair">
        <section v-if="readsBack" class="card field">
          <label id="unformatted" class="label">Unformatted</label>
          <output class="mono" aria-labelledby="unformatted" aria-live="off"
            ><ReplyText :reply="playground.details?.readBack"
          /></output>
          <p v-if="reading" class="reading" role="note" aria-label="The server’s reading">
            <button class="button small" title="Open it on its own" @click="session.open(reading.question)">
              {{ reading.by }}
            </button>
            {{ reading.reply.error ? 'rejects it: ' : 'reads '
            }}<span v-if="reading.reply.error" class="loss">{{ reading.reply.error.message }}</span
            ><code v-else>{{ reading.reply.result }}</code>
          </p>
          <input
            v-model="session.draft.readBack"
            class="control"
            aria-label="Text to read back"
            placeholder="Or type text to read back"
            dir="auto"
            spellcheck="false"
          />
        </section>
        <section v-if="converted" class="card field">
          <div class="row">
            <label id="converted" class="label">Converted pattern</label>
            <span class="badge">{{ converted.to.toUpperCase() }}</span>
          </div>
          <output class="mono" aria-labelledby="converted" aria-live="off"
            ><ReplyText :reply="converted?.reply"
          /></output>
          <p
            v-if="!converted.reply.error && converted.reply.warnings.every(({ code }) => code !== 'conversion-loss')"
            class="soft"
          >
            Prints the same in en-US.
          </p>
          <p v-for="({ message }, index) in converted?.reply.warnings.slice(0, 5)" :key="index" class="loss">
            {{ message }}
          </p>
        </section>
      </div>
      <NumberCode v-if="playground.details?.number" :number="playground.details.number" />
      <TokenList />
    </div>
    <SidePanel />
  </div>
</template>

<style scoped>
.playground {
  contain: strict;
  flex: 1;
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(22rem, 27%, 32rem);
  gap: 0.8rem;
  min-height: 0;
}
.pair {
  display: grid;
  grid-auto-flow: column;
  grid-auto-columns: minmax(0, 1fr);
  gap: 0.7rem;
}
.pair .field {
  gap: 0.35rem;
}
output {
  min-height: 1.6rem;
  font-size: 1.15rem;
}
output :deep(.error) {
  font:
    1rem/1.4 Inter,
    system-ui,
    sans-serif;
}
input {
  margin-top: auto;
}
.reading {
  overflow-wrap: anywhere;
}
.loss {
  color: var(--warn);
}
</style>
