<script setup lang="ts">
/** The places whose output changes in exactly the same way, with one example of that change. */
import { computed } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'
import ShortList from '../../widgets/ShortList.vue'
import DiffText from '../DiffText.vue'
import type { PlaceChange } from './groups.ts'
import { useChanges } from './store.ts'

/** Locales past this many are not named, but counted, as in "and 5 more". */
const MAX_LOCALES = 8

const { changes } = defineProps<{ changes: PlaceChange[] }>()
const { open } = useChanges()

const example = computed(() => changes[0]!)
const sides = computed(() => {
  const { from, to } = example.value
  return [
    { title: 'before', ...from, other: to.result },
    { title: 'after', ...to, other: from.result },
  ]
})
const otherLocales = computed(() => {
  const all = example.value.otherLocales
  const listed = all.slice(0, MAX_LOCALES).join(', ')
  return all.length > MAX_LOCALES ? `${listed} and ${all.length - MAX_LOCALES} more` : listed
})
</script>

<template>
  <article>
    <div class="field places">
      <ShortList v-slot="{ item: { position, code } }" :items="changes" :at-first="3">
        <div class="field place">
          <bdi v-if="position" class="mono soft">{{ position }}</bdi>
          <code dir="ltr">{{ code }}</code>
        </div>
      </ShortList>
    </div>
    <div class="field">
      <div class="row">
        <p class="soft grow">
          In {{ example.locale }}, for <bdi class="mono"><MarkedText :text="example.value" /></bdi>
        </p>
        <button class="button small quiet" @click="open(example)">Open in the Playground</button>
      </div>
      <dl>
        <template v-for="{ title, result, error, other } in sides" :key="title">
          <dt class="label">{{ title }}</dt>
          <dd>
            <p v-if="result !== undefined" class="result">
              <bdi><DiffText :text="result" :other="other ?? result" /></bdi>
            </p>
            <p v-if="error" class="error"><MarkedText :text="error" /></p>
          </dd>
        </template>
      </dl>
      <p v-if="otherLocales" class="soft" :title="example.otherLocales.join(', ')">
        It also changes in {{ otherLocales }}.
      </p>
      <p v-if="example.doubt" class="soft"><span class="badge warning">not sure</span> since {{ example.doubt }}</p>
    </div>
  </article>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 1.2rem;
}
.places {
  gap: 0.4rem;
  padding-top: 0.2rem;
}
.place {
  gap: 0;
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0.2rem 0.8rem;
  align-items: baseline;
  margin: 0;
}
dd {
  margin: 0;
}
.result {
  font-size: 1.25rem;
}
/* Both texts are in view, so what one lacks is already marked in the other. */
.result :deep(.gone) {
  display: none;
}
/* A line under a mark would make a full stop look like a comma. */
.result :deep(mark) {
  padding-inline: 0.12em;
  box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--warn) 35%, transparent);
}
</style>
