import { childOf, keysOf } from './children.js'
import { HeldImage, isAbsent, keyImagesOf, kindOf, unwrap } from './kinds.js'
import { isNeverDirty, type Rules, rulesAt } from './rules.js'

/** The same for equal values, and 0 for whatever counts as absent. */
export function hash(raw: unknown, rules: Rules): number {
  if (isAbsent(raw) || isNeverDirty(rules)) return 0
  const content = unwrap(raw)
  const kind = kindOf(content)
  if (rules?.equals || keyImagesOf(content)) return 1
  if (kind === 'leaf' || kind === 'date')
    return hashText(kind === 'date' ? Number(content) : content)
  if (content instanceof HeldImage) {
    return content.form === 'whole' && !content.equals ? hashText(content.content) : 1
  }
  let sum = 1
  for (const key of keysOf(content)) {
    const child = hash(childOf(content, key), rulesAt(rules, key))
    const place = rules?.unordered ? 0 : hashText(key)
    if (child) sum = (sum + mix(mix(child) ^ place)) | 0
  }
  return sum
}

function hashText(value: unknown): number {
  const text = String(value)
  let code = 7
  for (let index = 0; index < text.length; index++) code = mix(code + text.charCodeAt(index))
  return code
}

function mix(code: number): number {
  const spread = Math.imul(code, 0x9e3779b1)
  return spread ^ (spread >>> 15)
}
