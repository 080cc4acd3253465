import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { HasParts, PartType } from '../../api/derived.js'
import type { KeyedRequest, SaveOptions } from '../../api/store.js'
import type { InputAt, Key, Path, SaveRequest, Store, ValueAt } from '../../index.js'

/** The options of `createForm`. */
export interface FormOptions<
  T,
  Out = unknown,
  Patterns extends string = never,
  In = unknown,
  Conditions extends string = never,
> {
  /** Any Standard Schema for the whole state, such as one from Zod, Valibot, Yup or ArkType. */
  schema?: StandardSchemaV1<In, Out> | undefined
  /** Checks by pattern. Each runs again only when something that it read has changed. */
  checks?: Checks<NoInfer<T>, Patterns> | undefined
  /** Conditions by pattern. While one is false, no check runs at its place, and the schema and `output` lack it. */
  when?: When<NoInfer<T>, Conditions> | undefined
  /** Is awaited before the focus goes to a place that has no visible input, such as a row of a virtual list. */
  reveal?: ((path: string) => unknown) | undefined
  /** When `error` gives a message. By default, once its field was left or after a submit. */
  show?: 'touched' | 'submit' | 'always' | undefined
  /** Words what was thrown, an object that a check gave, or a `SmudgeError` with the code `bad-input`. It is a selector. */
  message?: ((cause: unknown) => string | undefined) | undefined
}

/** A message, and the path of the place that it is about. The form's own have the path `''`. */
export interface FormError {
  path: string
  message: string
  /** What it came from, such as a schema's issue. It is not enumerable. */
  readonly cause?: unknown
}

interface ServerIssue {
  readonly message: string
  readonly path?: string | readonly (Key | StandardSchemaV1.PathSegment)[] | undefined
}

/** What `setErrors` takes: messages by path, Standard Schema issues, or the form's own messages. */
export type ServerErrors =
  | string
  | readonly (ServerIssue | ServerErrors)[]
  | { readonly [path: string]: ServerErrors }
  | null
  | undefined

/** A type of the DOM, in a program that has those. */
type Dom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Type }> ? Type : object

/** What the callback of `handleSubmit` is given. */
export interface SubmitRequest<T, Out = unknown> extends SaveRequest<T> {
  /** What the schema made of `value`, or `value` if there is no schema. A part has none. */
  output: Out
  /** What the handler was called with, if that is an event. */
  event?: Dom<'Event'> | { readonly nativeEvent: Dom<'Event'> } | undefined
  /** The button that was pressed. */
  submitter?: Dom<'HTMLButtonElement'> | Dom<'HTMLInputElement'> | undefined
}

interface FormPart extends PartType {
  readonly part: Form<this['value'], undefined>
}

/** What a form has beyond a store. Selectors may call the members that only read. */
export interface FormMembers<T, Out = unknown> extends HasParts<FormPart> {
  /** A part, which is a form too. */
  at<P extends string>(path: Path<T, P>): Form<ValueAt<T, P>, undefined>
  /**
   * The message to show at that very place. With no path it is the form's own or, after a submit, the
   * first that no mounted field shows.
   */
  error<P extends string>(path?: Path<T, P>): string | undefined
  /** All errors at or below a path, shown or not. */
  errors<P extends string>(path?: Path<T, P>): FormError[]
  /** Whether all at or below a path has passed. A server's errors do not count. */
  isValid<P extends string>(path?: Path<T, P>): boolean
  /** Whether a check at or below a path is yet to answer. */
  isValidating<P extends string>(path?: Path<T, P>): boolean
  /** Whether a field at or below a path was left. */
  isTouched<P extends string>(path?: Path<T, P>): boolean
  /** Marks all at or below a path as touched. */
  touch<P extends string>(path?: Path<T, P>): void
  /** Runs the checks of these places or of all, shows their errors and focuses the first. */
  validate<P extends string>(...paths: Path<T, P>[]): Promise<boolean>
  /** Shows a server's errors in place of the last ones, each until its value changes. */
  setErrors(errors: ServerErrors): void
  /** Makes a handler that validates and saves. It resolves to whether that worked, and never rejects. */
  handleSubmit(
    send: (request: KeyedRequest<SubmitRequest<T, Out>>) => unknown,
    options?: SaveOptions<T> & { name?: string | undefined },
  ): (event?: unknown) => Promise<boolean>
  /** Whether a submit is validating or saving. */
  isSubmitting(): boolean
  /** Where the latest submit stands. */
  submitStatus(): 'idle' | 'submitting' | 'invalid' | 'failed' | 'saved'
  /** The message of the latest submit that was sent, if it failed. It outlasts typing. */
  submitError(): string | undefined
  /** False at and below a place whose `when` is false. */
  isActive<P extends string>(path?: Path<T, P>): boolean
  /** Focuses the first input at or below a path, and resolves to whether there is one. */
  focus<P extends string>(path?: Path<T, P>): Promise<boolean>
}

/** A store with validation, touched flags and submits. `Out` is what its schema gives. */
export type Form<T, Out = unknown> = FormMembers<T, Out> & Store<T>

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

type Message = string | object | false | 0 | 0n | null | undefined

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

/** A type, and all that lie inside it. A tree's type repeats itself well within these levels. */
type Within<T, Levels extends unknown[] = []> = Levels['length'] extends 6
  ? T
  : T | Within<Exclude<Item<T>, NoMatch | null | undefined>, [...Levels, unknown]>

/** The same type, out of its `NoInfer`. */
type Plain<T> = T extends infer Same ? Same : never

type AtEach<T, P extends string> = T extends unknown ? AtPattern<T, P> : never

type Matched<T> = [Exclude<T, NoMatch>] extends [never] ? NoMatch : Exclude<T, NoMatch>

type AtPattern<T, P extends string> = P extends `${infer Head}**${infer Rest}`
  ? Matched<
      AtEach<
        Within<Head extends `${infer Start}.` ? NonNullable<AtPattern<T, Start>> : Plain<T>>,
        WithoutDot<Rest>
      >
    >
  : P extends `${infer Head}[*]${infer Rest}`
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

type Having<T, Key extends string> = T extends object
  ? AtPattern<T, Key> extends NoMatch
    ? never
    : T
  : never

type ParentAt<T, P extends string> = P extends ''
  ? undefined
  : P extends `${string}]`
    ? unknown
    : P extends `${infer Head}**.${infer Last}`
      ? Last extends `${string}.${string}`
        ? NonNullable<AtPattern<T, WithoutLastKey<P>>>
        : Having<AtPattern<T, `${Head}**`>, Last>
      : P extends `${string}**`
        ? unknown
        : NonNullable<AtPattern<T, WithoutLastKey<P>>>

type OneOrMore<One> = One | readonly One[] | undefined

type ChecksOf<Value, P extends string, T> = [Value] extends [NoMatch]
  ? unknown extends Value
    ? OneOrMore<Check<Value, ParentAt<T, P>, T>>
    : `The pattern ${P} matches no field`
  : OneOrMore<Check<Value, ParentAt<T, P>, T>>

/** The option `when` for a state of type `T`. */
type When<T, Patterns extends string> = {
  [P in Patterns]: ConditionOf<AtPattern<T, P>, P, T>
}

type ConditionOf<Value, P extends string, T> = [Value, unknown] extends [NoMatch, unknown] &
  (unknown extends Value ? never : unknown)
  ? `The pattern ${P} matches no field`
  : ((value: Value, context: CheckContext<Value, ParentAt<T, P>, T>) => unknown) | undefined

/** The option `checks` for a state of type `T`. Each of `Patterns` is checked against that type. */
export type Checks<T, Patterns extends string> = {
  [P in Patterns]: ChecksOf<AtPattern<T, P>, P, T>
}
