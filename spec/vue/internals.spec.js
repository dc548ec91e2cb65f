// Each test fails if Vue changes an internal that a function in lib/vue/ relies on.
import { afterEach, describe, expect, test } from 'vitest'
import {
  createApp,
  effectScope,
  getCurrentInstance,
  h,
  inject,
  onMounted,
  provide,
  render,
  resolveComponent,
} from 'vue'
import { containerOf, directivesOf, renderInApp } from '../../lib/vue/app'
import { adoptOwner } from '../../lib/vue/owner'
import { isInComponent } from '../../lib/vue/rendering'

const apps = []
afterEach(() => apps.splice(0).forEach((app) => app.unmount()))

/** Returns the element that it is mounted in. */
function mount(app) {
  const host = document.createElement('div')
  app.mount(host)
  apps.push(app)
  return host
}

const Mark = { render: () => '!' }
const Reader = {
  setup() {
    const theme = inject('theme')
    return () => [theme, h(resolveComponent('Mark'))]
  },
}

describe('an application', () => {
  test('has a container once it is mounted', () => {
    const app = createApp(Mark)
    expect(containerOf(app)).toBe(null)
    const host = mount(app)
    expect(containerOf(app)).toBe(host)
  })

  test('lends its provides and components to what is rendered outside it', () => {
    const app = createApp(Mark).provide('theme', 'dark').component('Mark', Mark)
    const host = document.createElement('div')
    renderInApp(app, h(Reader), host)
    expect(host.textContent).toBe('dark!')
    render(null, host)
  })

  test('lists its directives as they were spelled', () => {
    expect(directivesOf(createApp(Mark).directive('MyTip', {}))).toEqual({ MyTip: {} })
  })
})

describe("another application's component that adopts an owner", () => {
  function mountAdopted(Child, errorCaptured) {
    let owner
    const Owner = {
      errorCaptured,
      setup() {
        provide('theme', 'dark')
        owner = getCurrentInstance()
        return () => null
      },
    }
    mount(createApp(Owner).component('Mark', Mark))
    const Adopter = {
      setup() {
        adoptOwner(owner)
        return () => h(Child)
      },
    }
    return mount(createApp(Adopter))
  }

  test("gives its children the owner's provides and components", () => {
    expect(mountAdopted(Reader).textContent).toBe('dark!')
  })

  test("sends its children's errors to the owner", () => {
    const messages = []
    const Broken = {
      render() {
        throw Error('Broken')
      },
    }
    mountAdopted(Broken, ({ message }) => {
      messages.push(message)
      return false
    })
    expect(messages).toEqual(['Broken'])
  })
})

test('setup, render and hooks count as in a component, and nothing else does', () => {
  const answers = {}
  const ask = (place) => (answers[place] = isInComponent())
  const app = createApp({
    setup() {
      ask('setup')
      onMounted(() => ask('hook'))
      return () => h('button', { onClick: () => ask('handler') }, String(ask('render')))
    },
  })
  mount(app).firstChild.click()
  effectScope().run(() => ask('scope'))
  app.runWithContext(() => ask('context'))
  expect(answers).toEqual({
    setup: true,
    render: true,
    hook: true,
    handler: false,
    scope: false,
    context: false,
  })
})
