<script setup lang="ts">
/** Each token of the pattern, with the piece of the result that it printed and what it means. A parser has its steps instead. */
import { computed } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'
import { usePlayground } from '../store.ts'

/** Spaces and common separators explain themselves, so they get no row. */
const ONLY_PUNCTUATION = /^[\s,.:/-]*$/

const playground = usePlayground()
const explanation = computed(() => playground.details?.explanation)
const tokens = computed(() => {
  const all = explanation.value?.tokens ?? []
  return all.filter(({ kind, text }) => kind !== 'literal' || !ONLY_PUNCTUATION.test(text))
})
</script>

<template>
  <section v-if="tokens.length > 0 && !playground.details?.steps" class="card field">
    <div class="row wrap">
      <h2 id="tokens" class="grow">Token by token</h2>
      <p v-if="explanation?.effective" class="soft">
        The server runs {{ explanation.effective.dialect.toUpperCase() }}
        <code><MarkedText :text="explanation.effective.pattern" /></code>
      </p>
    </div>
    <table aria-labelledby="tokens">
      <tr v-for="({ text, kind, group, means, output }, index) in tokens" :key="index">
        <th scope="row" class="mono" :class="`field-${kind === 'field' ? group : kind}`">
          <MarkedText :text="text" />
        </th>
        <td class="piece">
          <bdi v-if="output"><MarkedText :text="output" /></bdi>
          <i v-else-if="output === ''" class="soft">nothing</i>
        </td>
        <td class="soft">{{ means }}</td>
      </tr>
    </table>
  </section>
</template>

<style scoped>
h2 {
  min-width: 8rem;
}
table {
  border-collapse: collapse;
}
tr + tr {
  border-top: 1px solid var(--line);
}
th,
td {
  padding: 0.25rem 1rem 0.25rem 0;
  text-align: start;
}
th {
  width: 14%;
}
.piece {
  width: 30%;
  font-weight: 500;
}
</style>
