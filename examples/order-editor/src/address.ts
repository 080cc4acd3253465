import { type StorageName, storageNames } from './editor/draft.js'

/** The choices that are kept in the page's address, so that a reload finds them again. */
export function readAddress(): { order: string; storage: StorageName } {
  const query = new URLSearchParams(location.search)
  return {
    order: query.get('order') ?? '1042',
    storage: storageNames.find((name) => name === query.get('storage')) ?? 'localStorage',
  }
}

export function writeAddress(choices: Partial<ReturnType<typeof readAddress>>): void {
  history.replaceState(null, '', `?${new URLSearchParams({ ...readAddress(), ...choices })}`)
}
