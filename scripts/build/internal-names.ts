import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'

/** Other code reads the members that these declare or use. */
const PUBLIC = /^(api|extras)\b|^data.error\.ts$/

/** Whether this is the name of a property, as opposed to that of a variable or a type. */
function isPropertyName(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false
  const { parent } = node
  if (ts.isBindingElement(parent))
    return ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === node
  const hasName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isTypeElement(parent) ||
    isMember(parent)
  return hasName && (parent as ts.NamedDeclaration).name === node
}

function nodesIn(folder: string, isWanted: (file: string) => boolean): ts.Node[] {
  const nodes: ts.Node[] = []
  const visit = (node: ts.Node): void => {
    nodes.push(node)
    node.forEachChild(visit)
  }
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!file.endsWith('.ts') || !isWanted(file)) continue
    const text = readFileSync(join(folder, file), 'utf8')
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
  }
  return nodes
}

function isMember(node: ts.Node): node is ts.NamedDeclaration {
  const { parent } = node
  if (ts.isClassElement(node) && ts.isClassLike(parent)) return true
  if (ts.isTypeElement(node) && ts.isInterfaceDeclaration(parent)) return true
  return ts.isParameterPropertyDeclaration(node, parent)
}

const isPrivate = (node: ts.Node): boolean =>
  isMember(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)

/** Whether code outside the class may know this name. What follows `this.` is judged where it is declared. */
const isShared = ({ parent }: ts.Identifier): boolean =>
  ts.isPropertyAccessExpression(parent)
    ? parent.expression.kind !== ts.SyntaxKind.ThisKeyword
    : !isPrivate(parent)

/**
 * The members of the core's classes and interfaces, and the extras' private ones, that the build may give short names, which no
 * minifier of the user's could do. A name stays if it is also public, built in, or written as a
 * string. So describe a member of a user's object in `api/` or in a type literal, not an interface.
 */
export function internalNames(source: string): RegExp {
  const internal = nodesIn(source, (file) => !PUBLIC.test(file))
  const exposed = nodesIn(source, (file) => PUBLIC.test(file))
  const builtIn = dirname(ts.getDefaultLibFilePath({}))
  const reserved = new Set(
    [
      ...nodesIn(source, () => true).filter(ts.isStringLiteral),
      ...exposed.filter(isPropertyName).filter(isShared),
      ...nodesIn(builtIn, (file) => file.startsWith('lib.es')).filter(ts.isIdentifier),
    ].map(({ text }) => text),
  )
  const names = [...internal, ...exposed.filter(isPrivate)]
    .filter(isMember)
    .flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []))
    .filter((name) => !reserved.has(name))
  return new RegExp(`^(${[...new Set(names)].join('|')})$`)
}
