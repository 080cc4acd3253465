import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { blocksOf } from '../../docs/test/pages.ts'

export function writeFiles(project, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true })
    writeFileSync(join(project, name), text)
  }
}

function applyDiff(text, diff) {
  const lines = diff.trimEnd().split('\n')
  const without = (sign) =>
    lines.flatMap((line) => (line[0] === sign ? [] : line.slice(1))).join('\n')
  if (!text.includes(without('+'))) throw new Error(`This diff does not apply:\n${diff}`)
  return text.replace(without('+'), () => without('-'))
}

/** Writes the files that a section of the manual gives, as a reader would. Its diffs are to `edited`. */
export function follow(project, page, heading, edited) {
  const blocks = blocksOf(page).filter((block) => block.heading === heading)
  if (blocks.length === 0) throw new Error(`${page} has no code under "${heading}"`)
  for (const { file, language, code } of blocks) {
    if (file) writeFiles(project, { [file]: code })
    else if (language === 'diff')
      writeFiles(project, {
        [edited]: applyDiff(readFileSync(join(project, edited), 'utf8'), code),
      })
  }
}
