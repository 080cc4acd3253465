import { generateNKeysBetween } from 'fractional-indexing'
import { MISSING, type PlaceRules } from '../../remote/index.js'
import { addTo, childAt, type Keyed, keysOf, writeChild } from '../common/index.js'
import { malformed } from './codec.js'
import {
  checkLength,
  checkRowName,
  containerKindOf,
  entryOf,
  fieldName,
  keyOfField,
  markerOf,
  markerText,
  maxDepth,
  PLACEMENT,
  type Placement,
  placementOf,
  prefixIn,
  prefixOf,
  seededRowName,
  valueText,
} from './layout.js'
import { compareRows } from './positions.js'

// Most rows of a seed are never written to. These functions go straight between such a row and its
// groups in the seed, so that it needs no entries and no mirror until then. Each throws at anything
// unusual, and the row then goes the general way, which knows what to report.

/** A part of a seed: by the start of some names, their values by the rest of each. */
export type Groups = Record<string, Record<string, unknown>>

/** The groups of a row and of all in it, as JSON without its outer braces. `rules` and `depth` are the row's. */
export function foldRow(
  name: string,
  placement: Placement,
  row: unknown,
  rules: PlaceRules,
  depth: number,
): string {
  const groups: string[] = []
  const addGroup = (start: string, members: string[]): unknown =>
    members.length && groups.push(`${JSON.stringify(start)}:{${members.join()}}`)

  function addRow(
    own: string,
    at: Placement,
    value: unknown,
    here: PlaceRules,
    level: number,
  ): void {
    const members: string[] = []
    const text = textOf(own, value, here, level, members)
    addGroup(own, [`"":${text}`, ...members, `"${PLACEMENT}":${JSON.stringify(at)}`])
  }

  /** The fields of a row go into its own group, `ofRow`. */
  function textOf(
    own: string,
    value: unknown,
    here: PlaceRules,
    level: number,
    ofRow?: string[],
  ): string {
    const kind = level < maxDepth(here) ? containerKindOf(value, here) : undefined
    if (!kind) return valueText(value, here)
    const marker = markerOf(kind, kind === 'fields' && !ofRow ? here.keyOfRecord(value) : undefined)
    const prefix = prefixOf(own, marker)
    if (Array.isArray(value)) {
      const taken = new Set<string>()
      generateNKeysBetween(undefined, undefined, value.length).forEach((position, at) => {
        const child = seededRowName(prefix, here, value[at], at, taken)
        taken.add(child)
        addRow(child, [prefix, position], value[at], here.at(at), level + 1)
      })
      return markerText(marker)
    }
    const members = ofRow ?? []
    for (const key of keysOf(value as Keyed)) {
      const [field, below] = [fieldName(prefix, key), here.at(key)]
      if (below.isClientOnly) continue
      const text = textOf(field, childAt(value, key), below, level + 1)
      members.push(`${JSON.stringify(field.slice(prefix.length - 1))}:${text}`)
    }
    if (!ofRow) addGroup(prefix.slice(0, -1), members)
    return markerText(marker)
  }

  addRow(name, placement, row, rules, depth)
  return checkLength(groups.join())
}

/** The value of a row, from its groups. */
export function readFoldedRow(
  name: string,
  groups: Groups,
  rules: PlaceRules,
  depth: number,
): unknown {
  const rowsByList = new Map<string, { name: string; position: string }[]>()
  let unread = 0
  for (const [start, members] of Object.entries(groups)) {
    unread += Object.keys(members).length - Number(PLACEMENT in members)
    if (start === name || !(PLACEMENT in members)) continue
    const [list, position] = placementOf(members[PLACEMENT])
    checkRowName(start)
    if (list !== prefixIn(start)) throw malformed('its placement')
    addTo(rowsByList, list, { name: start, position })
  }

  function read(own: string, json: unknown, here: PlaceRules, level: number): unknown {
    const { marker, value } = entryOf(json)
    const isTooDeep = marker && level >= maxDepth(here)
    if (json === undefined || value === MISSING || here.isClientOnly || isTooDeep)
      throw malformed('its value')
    unread--
    if (!marker) return value
    const prefix = prefixOf(own, marker)
    if (marker.kind === 'rows') {
      const rows = rowsByList.get(prefix)?.sort(compareRows) ?? []
      return rows.map((row, at) => read(row.name, groups[row.name]?.[''], here.at(at), level + 1))
    }
    const fields: Keyed = marker.kind === 'entries' ? new Map() : {}
    const start = prefix.slice(0, -1)
    for (const [rest, member] of Object.entries(groups[start] ?? {})) {
      if (rest[0] !== prefix.at(-1)) continue
      const key = keyOfField(start + rest, prefix)
      writeChild(fields, key, read(start + rest, member, here.at(key), level + 1))
    }
    return fields
  }

  const row = read(name, groups[name]?.[''], rules, depth)
  if (unread) throw malformed('its value')
  return row
}
