<script setup lang="ts">
import { computed } from 'vue'
import { rowOfDraft } from '../../case/draft.ts'
import { useSession } from '../../services/session.ts'
import { useSuites } from '../../suites/store.ts'
import ReplyText from '../../widgets/ReplyText.vue'
import { usePlayground } from '../store.ts'

const [session, playground, suites] = [useSession(), usePlayground(), useSuites()]
const intl = computed(() => session.server.intl)
/** PHP's own functions print English, and a parse gives an instant. */
const localeWith = (hasIntl: boolean): string | undefined =>
  / php$|^parse|^validate/.test(session.draft.kind)
    ? undefined
    : session.outputLocale(session.config.locale, hasIntl || session.draft.kind === 'message')
const other = computed(() => playground.details?.other)
const preview = computed(() => {
  const result = playground.reply?.result
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`
  return rowOfDraft(session.draft, session.config)?.html && typeof result === 'string'
    ? `${policy}<body style="font: 14px system-ui">${result}`
    : undefined
})
</script>

<template>
  <section class="card flush">
    <div class="row wrap head">
      <label id="formatted" class="label grow">Formatted</label>
      <button class="button small quiet" @click="playground.copyAs('result')">Copy</button>
      <button class="button small quiet" aria-label="Copy as PHP" @click="playground.copyAs('php')">PHP</button>
      <button class="button small quiet" aria-label="Copy as TypeScript" @click="playground.copyAs('typescript')">
        TypeScript
      </button>
      <button class="button small quiet" aria-label="Copy as link" @click="playground.copyAs('link')">Link</button>
      <button v-if="playground.details?.isPlain !== false" class="button small" @click="playground.checkOnPhp()">
        Check on my PHP
      </button>
      <button class="button small" @click="suites.pin()">Pin to suite</button>
    </div>
    <output class="result" :class="{ long: String(playground.reply?.result).length > 70 }" aria-labelledby="formatted">
      <ReplyText :reply="playground.reply" :locale="localeWith(intl)" />
    </output>
    <iframe v-if="preview" title="Preview of the HTML" sandbox="" :srcdoc="preview" inert />
    <p v-if="other" class="row other">
      <span class="badge">{{ intl ? 'Without intl' : 'With intl' }}</span>
      <!-- That is another server's trouble, and no error of this case. -->
      <span v-if="other.error" class="soft fails">It would fail: {{ other.error.message }}</span>
      <ReplyText v-else :reply="other" :locale="localeWith(!intl)" />
    </p>
  </section>
</template>

<style scoped>
.head {
  gap: 0.25rem;
  padding: 0.5rem 0.6rem 0 1rem;
}
.head .label {
  min-width: 5rem;
}
.result {
  display: block;
  min-height: 2.1em;
  padding: 0.3em 1rem 0.5em;
  font-size: clamp(2.1rem, 3.3vw, 4.2rem);
  font-weight: 500;
  line-height: 1.3;
  letter-spacing: -0.01em;
}
.result.long {
  font-size: 1.5rem;
}
.result :deep(.error) {
  display: block;
  font-size: 1.15rem;
  font-weight: 400;
  letter-spacing: 0;
}
.fails {
  font-size: 1rem;
}
.other {
  padding: 0.55rem 1rem;
  border-top: 1px solid var(--line);
  font-size: 1.2rem;
}
.other :deep(.error) {
  font-size: 1rem;
}
iframe {
  display: block;
  width: 100%;
  height: 7rem;
  border: 0;
  border-top: 1px solid var(--line);
  background: #fff;
  color-scheme: light;
}
</style>
