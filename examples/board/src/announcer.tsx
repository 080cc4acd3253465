import { createStore } from '@smudge/core'
import { useSelector } from '@smudge/react'
import type { ReactNode } from 'react'

const announcement = createStore({ text: '' })

/** Tells a screen reader of something that others can see. */
export function announce(text: string): void {
  announcement.set('text', text)
}

export function Announcer(): ReactNode {
  return (
    <p className="unseen" aria-live="polite">
      {useSelector(announcement, 'text')}
    </p>
  )
}
