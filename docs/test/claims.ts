import ts from 'typescript'

const CLAIM = /\/\/ (=>|throws) (.+)$/gm

/**
 * Turns `expression // => value` and `expression // throws 'code'` into assertions, on the same
 * lines. A claim that follows anything but an expression is an error, so none goes unchecked.
 */
export function assertClaims(code: string): string {
  const source = ts.createSourceFile('snippet.tsx', code, ts.ScriptTarget.Latest, true)
  const statements = new Map<number, ts.ExpressionStatement>()
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) statements.set(node.expression.end, node)
    node.forEachChild(visit)
  }
  visit(source)

  const claims = [...code.matchAll(CLAIM)]
  let result = code
  for (const { 0: comment, 1: kind, 2: expected, index } of claims.reverse()) {
    const statement = statements.get(code.slice(0, index).trimEnd().length)
    if (!statement) throw new Error(`"${comment}" does not follow an expression`)
    const actual = statement.expression.getText()
    const assertion =
      kind === '=>'
        ? `;__expect(${actual}).toStrictEqual(${expected})`
        : `;await __expect(async () => ${actual}).rejects.toMatchObject({ code: ${expected} })`
    result =
      result.slice(0, statement.getStart()) + assertion + result.slice(index + comment.length)
  }
  return `import { expect as __expect } from 'vitest';${result}`
}

export const countClaims = (code: string) => code.match(CLAIM)?.length ?? 0
