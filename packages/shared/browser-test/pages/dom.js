import { bindInput, createField, selectRows } from '@smudge/core/field'

const HTML = `<form novalidate>
  <div id="name"></div>
  <button id="cancel" type="button">Cancel</button>
  <button id="save">Save</button>
  <div id="price"></div>
  <input name="level" type="range" step="0.125" />
  <input name="at" step="1" />
  <input name="isRush" />
  <input name="file" />
  <input name="size" type="radio" value="s" />
  <input name="size" type="radio" value="m" />
  <select name="seats"><option value="1">One</option><option value="2">Two</option></select>
  <select name="tags" multiple><option>a</option><option id="b">b</option></select>
  <div id="todo"></div>
  <div id="done"></div>
</form>`

const OPTIONS = {
  level: { locale: 'de' },
  at: { as: 'time', timeZone: 'UTC' },
  file: { as: 'file' },
}

const all = (stops) => () => {
  for (const stop of stops) stop()
}

/** Calls `show` now, and with each new result. */
function follow(selector, show) {
  show(selector.peek())
  return selector.subscribe(show)
}

function addInput(parent, store, path) {
  const input = parent.appendChild(document.createElement('input'))
  const message = Object.assign(document.createElement('p'), { style: 'height: 100px' })
  const showError = ({ error }) => {
    message.textContent = error
    if (error) input.after(message)
    else message.remove()
  }
  return all([
    () => input.remove(),
    bindInput(input, store, path),
    follow(createField(store, path), showError),
    () => message.remove(),
  ])
}

function addCards(parent, form, list) {
  const cards = new Map()
  const stop = follow(selectRows(form, list), (rows) => {
    for (const [key, card] of cards) {
      if (rows.some((row) => row.key === key)) continue
      card.stop()
      cards.delete(key)
    }
    for (const { key, part } of rows.filter((row) => !cards.has(row.key))) {
      const element = document.createElement('div')
      cards.set(key, {
        element,
        stop: all(['title', 'hours'].map((path) => addInput(element, part, path))),
      })
    }
    parent.replaceChildren(...rows.map(({ key }) => cards.get(key).element))
  })
  return () => all([stop, ...Array.from(cards.values(), (card) => card.stop)])()
}

export function showDom(target, { form, ui, submit, cancel }) {
  target.innerHTML = HTML
  const find = (selector) => target.querySelector(selector)
  find('form').onsubmit = submit
  find('#cancel').onclick = cancel
  let removePrice
  return all([
    ...Array.from(target.querySelectorAll('[name]'), (input) =>
      bindInput(input, form, input.name, OPTIONS[input.name]),
    ),
    addInput(find('#name'), form, 'name'),
    follow(ui.select('hasPrice'), (hasPrice) => {
      removePrice?.()
      removePrice = hasPrice ? addInput(find('#price'), form, 'price') : undefined
    }),
    () => removePrice?.(),
    ...['todo', 'done'].map((list) => addCards(find(`#${list}`), form, list)),
  ])
}
