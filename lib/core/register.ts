// What every entry's plugin does. It imports nothing of the display, which the lazy entry loads later.
import type { App, Component, Directive } from 'vue'
import { addApp } from '../options/apps'
import { addDirective } from '../options/directives'
import type { TipSettings } from '../options/types'
import { warnOfBadPluginOptions } from '../warnings/names'
import type { Feature } from './feature'
import { appFeatures } from './page'

export function registerTooltips(
  app: App,
  options: TipSettings | undefined,
  features: Feature[],
  trigger: Component,
  directive: Directive,
): void {
  if (process.env.NODE_ENV !== 'production') warnOfBadPluginOptions(options)
  addApp(app, options)
  appFeatures.set(app, features)
  app.component('TooltipTrigger', trigger)
  addDirective(app, 'tooltip', directive, options?.directives)
}
