import type { Memo } from '../../api/internals.js'
import { formatPath, type Key } from '../../index.js'
import { isObject } from '../common/index.js'
import { type Checker, CheckTree } from './check-tree.js'
import { type Findings, isPending, messageAt, NONE, sameFindings } from './findings.js'
import { FindingsByPath } from './findings-by-path.js'
import type { FormScope } from './scope.js'
import { type Position, Subject } from './subject.js'
import { ValidatorRun } from './validator-run.js'

/** One for each check of a pattern, up to the first that had something to say. */
type Runs = readonly ValidatorRun[]

/** The form's schema, and the checks that run as soon as they are asked. */
export class QuickChecks {
  private readonly checks: CheckTree
  private readonly schemaFindings: Memo<Findings>
  private readonly byPath: FindingsByPath
  private schemaRun: ValidatorRun | undefined
  /** By pattern, and then by the view of a row, or of the object that has the checked field. */
  private readonly runsByView = new Map<string, WeakMap<object, Runs>>()

  constructor(readonly scope: FormScope) {
    const { settings, internals } = scope
    const root = new Subject(scope, { keys: () => [] })
    this.schemaFindings = internals.memoize(() => {
      const { schema } = settings.value
      this.schemaRun =
        schema &&
        (this.schemaRun?.reuse(schema, root) ??
          new ValidatorRun(schema, root, false, undefined, this.schemaRun))
      return this.schemaRun?.findings([]) ?? NONE
    }, sameFindings)
    this.byPath = new FindingsByPath(scope, this.schemaFindings)
    this.checks = new CheckTree(
      scope,
      () => [...settings.value.quick.keys()],
      (pattern, place) => new QuickChecker(this, pattern, place),
    )
  }

  findings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    return [...this.fromSchema(path), ...this.checks.findings(keys, path, isDeep)]
  }

  /** What the schema made of the present state, which must be valid; or `value` if there is none. It has nothing inactive or `clientOnly`. */
  output(value: unknown): unknown {
    const { activity, internals } = this.scope
    this.schemaFindings.get()
    if (!this.schemaRun) return internals.derive(() => [activity.without([], value)])[0]
    return internals.withoutClientOnly(this.schemaRun.answer?.output)
  }

  fromSchema(path: string): Findings {
    return this.scope.settings.value.schema ? this.byPath.at(path) : NONE
  }

  runsOf(pattern: string): WeakMap<object, Runs> {
    const runs = this.runsByView.get(pattern) ?? new WeakMap()
    this.runsByView.set(pattern, runs)
    return runs
  }
}

/** One pattern's checks at one position. In a list, it takes over the runs of the row that shifts there. */
class QuickChecker extends Subject implements Checker {
  private runs: Runs = []

  constructor(
    private readonly all: QuickChecks,
    private readonly pattern: string,
    place: Position,
  ) {
    super(all.scope, place)
  }

  findings(): Findings {
    const { all, scope, pattern } = this
    const keys = this.keys()
    if (!scope.activity.isActive(keys)) return NONE
    const path = formatPath(keys)
    const fromSchema = all.fromSchema(path)
    if (messageAt(fromSchema, path) !== undefined) return NONE
    const isInList = keys.some((key) => typeof key === 'number')
    const view = isInList ? this.view() : undefined
    const known = (view && all.runsOf(pattern).get(view)) ?? []
    let findings = NONE
    for (const [at, validator] of scope.settings.value.quick.get(pattern)?.entries() ?? []) {
      let run = known[at]?.reuse(validator, this) ?? this.runs[at]?.reuse(validator, this)
      // While the schema is awaited, answers that still hold are kept, and no check meets a new value.
      if (!run && fromSchema.some(isPending)) break
      run ??= new ValidatorRun(validator, this, isInList, undefined, known[at] ?? this.runs[at])
      if (run !== this.runs[at])
        this.runs = this.runs.slice(0, at).concat(run, this.runs.slice(at + 1))
      findings = [...findings, ...run.findings(keys)]
      if (findings.some(({ kind }) => kind !== 'renewing')) break
    }
    if (view) all.runsOf(pattern).set(view, this.runs)
    return findings
  }

  /** What this place's runs are filed under. The children that `*` stands for have only their own. */
  private view(): object | undefined {
    const isWildcard = /\*]?$/.test(this.pattern)
    const value = this.scope.internals.untracked(() => (isWildcard ? this.value() : this.parent()))
    return isObject(value) ? value : undefined
  }
}
