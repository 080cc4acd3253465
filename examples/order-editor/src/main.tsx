import '@fontsource-variable/inter/index.css'
import './styles/base.css'
import './styles/form.css'
import './styles/lines.css'
import './styles/panels.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { readAddress, writeAddress } from './address.js'
import { App } from './components/app.js'
import { type Editor, openEditor } from './editor/editor.js'

const root = createRoot(document.getElementById('root') as HTMLElement)
let shown: Promise<Editor | undefined> = Promise.resolve(undefined)

/** Each order waits for the one before it to close, so that no two editors share a draft. */
function show(order: string): void {
  writeAddress({ order })
  shown = shown.then(async (previous) => {
    try {
      await previous?.close()
      const editor = await openEditor(order, readAddress().storage)
      root.render(
        <StrictMode>
          <App opened={editor} onOpen={show} />
        </StrictMode>,
      )
      return editor
    } catch (error) {
      root.render(
        <p className="notice error" role="alert">
          The order could not be opened. {(error as Error).message} <a href="/">Start again</a>
        </p>,
      )
      return undefined
    }
  })
}

show(readAddress().order)
