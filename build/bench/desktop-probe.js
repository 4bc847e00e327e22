// Electron runs this file, which then loads the app that `BENCH_MAIN` names. It prints a line once the window has
// painted a result, and, once the app has settled, a line with the memory of all of the app's processes.
import { existsSync, readFileSync } from 'node:fs'
import { app } from 'electron'

/** Whatever the app loads after its first result, such as the editor, has loaded by then. */
const SETTLE_MS = 4000

/** This runs in the page. A message that is posted in a frame's callback is handled once that frame is painted. */
const RESULT_IS_PAINTED = `new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => resolve()
  const lookEachFrame = () => {
    const hasResult = /2014/.test(document.querySelector('.result')?.textContent)
    if (hasResult) port2.postMessage(0)
    else requestAnimationFrame(lookEachFrame)
  }
  requestAnimationFrame(lookEachFrame)
})`

/**
 * Linux gives the proportional set size, which splits each shared page among the processes that use it.
 * Other systems give the working set.
 */
function kilobytesOf({ pid, memory }) {
  const summary = `/proc/${pid}/smaps_rollup`
  if (!existsSync(summary)) return memory.workingSetSize
  return Number(/^Pss:\s*(\d+)/m.exec(readFileSync(summary, 'utf8'))[1])
}

function reportMemory() {
  const kilobytes = app.getAppMetrics().reduce((sum, metrics) => sum + kilobytesOf(metrics), 0)
  console.log(`kilobytes ${kilobytes}`)
  app.quit()
}

app.once('web-contents-created', (_event, contents) => {
  contents.once('dom-ready', async () => {
    await contents.mainFrame.executeJavaScript(RESULT_IS_PAINTED)
    console.log('painted')
    setTimeout(reportMemory, SETTLE_MS)
  })
})

await import(process.env.BENCH_MAIN)
