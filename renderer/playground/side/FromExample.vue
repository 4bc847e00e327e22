<script setup lang="ts">
/** Suggests patterns that print what the user types. This is also where an `infer` case opens. */
import { computed } from 'vue'
import type { DateDialect } from '../../../core/entries/tables.ts'
import type { Draft } from '../../case/draft.ts'
import { plainKindOf } from '../../case/kinds.ts'
import { withPattern, withStyle, type Style } from '../../case/suggestions.ts'
import { live } from '../../engine/live.ts'
import { useSession } from '../../services/session.ts'
import MarkedText from '../../widgets/MarkedText.vue'
import { findPatterns, localeTitle } from './from-example.ts'

/** This many buttons fit on one line of the smallest window. */
const MAX_OFFERED_LOCALES = 3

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

const found = live(() => {
  if (!hasExample.value) return undefined
  const examples = session.draft.inference.examples.map((text) => text.trim())
  return { inference: { ...session.draft.inference, examples }, config: session.config, dateDialect: dateDialect.value }
}, findPatterns)

const advice = computed(() => found.value?.reply.warnings ?? [])
const warnings = computed(() => advice.value.filter(({ severity }) => severity === 'warning'))
const notes = computed(() => advice.value.filter(({ severity }) => severity === 'note'))

const isOnlyInPhp = computed(() => found.value?.reply.dialect === 'php' && dateDialect.value !== 'php')

/** The locale that was found, and then those that fit the example too. */
const offeredLocales = computed((): string[] => {
  const best = found.value?.otherLocale
  if (!best) return []
  const others = advice.value.flatMap(({ otherFixes = [] }) => otherFixes.map(({ patch }) => patch.config?.locale))
  return [...new Set([best, ...others.filter((locale) => typeof locale === 'string')])].slice(0, MAX_OFFERED_LOCALES)
})

function switchLocale(locale: string): void {
  session.setProperties({ locale })
  // The dialect of an opened case may be one that cannot print this locale.
  session.draft.inference.dialect = undefined
}

/** A suggestion prints the example only in the locale that it was found in, so taking it switches to that. */
function take(changes: Partial<Draft>): void {
  const locale = found.value?.otherLocale
  if (locale) switchLocale(locale)
  Object.assign(session.draft, changes)
}

function takePattern(pattern: string): void {
  const changes = withPattern(session.draft, session.config, found.value!.reply.dialect!, pattern)
  // With intl, Yii converts PHP's letters to ICU's, and would lose the very thing that only PHP prints.
  const leavesYii = isOnlyInPhp.value && changes.kind !== undefined && !plainKindOf(changes.kind)
  take(leavesYii ? { ...changes, kind: 'render php', pattern } : changes)
}

function takeStyle(style: Style): void {
  take(withStyle(session.draft, session.config, style))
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
    <p v-if="hasExample && found?.reply.error" class="error scroll" role="status">{{ found.reply.error.message }}</p>
    <div v-else-if="hasExample && found" class="field scroll">
      <div v-if="found.otherLocale" class="field offer" role="status">
        <p>This fits {{ localeTitle(found.otherLocale) }}.</p>
        <div class="row wrap">
          <button
            v-for="(locale, place) in offeredLocales"
            :key="locale"
            class="button small"
            :title="localeTitle(locale)"
            :aria-label="`Switch to ${locale}`"
            @click="switchLocale(locale)"
          >
            {{ place === 0 ? 'Switch to' : 'or' }} {{ locale }}
          </button>
        </div>
      </div>
      <p v-if="isOnlyInPhp" class="offer" role="status">These are the letters of PHP’s date().</p>
      <p v-for="{ message } in warnings" :key="message" class="warning" role="status">{{ message }}</p>
      <ul aria-label="Suggested patterns">
        <template v-for="{ pattern, sample, style } in found.reply.suggestions" :key="pattern">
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
      <p v-for="{ message } in notes" :key="message" class="soft note">{{ message }}</p>
    </div>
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
.clip {
  flex: none;
}
p {
  overflow-wrap: anywhere;
}
.offer,
.warning {
  padding: 0.4rem 0.5rem;
  margin-top: 0.2rem;
  border-radius: 6px;
}
.offer {
  background: var(--accent-wash);
}
.warning {
  color: var(--warn);
  background: var(--warn-wash);
}
.note {
  font-size: 0.92rem;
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
