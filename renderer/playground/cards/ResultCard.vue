<script setup lang="ts">
/**
 * The result in large type, the buttons that act on it, and the result with intl switched the other way, if that
 * differs.
 */
import { computed } from 'vue'
import { yiiFormatOf } from '../../case/kinds.ts'
import { loadSuites } from '../../frame/lazy-stores.ts'
import { useSession } from '../../services/session.ts'
import ReplyText from '../../widgets/ReplyText.vue'
import { usePlayground } from '../store.ts'

/** A result with more characters than this is set in smaller type. */
const LONG_RESULT = 70
/** The preview's frame is sandboxed, and this policy also keeps it from loading anything. */
const PREVIEW_HEAD = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`

const session = useSession()
const playground = usePlayground()

const intl = computed(() => session.server.intl)
const otherMode = computed(() => playground.details?.other)
const isLong = computed(() => String(playground.reply?.result).length > LONG_RESULT)

async function pin(): Promise<void> {
  const suites = await loadSuites()
  await suites.pin()
}

const htmlPreview = computed(() => {
  const result = playground.reply?.result
  const isHtml = yiiFormatOf(session.draft.kind, session.config)?.html
  if (!isHtml || typeof result !== 'string') return undefined
  return `${PREVIEW_HEAD}<body style="font: 14px system-ui">${result}`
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
      <button class="button small" @click="pin">Pin to suite</button>
    </div>
    <output class="result" :class="{ long: isLong }" aria-labelledby="formatted">
      <ReplyText :reply="playground.reply" :locale="session.resultLocale(intl)" />
    </output>
    <iframe v-if="htmlPreview" title="Preview of the HTML" sandbox="" :srcdoc="htmlPreview" inert />
    <p v-if="otherMode" class="row other">
      <span class="badge">{{ intl ? 'Without intl' : 'With intl' }}</span>
      <!-- A failure on another server is no error of this case, so it is not shown in red. -->
      <span v-if="otherMode.error" class="soft fails">It would fail: {{ otherMode.error.message }}</span>
      <ReplyText v-else :reply="otherMode" :locale="session.resultLocale(!intl)" />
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
