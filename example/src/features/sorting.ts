import { browsers, type Feature } from 'virtual:web-features'

export interface Column {
  id: string
  title: string
  /** The text to sort by. A row with none goes last, in either direction. */
  keyOf(feature: Feature): string | undefined
}

export interface Sort {
  column: Column
  direction: 'ascending' | 'descending'
}

const STATUS_RANKS = { widely: 'a', newly: 'b', limited: 'c' }

export const columns: Column[] = [
  { id: 'name', title: 'Feature', keyOf: ({ name }) => name.replace(/^[\W_]+/, '') },
  { id: 'status', title: 'Baseline', keyOf: ({ status }) => STATUS_RANKS[status] },
  ...browsers.map(({ id, name }, index) => ({
    id,
    title: name,
    keyOf: ({ versions }: Feature) => versions[index]?.replace('≤', ''),
  })),
]

// With `numeric`, version 9 comes before version 10.
const { compare } = new Intl.Collator('en', { numeric: true })

export function sorted(features: Feature[], { column, direction }: Sort): Feature[] {
  const sign = direction === 'ascending' ? 1 : -1
  return features.toSorted((one, other) => {
    const [a, b] = [column.keyOf(one), column.keyOf(other)]
    return a && b ? sign * compare(a, b) : Number(!a) - Number(!b)
  })
}
