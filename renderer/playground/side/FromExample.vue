<script setup lang="ts">
/** Suggests patterns that print what the user types. This is also where an `infer` case opens. */
import { computed } from 'vue'
import type { DateDialect } from '../../../core/entries/tables.ts'
import { plainKindOf } from '../../case/kinds.ts'
import { withPattern, withStyle, type Style } from '../../case/suggestions.ts'
import { background } from '../../engine/client.ts'
import { live } from '../../engine/live.ts'
import { useSession } from '../../services/session.ts'
import MarkedText from '../../widgets/MarkedText.vue'

const session = useSession()

/** Typing starts a new search. It drops what an opened `infer` case brought: more examples, a dialect and a value. */
const example = computed({
  get: () => session.draft.inference.examples[0] ?? '',
  set(text) {
    session.draft.inference = { examples: [text] }
  },
})
const hasExample = computed(() => example.value.trim() !== '')
const furtherExamples = computed(() => session.draft.inference.examples.slice(1))

/** PHP's own patterns print English, so they are offered only where the server would use them. */
const dateDialect = computed((): DateDialect => {
  const { intl, profile } = session.server
  const usesPhpDates = !intl || profile === 'classic' || plainKindOf(session.draft.kind)?.dialect === 'php'
  return usesPhpDates ? 'php' : 'icu'
})

const found = live(
  () => {
    if (!hasExample.value) return undefined
    const examples = session.draft.inference.examples.map((text) => text.trim())
    return { inference: { ...session.draft.inference, examples }, config: session.config, dates: dateDialect.value }
  },
  ({ inference, config, dates }) => background().suggest(inference, config, dates),
)

function takePattern(pattern: string): void {
  Object.assign(session.draft, withPattern(session.draft, session.config, found.value!.dialect, pattern))
}

function takeStyle(style: Style): void {
  Object.assign(session.draft, withStyle(session.draft, session.config, style))
}
</script>

<template>
  <div class="field example">
    <label for="example" class="label">From example</label>
    <input
      id="example"
      v-model="example"
      class="control"
      placeholder="7 March 2022, or 1,234.50"
      dir="auto"
      maxlength="200"
      spellcheck="false"
      autocomplete="off"
    />
    <p v-if="furtherExamples.length > 0" class="soft clip">and {{ furtherExamples.join(' and ') }}</p>
    <template v-if="hasExample && found">
      <p v-if="found.error" class="error" role="status">{{ found.error.message }}</p>
      <ul v-else class="scroll" aria-label="Suggested patterns">
        <template v-for="{ pattern, sample, style } in found.suggestions" :key="pattern">
          <li>
            <button class="pick" @click="takePattern(pattern)">
              <code><MarkedText :text="pattern" /></code> <bdi class="soft sample">{{ sample }}</bdi>
            </button>
          </li>
          <li v-if="style && session.server.profile === 'yii2'">
            <button class="pick" @click="takeStyle(style)">
              <code>{{ style.join(' ') }}</code> <span class="soft sample">the locale’s own style</span>
            </button>
          </li>
        </template>
      </ul>
    </template>
  </div>
</template>

<style scoped>
.example {
  flex: none;
  max-height: 55%;
  padding: 0.1rem 0.2rem 0.5rem;
  border-bottom: 1px solid var(--line);
}
input,
p {
  flex: none;
}
ul {
  padding: 3px;
}
.pick {
  padding: 0.25rem 0.4rem;
}
code {
  color: var(--accent);
  font-weight: 600;
}
.sample {
  display: block;
  font-size: 0.92rem;
}
</style>
