import type { StepReport } from '../../api/internals.js'
import { formatPath, type Key } from '../../index.js'

/** Names a step by its label, or else by what it did and where. */
export function actionName({ label, source, changes, actions }: StepReport): string {
  if (label) return label
  const isEdit = changes.length > 0 && source !== 'rebase'
  const main = actions.find(({ type }) => type !== 'conflict' && type !== 'mark') ?? actions[0]
  const what = isEdit || !main ? source : main.type
  const where = formatPath(
    commonStart((changes.length ? changes : [main ?? { path: [] }]).map(({ path }) => path)),
  )
  return where ? `${what} ${where}` : what
}

function commonStart([first = [], ...others]: Key[][]): Key[] {
  const end = first.findIndex((key, at) => others.some((path) => !Object.is(path[at], key)))
  return end < 0 ? first : first.slice(0, end)
}
