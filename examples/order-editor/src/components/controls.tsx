import { useField, useSelector } from '@smudge/react'
import { Users } from 'lucide-react'
import { type ComponentProps, useId, useState } from 'react'
import { editAsOtherClient } from '../editor/other-client.js'
import { preferences, storageNames } from '../editor/preferences.js'
import { explainFailure, getOrder } from '../order/api.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

const orders = { small: '1042', large: '1043' }

export function Controls({ onOpen }: { onOpen: (order: string) => void }) {
  const { id, form, saving } = useEditor()
  const autosave = useField(preferences, 'autosave')
  const slow = useField(preferences, 'trouble.slow')
  const failing = useField(preferences, 'trouble.failing')
  const losing = useField(preferences, 'trouble.losing')
  const storage = useField(preferences, 'storage')
  const autosaveStatus = useSelector(saving.state, 'autosaveStatus')
  const [failure, setFailure] = useState<string>()

  function hearFromOtherClient(): void {
    setFailure(undefined)
    editAsOtherClient(id)
      .then(() => form.refresh(() => getOrder(id)))
      .catch((error) => setFailure(`That did not work. ${explainFailure(error)}`))
  }

  return (
    <section className="card controls" aria-labelledby="controls">
      <h2 id="controls">Try it</h2>
      <Switch label="Autosave" {...autosave.props}>
        <output className={`status ${autosaveStatus}`} aria-label="Autosave status">
          {autosaveStatus}
        </output>
      </Switch>
      <Switch label="Slow server" {...slow.props} />
      <Switch label="Failing server" {...failing.props} />
      <Switch label="Lose replies" {...losing.props} />
      <Switch
        label="10,000 lines"
        checked={id === orders.large}
        onChange={({ target }) => onOpen(target.checked ? orders.large : orders.small)}
      />
      <div className="control">
        <label htmlFor="storage">Keep the draft in</label>
        <select id="storage" {...storage.props}>
          {storageNames.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <Button icon={Users} onClick={hearFromOtherClient}>
        Edit as another client
      </Button>
      <p className="muted">It changes the note and the first quantity. Edit one first to clash.</p>
      {failure && (
        <p className="notice error" role="alert">
          {failure}
        </p>
      )}
    </section>
  )
}

interface SwitchProps extends ComponentProps<'input'> {
  label: string
}

function Switch({ label, children, ...input }: SwitchProps) {
  const id = useId()
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      {children}
      <input id={id} type="checkbox" className="switch" {...input} />
    </div>
  )
}
