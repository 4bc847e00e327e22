import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import type { View } from './answers.ts'

/** This many rows are taken to be in view until the table has been laid out. */
const FIRST_COUNT = 12
/** A new result may make its row shorter, and so bring further rows into view. */
const SPARE_ROWS = 2

type ElementRef = Readonly<Ref<HTMLElement | null>>

/**
 * Keeps track of which rows of `body` can be seen in `scroller`. They are measured after a scroll or a change of size,
 * since measuring them at a keystroke would force a layout.
 */
export function useRowsInView(scroller: ElementRef, body: ElementRef): View {
  const view: View = { first: 0, count: FIRST_COUNT }

  function measure(): void {
    if (!scroller.value || !body.value) return
    const top = scroller.value.scrollTop
    const bottom = top + scroller.value.clientHeight
    const rows = [...body.value.children] as HTMLElement[]
    const isSeen = rows.map((row) => row.offsetTop < bottom && row.offsetTop + row.offsetHeight > top)
    view.first = Math.max(0, isSeen.indexOf(true))
    view.count = isSeen.filter(Boolean).length + SPARE_ROWS
  }

  const observer = new ResizeObserver(measure)
  onMounted(() => {
    observer.observe(scroller.value!)
    observer.observe(body.value!)
    scroller.value!.addEventListener('scroll', measure, { passive: true })
  })
  onBeforeUnmount(() => observer.disconnect())
  return view
}
