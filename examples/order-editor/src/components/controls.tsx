import { useField, useSelector } from '@smudge/react'
import { Users } from 'lucide-react'
import { type ComponentProps, useId } from 'react'
import { writeAddress } from '../address.js'
import { type StorageName, storageNames } from '../editor/draft.js'
import { editAsOtherClient } from '../editor/other-client.js'
import { getOrder } from '../order/api.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

const orders = { small: '1042', large: '1043' }

export function Controls({ onOpen }: { onOpen: (order: string) => void }) {
  const { id, form, saving, draft } = useEditor()
  const autosave = useField(saving.switches, 'autosave')
  const slow = useField(saving.switches, 'slow')
  const failing = useField(saving.switches, 'failing')
  const losing = useField(saving.switches, 'losing')
  const autosaveStatus = useSelector(saving.switches, 'status')
  const storage = useSelector(draft.state, 'storage')

  function hearFromOtherClient(): void {
    editAsOtherClient(id)
      .then(() => form.refresh(() => getOrder(id)))
      .catch((error) => form.setErrors(`The other client failed. ${error.message}`))
  }

  function moveDraft(name: StorageName): void {
    writeAddress({ storage: name })
    draft.moveTo(name)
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
        <select
          id="storage"
          value={storage}
          onChange={({ target }) => moveDraft(target.value as StorageName)}
        >
          {storageNames.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <Button icon={Users} onClick={hearFromOtherClient}>
        Edit as another client
      </Button>
      <p className="muted">It changes the note and the first quantity. Edit one first to clash.</p>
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
