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
import { explainFailure } from './order/api.js'

const root = createRoot(document.getElementById('root') as HTMLElement)

/** An editor stays open while another order is shown, so its save runs on and its history lasts. */
const editors = new Map<string, Promise<Editor>>()

async function show(id: string): Promise<void> {
  writeAddress('order', id)
  const editor = editors.get(id) ?? openEditor(id)
  editors.set(id, editor)
  const page = await editor.then(
    (opened) => <App editor={opened} onOpen={show} />,
    (failure) => {
      editors.delete(id)
      return <NotOpened reason={explainFailure(failure)} />
    },
  )
  if (readAddress('order') === id) root.render(<StrictMode>{page}</StrictMode>)
}

function NotOpened({ reason }: { reason: string }) {
  return (
    <p className="notice error" role="alert">
      The order could not be opened. {reason} <a href="/">Start again</a>
    </p>
  )
}

void show(readAddress('order') ?? '1042')
