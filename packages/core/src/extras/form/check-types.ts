import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { InputAt, Path } from '../../index.js'

/** What a check may read besides its value. It runs again when something that it read changes. */
export interface CheckContext<Value = unknown, Parent = unknown, State = unknown> {
  /** The object or list that the value is in. */
  readonly parent: Parent
  /** All of the form's data. */
  readonly state: State
  /** The value in the baseline; `undefined` in a new row. */
  readonly original: Value | undefined
  /** The path of the value, such as `'lines.3.qty'`. */
  readonly path: string
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal
}

type Message = string | false | 0 | 0n | null | undefined

type CheckFunction<Value, Parent, State> = (
  value: Value,
  context: CheckContext<Value, Parent, State>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a check that throws or passes returns nothing
) => Message | void | PromiseLike<Message | void>

type QuickCheck<Value, Parent, State> = CheckFunction<Value, Parent, State> | StandardSchemaV1

/** A schema, a function that gives a message, or a slow check, which waits for a pause in typing. */
export type Check<Value = unknown, Parent = unknown, State = unknown> =
  QuickCheck<Value, Parent, State> | { run: QuickCheck<Value, Parent, State>; debounceMs: number }

/** Stands for the value at a pattern that matches nothing. */
interface NoMatch {
  readonly noMatch: unique symbol
}

type Item<T> = unknown extends T
  ? T
  : T extends readonly (infer Row)[]
    ? Row
    : T extends ReadonlyMap<unknown, infer Value>
      ? Value
      : T extends NoMatch | Date
        ? NoMatch
        : T extends object
          ? T[keyof T]
          : NoMatch

type AtPath<T, P extends string> = P extends Path<T, P> ? InputAt<T, P> : NoMatch

type WithoutDot<P> = P extends `.${infer Rest}` ? Rest : P

type ItemAt<T, P extends string> = Item<Exclude<AtPath<T, P>, null | undefined>>

type AtPattern<T, P extends string> = P extends `${infer Head}[*]${infer Rest}`
  ? AtPattern<T, WithoutDot<`${Head}.*${Rest}`>>
  : P extends `*${infer Rest}`
    ? AtPattern<ItemAt<T, ''>, WithoutDot<Rest>>
    : P extends `${infer Head}.*${infer Rest}`
      ? AtPattern<ItemAt<T, Head>, WithoutDot<Rest>>
      : AtPath<T, P>

type WithoutLastKey<P> = P extends `${infer Head}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? `${Head}.${WithoutLastKey<Rest>}`
    : Head
  : ''

type ParentAt<T, P extends string> = P extends ''
  ? undefined
  : P extends `${string}]`
    ? unknown
    : NonNullable<AtPattern<T, WithoutLastKey<P>>>

type OneOrMore<One> = One | readonly One[] | undefined

type ChecksOf<Value, P extends string, T> = [Value] extends [NoMatch]
  ? unknown extends Value
    ? OneOrMore<Check<Value, ParentAt<T, P>, T>>
    : `The pattern ${P} matches no field`
  : OneOrMore<Check<Value, ParentAt<T, P>, T>>

/** The option `checks` for a state of type `T`. Each of `Patterns` is checked against that type. */
export type Checks<T, Patterns extends string> = {
  [P in Patterns]: ChecksOf<AtPattern<T, P>, P, T>
}
