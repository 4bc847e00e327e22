<script setup lang="ts">
/** How a parser went through a text: what each token took, where reading stopped, and where each field came from. */
import { computed, useId } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'
import {
  colourOf,
  fieldsBySource,
  pieceOf,
  piecesOf,
  refusedSpan,
  stepRows,
  unreachedFields,
  type ParseSteps,
} from './step-rows.ts'
import TextPiece from './TextPiece.vue'

const props = defineProps<{
  steps: ParseSteps
  /** Whether the text is the one typed under Unformatted, and not the case's value. */
  isReadBack?: boolean
}>()

const headingId = useId()
const pieces = computed(() => piecesOf(props.steps))
const table = computed(() => stepRows(props.steps))
const refused = computed(() => refusedSpan(props.steps))
const unreached = computed(() => unreachedFields(props.steps))
const sources = computed(() => fieldsBySource(props.steps))

/** The text that a parser left over without refusing it. */
const unread = computed(() => {
  const { text, used, stop } = props.steps
  return stop ? '' : pieceOf(text, { start: used, end: text.length })
})
const stopsAtEnd = computed(() => props.steps.stop?.start === props.steps.text.length)
</script>

<template>
  <section class="card steps" :aria-labelledby="headingId">
    <div class="row wrap">
      <h2 :id="headingId" class="grow">{{ isReadBack ? 'Unformatted, token by token' : 'Token by token' }}</h2>
      <p v-if="steps.effective" class="soft">
        Read with {{ steps.effective.dialect.toUpperCase() }}
        <code><MarkedText :text="steps.effective.pattern" /></code>
      </p>
    </div>

    <div class="columns">
      <div class="tokens">
        <p v-if="pieces.length > 0" class="mono text">
          <bdi>
            <span
              v-for="({ text, step, isRefused }, index) in pieces"
              :key="index"
              :class="isRefused ? 'refused' : [step ? colourOf(step) : 'soft', { taken: step?.kind === 'field' }]"
              :title="step?.text"
            >
              <MarkedText :text="text" />
            </span>
            <span v-if="stopsAtEnd" class="refused end" />
          </bdi>
        </p>
        <p v-if="table.leftOut > 0" class="soft">The first {{ table.leftOut }} tokens are not shown.</p>
        <table>
          <thead>
            <tr class="label">
              <th scope="col">Token</th>
              <th scope="col">Took</th>
              <th scope="col">Read as</th>
              <th scope="col">Meaning</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(step, index) in table.rows" :key="index">
              <th scope="row" class="mono" :class="colourOf(step)"><MarkedText :text="step.text" /></th>
              <td>
                <TextPiece :text="pieceOf(steps.text, step)" />
              </td>
              <td>{{ step.made }}</td>
              <td class="soft">{{ step.means }}</td>
            </tr>
            <tr v-if="steps.stop && refused">
              <th v-if="steps.stop.token" scope="row" class="mono" :class="colourOf(steps.stop.token)">
                <MarkedText :text="steps.stop.token.text" />
              </th>
              <td v-else />
              <td>
                <i class="soft">{{ stopsAtEnd ? 'at the end' : 'at ' }}</i>
                <TextPiece v-if="!stopsAtEnd" :text="pieceOf(steps.text, refused)" is-refused />
              </td>
              <td colspan="2" class="error">
                <b>{{ steps.stop.token ? 'Stopped' : 'Refused' }}:</b> {{ steps.stop.reason }}
              </td>
            </tr>
            <tr v-if="unread">
              <td />
              <td>
                <TextPiece :text="unread" />
              </td>
              <td colspan="2" class="warning"><b>Left unread</b>, and the parser reports no error</td>
            </tr>
          </tbody>
        </table>
        <p v-if="unreached.length > 0" class="row wrap soft">
          Not reached:
          <code v-for="(token, index) in unreached" :key="index" :class="colourOf(token)">
            <MarkedText :text="token.text" />
          </code>
        </p>
      </div>

      <dl v-if="sources.length > 0">
        <template v-for="{ title, dependsOnClock, fields } in sources" :key="title">
          <dt class="label" :class="{ warning: dependsOnClock }">{{ title }}</dt>
          <dd class="row wrap">
            <span v-for="{ name, value } in fields" :key="name">
              <span class="soft">{{ name }}</span> <b class="mono">{{ value }}</b>
              <span v-if="name === 'zone' && steps.offset !== value" class="soft"> ({{ steps.offset }})</span>
            </span>
          </dd>
        </template>
        <template v-for="({ reason, to }, index) in steps.adjustments" :key="index">
          <dt class="label warning">Then</dt>
          <dd>
            {{ reason
            }}<template v-if="to"
              >: <b class="mono date">{{ to }}</b></template
            >
          </dd>
        </template>
      </dl>
    </div>
  </section>
</template>

<style scoped>
.steps {
  container-type: inline-size;
}
h2 {
  min-width: 8rem;
}
.columns,
.tokens {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.4rem;
  align-content: start;
}
.text {
  padding: 0.3rem 0;
  font-size: 1.4rem;
  line-height: 1.7;
}
.taken {
  margin-inline: 1px;
  border-bottom: 2px solid;
}
.refused {
  background: var(--bad-wash);
  color: var(--bad);
  box-shadow: 0 2px 0 var(--bad);
}
.end {
  padding-inline: 0.3em;
}
table {
  border-collapse: collapse;
}
tbody tr {
  border-top: 1px solid var(--line);
}
th,
td {
  padding: 0.25rem 1rem 0.25rem 0;
  text-align: start;
  vertical-align: baseline;
}
.label th {
  font-weight: inherit;
}
.label th:first-child {
  width: 14%;
}
.label th:nth-child(2) {
  width: 20%;
}
.warning {
  color: var(--warn);
}
b {
  font-weight: 600;
}
.date {
  white-space: nowrap;
}
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 0.3rem 1rem;
  align-content: start;
  align-items: baseline;
  margin: 0;
  padding: 0.6rem 0.8rem;
  border-radius: 6px;
  background: var(--page);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
dd.row {
  gap: 0 0.9rem;
}
/* A wide card has room for the fields beside the table. */
@container (min-width: 62rem) {
  .columns:has(dl) {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: 1.5rem;
    align-items: start;
  }
  dl {
    margin-top: 0.6rem;
  }
}
</style>
