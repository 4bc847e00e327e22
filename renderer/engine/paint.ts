/** Resolves once the next frame has been painted, for work that must not hold that frame up. */
export function afterPaint(delayMilliseconds = 0): Promise<void> {
  // An animation frame's callback runs just before the paint, and a timer that it sets runs after it.
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, delayMilliseconds)))
}
