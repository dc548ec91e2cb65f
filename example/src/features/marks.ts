import { reactive, ref, watch } from 'vue'

export interface Note {
  text: string
  link: string
}

const KEY = 'vue-tipbus-example'

/** What the visitor has done to the rows, by feature id. */
export const starred = reactive(new Set<string>())
export const removed = reactive(new Set<string>())
export const notes = reactive(new Map<string, Note>())

/** False once the browser has refused to store them. */
export const isStored = ref(true)

function load(): void {
  for (const marks of [starred, removed, notes]) marks.clear()
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}')
    for (const id of stored.starred ?? []) starred.add(id)
    for (const id of stored.removed ?? []) removed.add(id)
    for (const [id, note] of stored.notes ?? []) notes.set(id, note)
  } catch {
    // Storage that is blocked or unreadable is as good as empty.
  }
}

function store(json: string): void {
  try {
    localStorage.setItem(KEY, json)
    isStored.value = true
  } catch {
    isStored.value = false
  }
}

load()
// Another tab has changed them.
addEventListener('storage', load)
watch(
  () => JSON.stringify({ starred: [...starred], removed: [...removed], notes: [...notes] }),
  store,
)

export function toggleStar(id: string): void {
  if (!starred.delete(id)) starred.add(id)
}

export function remove(id: string): void {
  removed.add(id)
  starred.delete(id)
  notes.delete(id)
}

export const noteOf = (id: string): Note => ({ text: '', link: '', ...notes.get(id) })
export const isSameNote = (a: Note, b: Note): boolean => a.text === b.text && a.link === b.link

/**
 * Takes a moment, as a request to a server would. Meanwhile the browser asks before a reload.
 * Saves nothing, and returns false, if another tab has saved a note since `original` was read.
 */
export async function saveNote(id: string, note: Note, original: Note): Promise<boolean> {
  const ask = (event: Event): void => event.preventDefault()
  addEventListener('beforeunload', ask)
  await new Promise((resolve) => setTimeout(resolve, 600))
  removeEventListener('beforeunload', ask)
  const stored = notes.get(id)
  if (stored && !isSameNote(stored, original) && !isSameNote(stored, note)) return false
  notes.set(id, note)
  return true
}
