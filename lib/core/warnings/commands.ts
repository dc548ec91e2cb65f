// Development only: commands that nothing serves, for want of a feature.
import { bus } from '../../bus/bus'
import type { Events } from '../../bus/events'
import type { Service } from '../feature'
import { needs } from './features'

export function warnOfUnservedCommands(): Service {
  function check(name: keyof Events, payload: unknown): void {
    const [verb, kind] = name.split('::')
    // An application may serve a command itself, and a router hides what may never have shown.
    const isServed = !!bus.all.get(name)?.length
    const isShowAll = verb === 'show' && payload === undefined && kind !== 'modal'
    if (kind === 'popover' && verb !== 'hide' && !bus.all.get('toggle::popover')?.length) {
      if (!isServed) needs(`The command "${name}"`, 'popovers')
    } else if (isShowAll) needs(`"${name}" for every trigger at once`, 'control')
    else if (/^(en|dis)able$/.test(verb) && !isServed) needs(`The command "${name}"`, 'control')
  }
  bus.on('*', check)
  return { stop: () => bus.off('*', check) }
}
