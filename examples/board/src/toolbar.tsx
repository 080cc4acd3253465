import { useSelector } from '@smudge/react'
import { Redo2, Undo2, Wifi, WifiOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { board, history } from './board.js'
import { connection } from './connection.js'
import { IconButton } from './icon-button.js'
import logo from './logo.svg'

export function Toolbar(): ReactNode {
  const { isOnline, wantsOnline, people } = useSelector(connection, () => connection.snapshot())
  const isDirty = useSelector(board, () => board.isDirty())
  const canUndo = useSelector(board, history.canUndo)
  const canRedo = useSelector(board, history.canRedo)
  const here = people > 1 ? `${people} people here` : 'Only you here'
  const away = `${wantsOnline ? 'Connecting' : 'Offline'}. Edits are kept`
  // A button that is `disabled` would drop the focus, so these are `aria-disabled`.
  return (
    <header>
      <img src={logo} alt="" width={30} height={30} />
      <h1>Café opening</h1>
      <span role="status" className={`pill ${isOnline ? 'online' : 'offline'}`}>
        {isOnline ? here : away}
      </span>
      <div className="actions">
        <IconButton icon={Undo2} label="Undo" aria-disabled={!canUndo} onClick={history.undo} />
        <IconButton icon={Redo2} label="Redo" aria-disabled={!canRedo} onClick={history.redo} />
        <button type="button" aria-disabled={!isDirty} onClick={() => board.commit()}>
          Clear my marks
        </button>
        <button type="button" onClick={() => connection.set('wantsOnline', !wantsOnline)}>
          {wantsOnline ? <WifiOff size={16} /> : <Wifi size={16} />}
          {wantsOnline ? 'Go offline' : 'Go online'}
        </button>
      </div>
    </header>
  )
}
