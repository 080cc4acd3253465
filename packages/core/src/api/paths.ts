/** One step of a path: an object key, a list position, or a Map key of any type. */
export type Key = string | number | bigint | boolean | symbol | object | null | undefined

declare const noSuchPath: unique symbol
type NoSuchPath = typeof noSuchPath

type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown)

/** A key of a string path, and the text that spelled it. */
type Step<K = string, Text = string> = [key: K, text: Text]

type Names<P extends string> = P extends `${infer Head}.${infer Rest}`
  ? [Step<Head, `.${Head}`>, ...Names<Rest>]
  : [Step<P, `.${P}`>]

type Dotted<P extends string> = P extends '' ? [] : Names<P>

type AfterBracket<P extends string> = P extends '.'
  ? Names<''>
  : Split<P extends `.${infer Rest}` ? Rest : P>

type Split<P extends string> = P extends `${infer Head}[${infer Tail}`
  ? Tail extends `"${infer Quoted}"]${infer Rest}`
    ? [...Dotted<Head>, Step<Quoted, `["${Quoted}"]`>, ...AfterBracket<Rest>]
    : Tail extends `${infer Index}]${infer Rest}`
      ? [...Dotted<Head>, Step<Index, `[${Index}]`>, ...AfterBracket<Rest>]
      : [...Dotted<Head>, Step<'[', '['>]
  : Dotted<P>

type AsNumber<K> = K extends `${infer N extends number}` ? N : never

type Item<T extends readonly unknown[], K> = K extends keyof T & `${number}`
  ? T[K]
  : K extends `${number}`
    ? number extends T['length'] | AsNumber<K>
      ? T[number]
      : NoSuchPath
    : NoSuchPath

type Field<T, K> = K extends keyof T
  ? T[K]
  : K extends `${number}`
    ? AsNumber<K> extends keyof T
      ? T[AsNumber<K>]
      : NoSuchPath
    : NoSuchPath

type Entry<MapKey, Value, K> = K extends MapKey | (MapKey extends number ? `${MapKey}` : never)
  ? Value | NoSuchPath
  : NoSuchPath

// Every Map fits `ReadonlySet<unknown>`, so here and in `KeysOf` Maps are asked for first.
/** One step down, into each member of a union; `NoSuchPath` stands for those that may lack `K`. */
type Child<T, K> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer MapKey, infer Value>
    ? Entry<MapKey, Value, K>
    : T extends Leaf
      ? NoSuchPath
      : T extends readonly unknown[]
        ? Item<T, K>
        : Field<T, K>

// Only the path that was written is followed, so wide, deep and recursive types cost no more
// to check than small ones.
type Walk<T, Steps> = Steps extends [Step<infer K>, ...infer Rest] ? Walk<Child<T, K>, Rest> : T

type Found<T> = unknown extends T ? T : Exclude<T, NoSuchPath>

type Exists<T> = [T] extends [never] ? true : [Found<T>] extends [never] ? false : true

type KeysOf<T> =
  T extends ReadonlyMap<infer MapKey, unknown>
    ? `${MapKey & (string | number)}`
    : T extends Leaf
      ? never
      : T extends readonly unknown[]
        ? (keyof T & `${number}`) | '0'
        : `${keyof T & (string | number)}`

type Spelled<K extends string> = K extends `${string}${'.' | '['}${string}` ? `["${K}"]` : `.${K}`

type Joined<Text> = Text extends `.${infer Rest}` ? Rest : Text

/** What could have been meant: the longest valid start of the path, as typed, and one more key. */
type Suggest<T, Steps, Start extends string = ''> = Steps extends [
  Step<infer K, infer Text extends string>,
  ...infer Rest,
]
  ? Exists<Child<T, K>> extends true
    ? Suggest<Found<Child<T, K>>, Rest, `${Start}${Text}`>
    : Joined<[KeysOf<T>] extends [never] ? Start : `${Start}${Spelled<KeysOf<T>>}`>
  : never

// The condition always holds. It makes an error list the paths that could have been meant, where a
// plain union would be shown by its name.
/**
 * Checks the path `P` against the state type `T`. Take a path as
 * `<P extends string>(path: Path<T, P>)`. A plain `string` and an array of keys are not checked.
 */
export type Path<T, P extends string> = P extends unknown
  ? StringPath<T, P> | readonly Key[]
  : never

// The inner condition hides the suggestions from inference, which would drop them from a union `P`.
type StringPath<T, P extends string> = string extends P
  ? P
  : P extends ''
    ? P | (P extends '' ? Joined<Spelled<KeysOf<T>>> : never)
    : Exists<Walk<T, Split<P>>> extends true
      ? P
      : Suggest<T, Split<P>>

type OrUndefined<T> = unknown extends T ? T : T extends NoSuchPath ? undefined : T

/** The type that is read at path `P` of `T`: `undefined` too, where a parent may be missing. */
export type ValueAt<T, P extends string> = string extends P
  ? unknown
  : OrUndefined<Walk<T, Split<P>>>

/** The type that may be written at path `P` of `T`. */
export type InputAt<T, P extends string> = string extends P ? unknown : Found<Walk<T, Split<P>>>

/** The type of a row of the list at path `P` of `T`. */
export type RowAt<T, P extends string> =
  NonNullable<ValueAt<T, P>> extends readonly (infer Row)[] ? Row : unknown
