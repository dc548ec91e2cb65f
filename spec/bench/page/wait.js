export const nextFrame = () => new Promise(requestAnimationFrame)

/** Waits out the work that a library puts off to a timer or to one of the next frames. */
export async function settle() {
  for (let frame = 0; frame < 3; frame++) {
    await nextFrame()
    await new Promise((resolve) => setTimeout(resolve))
  }
}
