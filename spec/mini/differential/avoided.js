/* global $ */
// The rare differences that the steps keep clear of. Each is named by the first cell of its row in
// the table of differences in docs/reference/mini.md. It has a function, which runs in the page and
// says whether a step would meet it, or else the reason why none can.

export const AVOIDED = {
  'The pointer crosses to a tip': 'The pointer jumps, and no trigger lies on its way to a tip.',

  'The wheel turns over a tooltip': ({ kind }) => kind === 'wheel' && !!$('.tipbus-tip:hover'),

  'A target moves by `element.animate()` or `insertRule()`': 'Only scrolling moves a target.',

  'A target is under a fixed header or a modal': ({ kind, request }) => {
    const opensModal = kind === 'dialog' && !$('dialog').open
    if (opensModal) return !!$('.tipbus-tip') || window.testClock.isWaiting()
    const name = request?.target ?? (request?.rect ? undefined : (request?.id ?? request))
    const target = name && window.scene.find(name === 'card-tip' ? 'card' : name)
    return !!target && window.scene.isInert(target)
  },

  "A handler changes a trigger's request on the bus": 'The page only listens.',

  '`TooltipDisplay` is in a view that `<KeepAlive>` caches': 'It is in the root component.',

  'Content is empty when a tip is due': ({ command, request }) => {
    const needsContent = request?.rect || request?.target === 'plain'
    if (command === 'hide' || !needsContent || request.content) return false
    return !document.getElementById(request.id)
  },

  'The pointer is on a link that wraps, or a target is partly out of view': ({ at }) =>
    at === 'link',

  'Code shows a tip on a target that is out of view': ({ kind, command, request }) => {
    const mayScroll = /wheel|swipe|press/.test(kind)
    if (mayScroll) return Date.now() < window.scene.dueAt
    if (!/show|toggle/.test(command) || request.rect) return false
    const name = request.target ?? request.id ?? request
    const target = window.scene.find(name === 'card-tip' ? 'card' : name)
    if (!target?.checkVisibility()) return false
    const [{ x, y, width, height }] = target.getClientRects()
    return !document.elementsFromPoint(x + width / 2, y + height / 2).includes(target)
  },

  'A card has an `[autofocus]` control': 'The card has none.',

  "A card opens another library's dropdown outside itself": 'The page has no other library.',
}
