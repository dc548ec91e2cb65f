import type { Status } from 'virtual:web-features'

export const STATUS_NAMES: Record<Status, string> = {
  widely: 'Widely available',
  newly: 'Newly available',
  limited: 'Limited',
}

const months = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric', timeZone: 'UTC' })

export const formatMonth = (date: string): string => months.format(new Date(date))

export const formatCount = (count: number): string => count.toLocaleString('en')

export function formatSupport(browser: string, version: string | null): string {
  return version ? `Since ${browser} ${version}` : `Not supported in ${browser}`
}
