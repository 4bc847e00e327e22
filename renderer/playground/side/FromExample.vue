<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Suggestion } from '../../../core/index.ts'
import { withPattern, withStyle } from '../../case/draft.ts'
import { background } from '../../engine/client.ts'
import { live } from '../../engine/live.ts'
import { useSession } from '../../services/session.ts'
import MarkedText from '../../widgets/MarkedText.vue'

const session = useSession()
const example = ref('')
/** PHP's own patterns print English, so they are offered only where the server would use them. */
const dates = computed(() =>
  session.draft.kind.endsWith(' php') || !session.server.intl || session.server.profile === 'classic' ? 'php' : 'icu',
)
const found = live(
  () =>
    example.value.trim()
      ? { text: example.value.trim(), config: session.config, dates: dates.value as 'php' | 'icu' }
      : undefined,
  ({ text, config, dates: dialect }) => background().suggest(text, config, dialect),
)

const usePattern = (pattern: string): void =>
  void Object.assign(session.draft, withPattern(session.draft, session.config, found.value!.dialect, pattern))
const useStyle = (style: NonNullable<Suggestion['style']>): void =>
  void Object.assign(session.draft, withStyle(session.draft, session.config, style))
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
    <template v-if="example.trim() && found">
      <p v-if="found.error" class="error" role="status">{{ found.error.message }}</p>
      <ul v-else class="scroll" aria-label="Suggested patterns">
        <template v-for="{ pattern, sample, style } in found.suggestions" :key="pattern">
          <li>
            <button class="pick" @click="usePattern(pattern)">
              <code><MarkedText :text="pattern" /></code> <bdi class="soft sample">{{ sample }}</bdi>
            </button>
          </li>
          <li v-if="style && session.server.profile === 'yii2'">
            <button class="pick" @click="useStyle(style)">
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
input {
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
