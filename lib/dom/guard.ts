/** Runs code that may be the user's. An exception is logged, and the page goes on working. */
export function guard<Result>(task: () => Result): Result | undefined {
  try {
    return task()
  } catch (error) {
    console.error(error)
  }
}
