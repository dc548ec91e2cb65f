import type { GlobalComponents, GlobalDirectives, Plugin } from 'vue'
import { pluginOptions } from '../options/apps'
import { addDirective } from '../options/directives'
import { TooltipDisplay } from './TooltipDisplay'
import { TooltipTrigger } from './triggers/TooltipTrigger'
import { vTooltip } from './triggers/vTooltip'
import type { PluginOptions, TriggerComponent } from './types'
import { warnOfBadPlugin } from './warnings'

/**
 * The plugin: registers `TooltipTrigger`, `TooltipDisplay` and `v-tooltip`, and sets an
 * application's defaults.
 */
export const tipbus: Plugin<[options?: PluginOptions]> = {
  install(app, options) {
    if (process.env.NODE_ENV !== 'production') warnOfBadPlugin(app, options)
    pluginOptions.set(app, options)
    app.component('TooltipTrigger', TooltipTrigger).component('TooltipDisplay', TooltipDisplay)
    addDirective(app, 'tooltip', vTooltip, options?.directives)
  },
}

// The main entry declares the same names. In an application that imports from both, its types win.
type Unless<Name extends string, Declared, Own> =
  Declared extends Record<Name, unknown> ? object : Own

interface MiniComponents {
  /** A tooltip or a hover card on what it wraps. */
  TooltipTrigger: Unless<'vPopover', GlobalDirectives, TriggerComponent>
  /** Draws every tooltip on the page. Place it once, in the root component. */
  TooltipDisplay: Unless<'vPopover', GlobalDirectives, typeof TooltipDisplay>
}

interface OwnDirectives {
  /** A tooltip on this element. The value is its content or its options. */
  vTooltip: typeof vTooltip
}

type MiniDirectives = Unless<'PopoverTrigger', GlobalComponents, OwnDirectives>

/* eslint-disable @typescript-eslint/no-empty-object-type -- What is inherited can be declared again. */
declare module 'vue' {
  interface GlobalComponents extends MiniComponents {}
  interface GlobalDirectives extends MiniDirectives {}
}
