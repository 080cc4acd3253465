import type { InputAt, Path, Store, ValueAt } from '@smudge/core'
import type { FieldKind, InputField, InputKind, InputOptions } from '@smudge/core/field'
import {
  computed,
  getCurrentInstance,
  type MaybeRef,
  type MaybeRefOrGetter,
  onActivated,
  onDeactivated,
  onScopeDispose,
  shallowReactive,
  type VNode,
  type VNodeProps,
} from 'vue'
import { type AnyFieldSelector, mountInTurn, nextField } from '../../shared/field.js'
import { type AnyField, attach, type Choice, liveField } from '../../shared/live-field.js'
import { argumentOf, isOnServer, useResult, watchInBrowser } from './use-result.js'

/** Binds a place to an input: `v-bind="field.props"` on a native one, or `v-model="field.value"` on a kit's. */
export function useField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: MaybeRefOrGetter<Store<T>>,
  path: () => Path<T, P>,
  options?: MaybeRefOrGetter<InputOptions<NoInfer<InputAt<T, P>>, Kind>>,
): InputField<ValueAt<T, P>, InputAt<T, P>, Kind>
export function useField<T, Kind extends InputKind = FieldKind>(
  part: MaybeRefOrGetter<Store<T>>,
  options?: MaybeRef<InputOptions<NoInfer<T>, Kind>>,
): InputField<T, T, Kind>
export function useField<T, P extends string, Kind extends InputKind = FieldKind>(
  store: MaybeRefOrGetter<Store<T>>,
  path: MaybeRef<Path<T, P>>,
  options?: MaybeRefOrGetter<InputOptions<NoInfer<InputAt<T, P>>, Kind>>,
): InputField<ValueAt<T, P>, InputAt<T, P>, Kind>
export function useField(store: unknown, path?: unknown, options?: unknown): AnyField {
  const field = computed((last?: AnyFieldSelector) =>
    nextField(last, argumentOf(store), argumentOf(path), argumentOf(options)),
  )
  const result = useResult(() => field.value)

  const mount = mountInTurn()
  watchInBrowser(() => mount(field.value))
  onScopeDispose(() => mount(), true)
  if (getCurrentInstance()) {
    onActivated(() => mount(field.value))
    onDeactivated(() => mount())
  }

  const isServer = isOnServer()
  return shallowReactive(
    liveField(
      () => result.value,
      (choice) => (isServer ? undefined : hooksFor(field.value, choice)),
    ),
  )
}

const attached = new WeakMap<object, { field: AnyFieldSelector; choice: Choice; stop(): void }>()

function hooksFor(field: AnyFieldSelector, choice: Choice): VNodeProps {
  const bind = (vnode: VNode): void => {
    const element = vnode.el as Element
    const last = attached.get(element)
    if (last?.field === field && Object.is(last.choice[0], choice[0])) return
    last?.stop()
    attached.set(element, { field, choice, stop: attach(element, field, choice) })
  }
  return { onVnodeMounted: bind, onVnodeUpdated: bind, onVnodeUnmounted: unbind }
}

function unbind({ el }: VNode): void {
  attached.get(el as Element)?.stop()
}
