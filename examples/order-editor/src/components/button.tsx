import type { LucideIcon } from 'lucide-react'
import type { ComponentProps } from 'react'

interface ButtonProps extends Omit<ComponentProps<'button'>, 'onClick'> {
  icon?: LucideIcon
  /** The name of a button that shows only its icon. */
  label?: string
  /** A double click counts as one. Its second click would hit the next row, or act twice. */
  once?: boolean
  onClick: () => void
}

/** When disabled it stays focusable, so the keyboard does not lose its place after a press. */
export function Button({
  icon: Icon,
  label,
  disabled,
  once,
  onClick,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      className={label ? 'icon' : undefined}
      title={label}
      aria-label={label}
      aria-disabled={disabled}
      onClick={({ detail: clicks }) => disabled || (once && clicks > 1) || onClick()}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  )
}
