// All that is known of other libraries' markup. They share no mark, so it is mostly roles.

/** A control that opens a list, a menu or a picker. */
export const OPENER = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]'

/** A select or a picker that is closed, and takes no typing. Some libraries prevent Escape even then. */
export const CLOSED_SELECT = '[role=combobox][aria-expanded=false]:is(:read-only,[inputmode=none])'

export const LIST = '[role=listbox],[role=menu]'

export const DIALOG = '[role$=dialog]'

/** A toast or a tooltip. */
export const MESSAGE = '[aria-live],[role=status],[role=alert],[role=tooltip]'

/** What covers the page, and gives focus back to its opener when it closes. */
export const LAYER = 'dialog,[popover],[role$=dialog],[role=menu]'

/** A card or a menu, which the control that opened it names by its id. */
export const NAMED_POPUP = '[popover][id],[role=menu][id]'

/** Another library's dialog, or the box just inside it in which it traps focus. */
export const FOCUS_TRAP =
  '[aria-modal=true],[role$=dialog]:not([popover]),[aria-modal=true]:not(dialog)>div[tabindex]:only-child'

/** An application's page, a modal's own parts, and what the top layer already draws above all. */
export const NO_OVERLAY = '[data-v-app],.tipbus-modal-backdrop,dialog,[popover]'

/** A native popover that the browser closes for Escape or an outside press. */
export const LIGHT_POPOVER = '[popover]:not([popover=manual])'

/** Marks an element that counts as inside the open tips, such as a third-party dropdown. */
export const INSIDE = '[data-tipbus-inside]'
