/** Every label and every hint differs between two editions. The ids stay. */
export function createRows(length, edition) {
  const rows = Array.from({ length }, (_, id) => ({
    id,
    name: `Task ${id}${edition}`,
    nameHint: `Opened as task ${id}${edition}`,
    owner: `User ${id}${edition}`,
    ownerHint: `Assigned to user ${id}${edition}`,
    state: `Step ${id}${edition}`,
    stateHint: `Waiting at step ${id}${edition}`,
  }))
  // Flat strings, as a server's response gives: no subject pays for joining them.
  return JSON.parse(JSON.stringify(rows))
}
