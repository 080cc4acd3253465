import { formatPath, type Key } from '../../index.js'
import { addTo } from '../common/index.js'

/** What validation has to say about one place: an error, or that an answer is yet to come. */
export interface Finding {
  /** From the root of the form. */
  readonly keys: readonly Key[]
  readonly path: string
  /** `'renewing'` is a new check over unchanged data. The old answer stands in, so only a submit waits. */
  readonly kind: 'error' | 'pending' | 'renewing' | 'inactive'
  readonly message?: string
  readonly cause?: unknown
  /** Set for an inactive place, and while a schema is awaited, as its answer may be about any place below. */
  readonly coversBelow?: boolean
}

/** What an error came from, and its message if that needs no wording. */
export interface Wording {
  readonly cause: unknown
  readonly message?: string | undefined
}

export type Findings = readonly Finding[]

export const NONE: Findings = []

/** A longer list is indexed, since every field asks it about its own path. */
const SHORT_LIST = 8

const indexes = new WeakMap<Findings, { byPath: Map<string, Finding[]>; covering: Findings }>()

export function errorAt(keys: readonly Key[], message: string, cause: unknown): Finding {
  return { keys, path: formatPath(keys), kind: 'error', message, cause }
}

export function isError({ kind }: Finding): boolean {
  return kind === 'error'
}

export function isPending({ kind }: Finding): boolean {
  return kind === 'pending'
}

/** Whether the place at `inner` is the one at `outer`, or lies below it. */
export function contains(outer: string, inner: string): boolean {
  return !outer || (inner.startsWith(outer) && '.['.includes(inner.charAt(outer.length)))
}

/** The paths from the root down to a place, both included. */
export function pathsDownTo(keys: readonly Key[]): string[] {
  return ['', ...keys.map((_, depth) => formatPath(keys.slice(0, depth + 1)))]
}

/** Those at or below a path, and those above that cover it. */
export function findingsFor(findings: Findings, path: string): Findings {
  if (!findings.length || !path) return findings
  const covers = (above: Finding): boolean => !!above.coversBelow && contains(above.path, path)
  if (findings.length <= SHORT_LIST)
    return findings.filter((finding) => contains(path, finding.path) || covers(finding))

  let index = indexes.get(findings)
  if (!index) {
    index = { byPath: new Map(), covering: findings.filter(({ coversBelow }) => coversBelow) }
    for (const finding of findings) {
      for (const above of pathsDownTo(finding.keys)) addTo(index.byPath, above, finding)
    }
    indexes.set(findings, index)
  }
  const above = index.covering.filter((finding) => finding.path !== path && covers(finding))
  return [...(index.byPath.get(path) ?? NONE), ...above]
}

/** The first message at that very place. */
export function messageAt(findings: Findings, path: string): string | undefined {
  return findings.find((finding) => finding.path === path && isError(finding))?.message
}

export function sameFindings(a: Findings, b: Findings): boolean {
  return (
    a.length === b.length &&
    a.every(({ path, kind, message }, at) => {
      const other = b[at] as Finding
      return path === other.path && kind === other.kind && message === other.message
    })
  )
}
