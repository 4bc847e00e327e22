<script setup lang="ts">
/** The Playground tab. A card that does not apply to the case is not shown. */
import { storeToRefs } from 'pinia'
import { defineAsyncComponent } from 'vue'
import { useSession } from '../services/session.ts'
import AdviceList from '../widgets/AdviceList.vue'
import ConvertedPattern from './cards/ConvertedPattern.vue'
import ReadBack from './cards/ReadBack.vue'
import ResultCard from './cards/ResultCard.vue'
import TokenList from './cards/TokenList.vue'
import SidePanel from './side/SidePanel.vue'
import { usePlayground } from './store.ts'
import ValuesPanel from './values/ValuesPanel.vue'

// A first start shows none of these cards, so each is loaded when it is first needed.
const NumberCode = defineAsyncComponent(() => import('./cards/NumberCode.vue'))
const NumberOptions = defineAsyncComponent(() => import('./cards/NumberOptions.vue'))
const PhpAnswer = defineAsyncComponent(() => import('./cards/PhpAnswer.vue'))
const PluralForms = defineAsyncComponent(() => import('./cards/PluralForms.vue'))
const StepCards = defineAsyncComponent(() => import('./cards/StepCards.vue'))

const session = useSession()
const { reply, details, phpCheck, isYiiNumberFormat } = storeToRefs(usePlayground())
</script>

<template>
  <div class="playground">
    <div class="stack scroll" tabindex="-1">
      <ValuesPanel />
      <ResultCard />
      <AdviceList :warnings="reply?.warnings ?? []" @fix="session.fix" />
      <StepCards v-if="details?.steps" :steps="details.steps" />
      <PhpAnswer v-if="phpCheck" :check="phpCheck" />
      <PluralForms v-for="table in details?.message?.tables" :key="table.name" :table="table" />
      <NumberOptions v-if="isYiiNumberFormat && session.server.intl" />
      <div v-if="details?.readBack || details?.converted" class="pair">
        <ReadBack v-if="details.readBack" :reply="details.readBack" :reading="details.reading" />
        <ConvertedPattern v-if="details.converted" :converted="details.converted" :trial="details.withConverted" />
      </div>
      <StepCards v-if="details?.readBackSteps" :steps="details.readBackSteps" is-read-back />
      <NumberCode v-if="details?.number" :number="details.number" />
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
/* In a small window, the table needs the room more than the panel does. */
@media (width < 1100px) {
  .playground:has(.values) {
    grid-template-columns: minmax(0, 1fr) 18rem;
  }
}
.pair {
  display: grid;
  grid-auto-flow: column;
  grid-auto-columns: minmax(0, 1fr);
  gap: 0.7rem;
}
.pair > .field {
  gap: 0.35rem;
}
.pair :deep(output) {
  min-height: 1.6rem;
  font-size: 1.15rem;
}
.pair :deep(output .error) {
  font:
    1rem/1.4 Inter,
    system-ui,
    sans-serif;
}
</style>
