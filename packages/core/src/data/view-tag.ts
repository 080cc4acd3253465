/** Reading this key of a view gives its node. */
export const NODE = Symbol()

export function isView(value: object): boolean {
  return (value as { [NODE]?: unknown })[NODE] !== undefined
}
