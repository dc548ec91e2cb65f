// Development only: production builds drop this folder.
export { warnOfBadAttributes, warnOfBadBinding, warnOfBadComponent, warnOfSlotProps } from './forms'
export { warnOfBadCommand, warnOfBadTip } from './requests'
export { warnOfBadDisplay, warnOfBadPlugin } from './setup'
