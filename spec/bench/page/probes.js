import { centreOf, isShownBeside, triggerIn } from './find.js'
import { nextFrame, settle } from './wait.js'

/** The measurements that need vue-tipbus's bus or its markup. */
export function createProbes(app, bus) {
  // Added before the library's own listener, so that it runs first.
  let hoveredAt
  addEventListener('pointerover', () => (hoveredAt = performance.now()), true)

  const notice = (name) =>
    new Promise((resolve) =>
      bus.on(name, function once() {
        bus.off(name, once)
        resolve()
      }),
    )

  function hover(element) {
    const { x: clientX, y: clientY } = centreOf(element)
    const init = { bubbles: true, pointerType: 'mouse', clientX, clientY }
    element.dispatchEvent(new PointerEvent('pointerover', init))
  }

  const fields = () => [...document.querySelectorAll('input')]
  const errorOf = (field) => `Fill in ${field.name}`

  const probes = {
    rowRenders: 0,

    /** Counts the updates of the table and of the components in its rows. Call before launch. */
    countRowRenders() {
      app.mixin({
        updated() {
          if (this.$el.closest?.('tr') || this.$el.querySelector?.('tr')) probes.rowRenders++
        },
      })
    },

    /** Sets `latency` to a promise of the time from the next `pointerover` to a placed tip. */
    timeNextHover() {
      probes.latency = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          resolve(performance.now() - hoveredAt)
          observer.disconnect()
        })
        // The side is written together with the coordinates.
        observer.observe(document.body, { subtree: true, attributeFilter: ['data-side'] })
      })
    },

    /** Opens and closes tips by hover, going round the first rows. */
    async cycle({ times, rows }) {
      probes.rowRenders = 0
      for (let count = 0; count < times; count++) {
        const shown = notice('tooltip::shown')
        hover(triggerIn(count % rows))
        await shown
        const hidden = notice('tooltip::hidden')
        hover(document.body)
        await hidden
      }
      await settle()
    },

    async showModal(id) {
      const shown = notice('modal::shown')
      bus.emit('show::modal', id)
      await shown
    },

    async showOne() {
      const hidden = notice('tooltip::hidden')
      notice('tooltip::shown').then(() => bus.emit('hide::tooltip'))
      bus.emit('show::tooltip', { target: document.querySelector('[data-tooltip]') })
      await hidden
      await settle()
    },

    /** Opens the tips of all triggers, waits until they have faded in, and counts them. */
    async showAll() {
      const shown = notice('tooltip::shown')
      bus.emit('show::tooltip')
      await shown
      await settle()
      return document.querySelectorAll('.tipbus-tip[data-side]:popover-open').length
    },

    async showErrors(count) {
      for (const target of fields().slice(0, count)) {
        const content = errorOf(target)
        bus.emit('show::tooltip', { target, content, persistent: true, variant: 'danger' })
      }
      await settle()
    },

    hideErrors() {
      for (const target of fields()) bus.emit('hide::tooltip', { target })
    },

    /** Gives each trigger a message, and waits for their ends. Returns the most that were open at once. */
    async showMessages() {
      const targets = document.querySelectorAll('[data-tooltip]')
      let [open, most] = [0, 0]
      bus.on('tooltip::show', () => (most = Math.max(most, ++open)))
      const ended = new Promise((resolve) => bus.on('tooltip::hidden', () => --open || resolve()))
      for (const target of targets)
        bus.emit('show::tooltip', { target, content: 'Saved', duration: 600 })
      await ended
      await settle()
      return most
    },

    /** Returns how many triggers have said that they are disabled. */
    async disableEach(count) {
      let disabled = 0
      bus.on('tooltip::disabled', () => disabled++)
      for (let id = 0; id < count; id++) bus.emit('disable::tooltip', `tip-${id}`)
      await settle()
      return disabled
    },

    /** Whether a hover opens an element's tip. It is closed again afterwards. */
    async opensOnHover(selector) {
      hover(document.querySelector(selector))
      await settle()
      if (!document.querySelector('.tipbus-tip')) return false
      const hidden = notice('tooltip::hidden')
      hover(document.body)
      await hidden
      return true
    },

    showsError: (index) => isShownBeside(fields()[index], errorOf(fields()[index])),

    /** Sends different rect requests within one frame, and counts what reaches the DOM. */
    async burst(requests) {
      const request = (count) =>
        bus.emit('show::tooltip', { content: `${count}`, rect: { x: 200 + (count % 499), y: 300 } })
      request(0)
      await settle()
      const tip = document.querySelector('.tipbus-tip')
      const records = []
      const observer = new MutationObserver((batch) => records.push(...batch))
      observer.observe(tip, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['style'],
        attributeOldValue: true,
      })

      await nextFrame()
      const start = performance.now()
      for (let count = 1; count <= requests; count++) request(count)
      const time = performance.now() - start
      await settle()
      observer.disconnect()
      if (!tip.isConnected || tip.textContent !== `${requests}`) {
        throw new Error('The tip does not show the last request.')
      }

      const styles = records.filter(({ type }) => type === 'attributes')
      const lefts = [...styles.map(({ oldValue }) => oldValue), tip.style.cssText].map(
        (style) => style.match(/left: ([^;]+)/)?.[1],
      )
      return { time, fills: records.length - styles.length, moves: new Set(lefts).size - 1 }
    },
  }
  return probes
}
