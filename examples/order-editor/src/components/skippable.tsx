import { type ReactNode, useRef } from 'react'
import { Button } from './button.js'

/** Lets the keyboard jump over what is too long to tab through: from either end, or with Escape. */
export function Skippable({ what, children }: { what: string; children: ReactNode }) {
  const start = useRef<HTMLButtonElement>(null)
  const end = useRef<HTMLButtonElement>(null)
  const skip = () => end.current?.focus()

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside
    <div
      className="skippable"
      onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && skip()}
    >
      <Button className="skip" ref={start} onClick={skip}>
        Skip {what} (Esc)
      </Button>
      {children}
      <Button className="skip" ref={end} onClick={() => start.current?.focus()}>
        Back to before {what}
      </Button>
    </div>
  )
}
