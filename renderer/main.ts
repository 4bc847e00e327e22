import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './shell/App.vue'
import { useSession } from './shell/session.ts'
import './style.css'

const app = createApp(App).use(createPinia())
void useSession()
  .restore()
  .then(() => app.mount('#app'))
