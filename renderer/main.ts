import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { loadDataFor } from './engine/page.ts'
import App from './frame/App.vue'
import { useSession } from './services/session.ts'
import './style.css'

async function start(): Promise<void> {
  const app = createApp(App).use(createPinia())
  const session = useSession()
  await session.restore()
  // With the locale's data at hand, the very first frame holds the result.
  await loadDataFor(session.config)
  app.mount('#app')
}

void start()
