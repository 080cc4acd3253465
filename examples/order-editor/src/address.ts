/** Some choices are kept in the page's address, so that a reload finds them again. */
type Choice = 'order' | 'storage'

export function readAddress(choice: Choice): string | null {
  return new URLSearchParams(location.search).get(choice)
}

export function writeAddress(choice: Choice, value: string): void {
  const url = new URL(location.href)
  url.searchParams.set(choice, value)
  history.replaceState(null, '', url)
}
