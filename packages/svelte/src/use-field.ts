import type { InputAt, Path, Store, ValueAt } from '@smudge/core'
import type {
  InputField as CoreField,
  FieldKind,
  InputKind,
  InputOptions,
  InputProps,
} from '@smudge/core/field'
import { untrack } from 'svelte'
import { type Attachment, createAttachmentKey } from 'svelte/attachments'
import { type AnyFieldSelector, nextField } from '../../shared/field.js'
import { type AnyField, attach, type Choice, liveField } from '../../shared/live-field.js'
import { argumentOf, type MaybeGetter, useResult } from './use-result.js'

/** One place of a store, ready to be edited. Assigning to `value` is `props.onChange(value)`. */
export interface InputField<Value, NewValue = Value, Kind extends InputKind = FieldKind>
  extends CoreField<Value, NewValue, Kind> {
  // Svelte's `textarea` refuses a list that is read-only.
  props: Omit<InputProps<Kind>, 'value'> & { value?: string | string[] }
}

/** Binds a place to an input: `{...field.props}` on a native one, or `bind:value={field.value}` on a kit's. */
export function useField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: MaybeGetter<Store<T>>,
  path: () => Path<T, P>,
  options?: MaybeGetter<InputOptions<NoInfer<InputAt<T, P>>, Kind>>,
): InputField<ValueAt<T, P>, InputAt<T, P>, Kind>
export function useField<T, Kind extends InputKind = FieldKind>(
  part: MaybeGetter<Store<T>>,
  options?: InputOptions<NoInfer<T>, Kind>,
): InputField<T, T, Kind>
export function useField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: MaybeGetter<Store<T>>,
  path: Path<T, P>,
  options?: MaybeGetter<InputOptions<NoInfer<InputAt<T, P>>, Kind>>,
): InputField<ValueAt<T, P>, InputAt<T, P>, Kind>
export function useField(store: unknown, path?: unknown, options?: unknown): AnyField {
  let field: AnyFieldSelector
  // Svelte attaches anew whenever it is given another function.
  let attachment: Attachment
  const follow = (): AnyFieldSelector => {
    const last = field
    field = nextField(last, argumentOf(store), argumentOf(path), argumentOf(options))
    if (field !== last) attachment = attachmentFor(field, [])
    return field
  }
  follow()

  // Only a browser runs effects.
  let isInBrowser = false
  const result = useResult(follow, ({ mount }) => {
    isInBrowser = true
    return mount()
  })
  const key = createAttachmentKey()
  return liveField(
    () => result.current,
    (choice) =>
      isInBrowser
        ? { [key]: choice.length ? attachmentFor(field, choice) : attachment }
        : undefined,
  )
}

function attachmentFor(field: AnyFieldSelector, choice: Choice): Attachment {
  return (element) => untrack(() => attach(element, field, choice))
}
