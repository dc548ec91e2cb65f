type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

type Exactly<Expected> = <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void

/** `exactly<T>()(value)` compiles only if the value's type is `T`: not wider, and not `any`. */
export declare function exactly<Expected>(): Exactly<Expected>

// @ts-expect-error: `any` does not pass
exactly<string>()(JSON.parse(''))
