import { formatPath, type Key } from '../../index.js'
import { CheckTree } from './check-tree.js'
import { type Findings, findingsFor, isPending, messageAt, NONE, sameFindings } from './findings.js'
import type { FormScope } from './scope.js'
import { currentRun, type Subject, type ValidatorRun } from './validator-run.js'

/** The form's schema, and the checks that run as soon as they are asked. */
export class QuickChecks {
  private readonly checks: CheckTree
  private readonly schemaFindings: () => Findings
  private schemaRun: ValidatorRun | undefined

  constructor(private readonly scope: FormScope) {
    const { settings, internals } = scope
    const root = this.subjectAt([])
    this.schemaFindings = internals.memoize(() => {
      const { schema } = settings.value
      this.schemaRun = schema && currentRun(scope, this.schemaRun, schema, root)
      return this.schemaRun?.findings([]) ?? NONE
    }, sameFindings)
    this.checks = new CheckTree(
      scope,
      () => [...settings.value.quick.keys()],
      (pattern, keys) => this.createChecker(pattern, keys),
    )
  }

  findings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    return [...this.fromSchema(path), ...this.checks.findings(keys, path, isDeep)]
  }

  /** What the schema made of the present state, which must be valid; or `value` if there is none. */
  output(value: unknown): unknown {
    this.schemaFindings()
    return this.schemaRun ? this.schemaRun.answer?.output : value
  }

  private fromSchema(path: string): Findings {
    const { settings, internals } = this.scope
    if (!settings.value.schema) return NONE
    return internals.derive(() => findingsFor(this.schemaFindings(), path), sameFindings)
  }

  private createChecker(pattern: string, keys: readonly Key[]): () => Findings {
    const { scope } = this
    const path = formatPath(keys)
    const subject = this.subjectAt(keys)
    const runs: (ValidatorRun | undefined)[] = []
    // While the schema is awaited, answers that still hold are kept, and no check meets a new value.
    const mayStart = (): boolean => !this.fromSchema(path).some(isPending)
    return () => {
      if (messageAt(this.fromSchema(path), path) !== undefined) return NONE
      let findings = NONE
      for (const [at, validator] of scope.settings.value.quick.get(pattern)?.entries() ?? []) {
        const run = currentRun(scope, runs[at], validator, subject, mayStart)
        runs[at] = run
        if (!run) break
        findings = [...findings, ...run.findings(keys)]
        if (findings.some(({ kind }) => kind !== 'renewing')) break
      }
      return findings
    }
  }

  private subjectAt(keys: readonly Key[]): Subject {
    const { store } = this.scope
    return { keys: () => keys, value: () => store.get(keys), snapshot: () => store.snapshot(keys) }
  }
}
