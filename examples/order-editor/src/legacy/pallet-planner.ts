const capacity = 8

/** A widget from before there were stores: it writes to the model it is given and tells nobody. */
export function mountPalletPlanner(host: HTMLElement, model: { pallets: number }) {
  const floor = document.createElement('div')
  floor.className = 'pallets'
  floor.role = 'img'

  function repaint(): void {
    floor.ariaLabel = `${model.pallets} of ${capacity} pallets`
    floor.replaceChildren(
      ...Array.from({ length: capacity }, (_, slot) => {
        const pallet = document.createElement('i')
        pallet.classList.toggle('loaded', slot < model.pallets)
        return pallet
      }),
    )
  }

  function stepper(text: string, label: string, step: number): HTMLElement {
    const button = document.createElement('button')
    button.textContent = text
    button.ariaLabel = label
    button.onclick = () => {
      model.pallets = Math.min(capacity, Math.max(0, model.pallets + step))
      repaint()
    }
    return button
  }

  host.replaceChildren(stepper('−', 'Remove a pallet', -1), floor, stepper('+', 'Add a pallet', 1))
  repaint()
  return { repaint }
}
