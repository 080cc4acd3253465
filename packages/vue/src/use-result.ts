import type { Selector } from '@smudge/core'
import {
  computed,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  type Ref,
  shallowRef,
  ssrContextKey,
  toRaw,
  toRef,
  toValue,
  triggerRef,
  type WatchEffect,
  watch,
  watchPostEffect,
} from 'vue'

/** An argument as it is now. A store that was put in a `ref` comes out of it as a proxy. */
export function argumentOf<Value>(given: MaybeRefOrGetter<Value>): Value {
  return toRaw(toValue(given))
}

export function isOnServer(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, undefined)
}

/** `watchPostEffect`, which early releases of Vue 3.5 run on a server too. */
export function watchInBrowser(effect: WatchEffect): void {
  if (!isOnServer()) watchPostEffect(effect)
}

/** A read-only ref of the result of the selector that `select` gives now. */
export function useResult<R>(select: () => Selector<R>): Readonly<Ref<R>> {
  const selector = computed(select)
  const changes = shallowRef()
  const wake = (): void => triggerRef(changes)
  if (!isOnServer()) {
    watch(
      selector,
      (next, last, onCleanup) => {
        // An error wakes its readers too. A row whose data is gone is unmounted before it could throw.
        onCleanup(next.subscribe(wake, wake))
        // The new selector may have been read, and have changed, before this ran.
        if (last) wake()
      },
      { immediate: true },
    )
  }
  return toRef(() => {
    void changes.value
    return selector.value.peek()
  })
}
