import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './frame/App.vue'
import { useSession } from './services/session.ts'
import './style.css'

const app = createApp(App).use(createPinia())
void useSession()
  .restore()
  .then(() => app.mount('#app'))
