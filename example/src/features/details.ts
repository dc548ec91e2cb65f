import type { Feature } from 'virtual:web-features'
import type { Details } from 'virtual:web-features/details'

let request: Promise<Record<string, Details>> | undefined

async function fetchAll(): Promise<Record<string, Details>> {
  const response = await fetch('details.json')
  if (!response.ok) throw new Error(`Details: ${response.status}`)
  return response.json()
}

/** The descriptions are most of the data, so they are fetched when the first card needs one. */
export async function loadDetails({ item }: { item: Feature }): Promise<Details> {
  try {
    request ??= fetchAll()
    return (await request)[item.id]
  } catch (error) {
    // The next card, or a retry, asks again.
    request = undefined
    throw error
  }
}
