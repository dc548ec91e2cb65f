import { reactive } from 'vue'

export interface Note {
  text: string
  link: string
}

/** What the visitor has done to the rows, by feature id. It lasts until a reload. */
export const starred = reactive(new Set<string>())
export const removed = reactive(new Set<string>())
export const notes = reactive(new Map<string, Note>())

export function toggleStar(id: string): void {
  if (!starred.delete(id)) starred.add(id)
}

export function remove(id: string): void {
  removed.add(id)
  starred.delete(id)
  notes.delete(id)
}

/** Takes a moment, as a request to a server would. */
export async function saveNote(id: string, note: Note): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600))
  notes.set(id, note)
}
