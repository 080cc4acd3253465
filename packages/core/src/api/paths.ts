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

type Dotted<P extends string> = P extends ''
  ? []
  : P extends `${infer Head}.${infer Rest}`
    ? [Head, ...(Rest extends '' ? [''] : Dotted<Rest>)]
    : [P]

type AfterBracket<P extends string> = Split<P extends `.${infer Rest}` ? Rest : P>

type Split<P extends string> = P extends `${infer Head}[${infer Tail}`
  ? Tail extends `"${infer Quoted}"]${infer Rest}`
    ? [...Dotted<Head>, Quoted, ...AfterBracket<Rest>]
    : Tail extends `${infer Index}]${infer Rest}`
      ? [...Dotted<Head>, Index, ...AfterBracket<Rest>]
      : [P]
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

/** One step down, into each member of a union; `NoSuchPath` stands for those that lack `K`. */
type Child<T, K> = unknown extends T
  ? T
  : T extends Leaf
    ? NoSuchPath
    : T extends readonly unknown[]
      ? Item<T, K>
      : T extends ReadonlyMap<infer MapKey, infer Value>
        ? K extends MapKey | (MapKey extends number ? `${MapKey}` : never)
          ? Value
          : NoSuchPath
        : Field<T, K>

// Only the path that was written is followed, so wide, deep and recursive types cost no more
// to check than small ones.
type Walk<T, Keys> = Keys extends [infer K, ...infer Rest] ? Walk<Child<T, K>, Rest> : T

type Found<T> = unknown extends T ? T : Exclude<T, NoSuchPath>

type Exists<T> = [T] extends [never] ? true : [Found<T>] extends [never] ? false : true

type KeysOf<T> = T extends Leaf
  ? never
  : T extends readonly unknown[]
    ? (keyof T & `${number}`) | '0'
    : T extends ReadonlyMap<infer MapKey, unknown>
      ? `${MapKey & (string | number)}`
      : `${keyof T & (string | number)}`

/** What could have been meant: the longest valid start of the path, and one more key. */
type Suggest<T, Keys, Start extends string = ''> = Keys extends [
  infer K extends string,
  ...infer Rest,
]
  ? Exists<Child<T, K>> extends true
    ? Suggest<Found<Child<T, K>>, Rest, `${Start}${K}.`>
    : [KeysOf<T>] extends [never]
      ? Start extends `${infer Valid}.`
        ? Valid
        : ''
      : `${Start}${KeysOf<T>}`
  : never

/**
 * Checks the path `P` against the state type `T`. Take a path as
 * `<P extends string>(path: Path<T, P>)`. A plain `string` and an array of keys are not checked.
 */
export type Path<T, P extends string> = StringPath<T, P> | readonly Key[]

type StringPath<T, P extends string> = string extends P
  ? P
  : P extends ''
    ? P | KeysOf<T>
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
