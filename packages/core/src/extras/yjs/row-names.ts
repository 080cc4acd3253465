import type { PlaceRules } from '../../remote/index.js'
import { addTo } from '../common/index.js'
import { keyedRowName, PLACEMENT, seededRowName, valueText } from './layout.js'
import type { Container, Row } from './mirror.js'
import type { Replica } from './replica.js'

/** Chooses the names of the rows that the user adds. A row that comes back gets its old one. */
export class RowNames {
  /** The names of removed rows that do not follow from their keys, by key or by `describe`. */
  private readonly former = new Map<string, string[]>()
  /** The rows that were added while another had their name, by that name. */
  private readonly copies = new Map<string, Row>()
  private count = 0

  constructor(private readonly replica: Replica) {}

  take(
    row: Row,
    list: Container,
    rules: PlaceRules,
    value: unknown,
    peer: string,
    index: number,
  ): string {
    const { entries, mirror } = this.replica
    if (!peer) return seededRowName(list.prefix, rules, value, index, mirror.rows)
    const keyed = keyedRowName(list.prefix, rules, value)
    // Describing a row encodes it.
    const former = this.former.size ? this.former.get(keyed ?? describe(list, rules, value)) : []
    for (let name = former?.pop(); name; name = former?.pop())
      if (!mirror.rows.has(name)) return name
    if (keyed !== undefined && !mirror.rows.has(keyed)) return keyed
    if (keyed !== undefined) this.copies.set(keyed, row)
    let name: string
    do name = `${list.prefix}~${peer}${(this.count++).toString(36)}`
    while (entries.get(name + PLACEMENT) !== undefined)
    return name
  }

  /** Notes that the user has removed a row. Gives the row that was added as a copy of it, if any. */
  release({ name }: Row, list: Container, rules: PlaceRules, value: unknown): Row | undefined {
    const description = keyedRowName(list.prefix, rules, value) ?? describe(list, rules, value)
    if (description !== name) addTo(this.former, description, name)
    const copy = this.copies.get(description)
    this.copies.delete(description)
    return copy
  }
}

/** What a row without a key is known again by. */
function describe(list: Container, rules: PlaceRules, value: unknown): string {
  try {
    return `${list.prefix}!${valueText(value, rules.at('*'))}`
  } catch {
    return `${list.prefix}!`
  }
}
