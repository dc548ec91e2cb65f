/* global $, bus */
// The page that both entries get, and what is read from it. The functions run in the page.

const at = (x, y, style = '') => `style="position: absolute; left: ${x}px; top: ${y}px; ${style}"`

export const TEMPLATE = `
  <button id="hint" data-tooltip="A hint" ${at(100, 160)}>Hint</button>
  <button id="bound" v-tooltip="{ content: text, placement, disabled }" ${at(400, 160)}>Bound</button>
  <input id="field" v-tooltip.bottom="'About the field'" :aria-describedby="help" size="8" ${at(680, 160)}>
  <TooltipTrigger id="card-tip" tag="button" name="card" ${at(250, 330)} @hidden="user = { name: 'User' }">
    Card
    <template #content="{ target, close }">
      <p id="words"><Pass>{{ user.name }}</Pass>: {{ text }}</p>
      <input id="draft" size="6">
      <button id="copy" @click="bus.emit('show::tooltip', { target, content: 'Copied', duration: 2300 })">Copy</button>
      <button id="done" @click="close(); user = null">Done</button>
    </template>
  </TooltipTrigger>
  <button id="menu" data-tooltip="Opens a list" aria-haspopup="listbox" :aria-expanded="isExpanded"
    @click="isExpanded = !isExpanded" @blur="isExpanded = false" ${at(60, 430)}>Menu</button>
  <button v-if="isThere" id="fickle" v-show="isShown" v-tooltip="'Comes and goes'" ${at(430, 430)}>Fickle</button>
  <div id="pane" ${at(600, 300, 'width: 220px; height: 160px; overflow: auto')}>
    <button id="row" data-tooltip="A row" style="display: block; margin: 70px 70px 300px">Row</button>
  </div>
  <p ${at(60, 520, 'width: 150px')}>Some text and <a id="link" href="#" data-tooltip="A link" @click.prevent>a link that wraps</a></p>
  <div id="cut" v-tooltip.truncated ${at(330, 550, 'width: 70px; overflow: hidden; white-space: nowrap')}>Text that is cut off</div>
  <button id="plain" ${at(650, 550)}>Plain</button>
  <button id="far" data-tooltip="Far down" ${at(400, 900)}>Far</button>
  <p id="help" hidden>Help</p><p id="error" hidden>Error</p>
  <dialog style="padding: 80px"><button id="first">First</button> <button id="inner" data-tooltip="In a dialog">Inner</button></dialog>
  <div style="height: 1300px"></div>`

export const setup = () => ({
  components: { Pass: (_, { slots }) => slots.default() },
  text: 'Some text',
  placement: 'top',
  help: 'help',
  user: { name: 'User' },
  disabled: false,
  isExpanded: false,
  isThere: true,
  isShown: true,
})

/** Gives the page `scene`. `faultIn` says what is wrong with a tip's paint. */
export function install(faultIn) {
  const { testClock } = window
  testClock.freeze()

  const isTip = (element) => element.matches('.tipbus-tip')
  /** The entries make up different ids. */
  const ownId = (id) => (id?.startsWith('tipbus-') ? 'a made-up id' : id)
  const nameOf = (element) =>
    element &&
    (isTip(element) ? 'a tip' : element.getAttribute('name') || element.id || element.localName)
  const textOf = (element) => element?.textContent.trim() ?? 'nothing'

  const notices = []
  bus.on('*', (name, notice) => {
    if (!/^tooltip::(show|hid)/.test(name)) return
    const { type, target, componentId, trigger } = notice
    notices.push(
      `${type} at ${nameOf(target)}, by ${trigger ?? 'code'}, with ${ownId(componentId)}`,
    )
  })

  /** Tips that all close in one step may do so in any order, but each has its `hide` before its `hidden`. */
  function inOrder(sent) {
    const tipOf = (notice) => notice.replace(/^\w+ /, '')
    const onlyCloses = sent.every((notice) => notice.startsWith('hid'))
    return onlyCloses ? sent.sort((a, b) => tipOf(a).localeCompare(tipOf(b))) : sent
  }

  const scrolls = () => [scrollX, scrollY, $('#pane').scrollTop]
  const draw = () => new Promise(requestAnimationFrame)

  async function endOfScroll() {
    for (let still = 0, last; still < 3; last = String(scrolls())) {
      await draw()
      still = String(scrolls()) === last ? still + 1 : 0
    }
  }

  function describeTip(tip) {
    const { x, y, width, height } = tip.getBoundingClientRect()
    return {
      text: textOf(tip),
      id: ownId(tip.id),
      side: tip.dataset.side,
      box: [x, y, width, height].map(Math.round),
      paint: faultIn(tip),
    }
  }

  const isInert = (element) => !!$(':modal') && !$(':modal').contains(element)

  window.scene = {
    isInert,
    endOfScroll,
    find: (name) => $(`#${name}, [name=${name}]`),

    /** Lets scrolling end, and then exactly a second pass. That outlasts each delay and fade. */
    async settle() {
      await endOfScroll()
      await testClock.skip(700)
      await draw()
      await testClock.skip(300)
    },

    read: () => ({
      problems: window.problems.splice(0),
      notices: inOrder(notices.splice(0)),
      tips: [...document.querySelectorAll('.tipbus-tip')]
        .map(describeTip)
        .sort((a, b) => a.text.localeCompare(b.text) || a.box[0] - b.box[0]),
      focus: nameOf(document.activeElement),
      scrolls: scrolls(),
      typed: [...document.querySelectorAll('input')].map(({ id, value }) => `${id}: ${value}`),
      descriptions: [...document.querySelectorAll('[aria-describedby]')].map((element) => {
        const ids = element.getAttribute('aria-describedby').split(' ')
        return `${nameOf(element)}: ${ids.map((id) => textOf(document.getElementById(id))).join(' + ')}`
      }),
      announced: [...document.querySelectorAll('[role=status]')]
        .filter(textOf)
        .map((region) => textOf(region) + (isInert(region) ? ' (inert)' : ''))
        .sort(),
      isDialogOpen: $('dialog').open,
    }),
  }
}
