import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { bundlePages, launchers } from './browsers.js'

const script = await bundlePages()

describe.each([
  ['React', 'Chromium'],
  ['Vue', 'Chromium'],
  ['Svelte', 'Chromium'],
  ['DOM', 'Chromium'],
  ['React', 'Firefox'],
])('%s in %s', (framework, browserName) => {
  let browser
  let page
  const logged = []

  beforeAll(async () => {
    browser = await launchers[browserName]()
    page = await browser.newPage()
    page.on('pageerror', (error) => logged.push(error.message))
    page.on(
      'console',
      (message) => /error|warn/.test(message.type()) && logged.push(message.text()),
    )
    await page.addScriptTag({ content: script })
  })
  afterAll(() => browser?.close())
  afterEach(() => expect(logged.splice(0)).toEqual([]))

  const rendered = () => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 10)))
  const run = async (code, ...args) => {
    const result = await page.evaluate(code, ...args)
    await rendered()
    return result
  }
  const start = async (settings = {}) => {
    await run(([name, given]) => window.start(name, given), [framework, settings])
    await expect.poll(() => page.evaluate(() => !!find('[name=price]')?.value)).toBe(true)
    await rendered()
  }
  const named = (name) => `[name="${name}"]`
  const read = (selector, key = 'value') =>
    page.evaluate(([one, member]) => find(one)?.[member], [selector, key])
  const stored = (path) => page.evaluate((one) => form.snapshot(one), path)
  const errors = () =>
    page.evaluate(() => [...document.querySelectorAll('p')].map((one) => one.textContent))
  const focused = () =>
    page.evaluate(() => {
      const { name, value, selectionStart, selectionEnd } = document.activeElement
      return [name, value, selectionStart, selectionEnd]
    })
  const select = (name, from = 0, to = 99) =>
    page.evaluate(
      ([one, ...range]) => {
        find(one).focus()
        if (find(one).type === 'text') find(one).setSelectionRange(...range)
      },
      [named(name), from, to],
    )
  const retype = async (name, text) => {
    await select(name)
    await page.keyboard.type(text)
  }
  /** Presses for as long as a person does, so that the page can change under the pointer. */
  const press = async (selector) => {
    const { x, y } = await page.evaluate((one) => {
      find(one).scrollIntoView({ block: 'nearest' })
      return find(one).getBoundingClientRect().toJSON()
    }, selector)
    await page.mouse.move(x + 5, y + 5)
    await page.mouse.down()
    await rendered()
    await page.mouse.up()
    await rendered()
  }

  test('a number is typed key by key, and is shown tidily once it is left', async () => {
    await start()
    await select('price')
    const steps = []
    for (const key of '-1.50') {
      await page.keyboard.type(key)
      steps.push([await read(named('price')), await stored('price')])
    }
    expect(steps).toEqual([
      ['-', 11.4],
      ['-1', -1],
      ['-1.', -1],
      ['-1.5', -1.5],
      ['-1.50', -1.5],
    ])
    await page.keyboard.press('Tab')
    await rendered()
    expect(await read(named('price'))).toBe('-1.5')
  })

  test('text that is no number blocks a submit, until Cancel', async () => {
    await start()
    await retype('name', 'Ada')
    await retype('price', '1O.50')
    await press('#save')
    expect([await errors(), await read(named('price'), 'ariaInvalid')]).toEqual([
      ['Enter a number.'],
      'true',
    ])
    await press('#cancel')
    expect([await errors(), await read(named('price')), await run(() => log)]).toEqual([
      [],
      '11.4',
      ['cancel'],
    ])
  })

  test('a value that the store refuses does not stay in the input', async () => {
    await start()
    await run(
      () =>
        void form.subscribe('name', () => form.set('name', form.get('name').replace(/\d/g, ''))),
    )
    await retype('name', 'ad')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('1n')
    expect(await focused()).toEqual(['name', 'and', 2, 2])
  })

  test('an error waits for the press that caused it, so the click lands', async () => {
    await start()
    await select('name')
    await press('#cancel')
    expect([await run(() => log), await errors()]).toEqual([['cancel'], []])
    await select('name')
    await press(named('isRush'))
    expect([await stored('isRush'), await errors()]).toEqual([true, ['Required']])
  })

  test('an error shows at once when its field is left by a key', async () => {
    await start()
    await select('name')
    await page.keyboard.press('Tab')
    await rendered()
    expect(await errors()).toEqual(['Required'])
  })

  test.each([false, true])(
    'half a number is taken back when its input goes (plain store: %s)',
    async (isPlain) => {
      await start({ isPlain })
      await retype('price', '1O.50')
      expect(await stored('price')).toBe(1)
      await run(() => ui.set('hasPrice', false))
      expect([await stored('price'), await run(() => !!form.isTouched?.())]).toEqual([11.4, false])
      await run(() => ui.set('hasPrice', true))
      expect([await read(named('price')), await errors()]).toEqual(['11.4', []])
    },
  )

  test('what something else has written since is not taken back', async () => {
    await start()
    await retype('price', '1O')
    await run(() => form.set('price', 7))
    await retype('price', '8x')
    await run(() => ui.set('hasPrice', false))
    expect(await stored('price')).toBe(7)
  })

  describe.each(framework === 'DOM' ? [false] : [false, true])('bound by path: %s', (byPath) => {
    test.each([
      ['done', 0],
      ['todo', 2],
    ])('I type on when my row moves to %s.%d', async (list, index) => {
      await start({ byPath })
      await select('todo.0.title', 5, 5)
      await page.keyboard.type(' b')
      await run(([to, at]) => moveRow(form.at('todo.0'), form.at(to), at), [list, index])
      await page.keyboard.type('ig')
      expect(await focused()).toEqual([`${list}.${index}.title`, 'hello big world', 9, 9])
      expect([await stored(`${list}.${index}.title`), await run(() => form.isTouched())]).toEqual([
        'hello big world',
        false,
      ])
    })

    test.each(['done', 'todo'])('a number goes on through a move to %s', async (list) => {
      await start({ byPath })
      await retype('todo.0.hours', '1.')
      await run((to) => moveRow(form.at('todo.0'), form.at(to), 1), list)
      await page.keyboard.type('5')
      expect(await stored(`${list}.1.hours`)).toBe(1.5)
    })

    test.each(['done', 'todo'])(
      'bad text and its error move to %s with their row',
      async (list) => {
        await start({ byPath })
        await retype('todo.0.hours', '1O')
        await retype('name', 'Ada')
        await run((to) => moveRow(form.at('todo.0'), form.at(to), 1), list)
        expect([await read(named(`${list}.1.hours`)), await read(named('todo.0.hours'))]).toEqual([
          '1O',
          '3',
        ])
        expect(await run(() => form.errors())).toEqual([
          { path: `${list}.1.hours`, message: 'Enter a number.' },
        ])
        expect((await focused())[0]).toBe('name')
      },
    )

    test('the next row does not get the focus of one that is removed', async () => {
      await start({ byPath })
      await select('todo.0.title')
      await run(() => void form.delete('todo.0'))
      expect(await page.evaluate(() => document.activeElement.localName)).toBe('body')
    })
  })

  test.each([
    ['oh, hello world', 6, 9],
    ['hello world!', 2, 5],
    ['oh, hello world!', 6, 9],
  ])('the selection keeps its place when a peer makes it "%s"', async (title, from, to) => {
    await start()
    await select('todo.0.title', 2, 5)
    await run((text) => form.set('todo.0.title', text), title)
    expect(await focused()).toEqual(['todo.0.title', title, from, to])
  })

  test('boxes, radio buttons and selects store their values, and keep an item that has no option', async () => {
    await start()
    await press(named('isRush'))
    await press('[value=s]')
    await press('#b')
    await select('seats')
    await page.keyboard.press('ArrowDown')
    expect(await stored()).toMatchObject({
      isRush: true,
      size: 's',
      seats: 2,
      tags: ['retired', 'b'],
    })
    await press('#cancel')
    const shown = [
      await read(named('isRush'), 'checked'),
      await read('[value=m]', 'checked'),
      await read(named('seats')),
      await read(named('tags')),
    ]
    expect(shown).toEqual([false, true, '1', 'a'])
  })

  test('a slider is read in machine format, whatever the locale', async () => {
    await start()
    if (framework !== 'React') expect(await read(named('level'))).toBe('1.125')
    await select('level')
    for (const key of ['Home', ...Array(11).fill('ArrowRight')]) await page.keyboard.press(key)
    expect(await stored('level')).toBe(1.375)
  })

  test('an input with a step shows seconds, and stores them', async () => {
    await start()
    expect(await read(named('at'))).toBe('09:30:20')
    await retype('at', '093045')
    await select('name')
    await rendered()
    expect([await read(named('at')), await run(() => form.get('at').toJSON())]).toEqual([
      '09:30:45',
      '2030-05-10T09:30:45.000Z',
    ])
  })

  test.each(['document', 'shadow root', 'frame'])(
    'a reset in a %s leaves the store on show',
    async (root) => {
      await start({ root })
      await run(() =>
        form.update((order) => Object.assign(order, { name: 'Ada', isRush: true, seats: 2 })),
      )
      await run(() => find('form').reset())
      expect([
        await read(named('name')),
        await read(named('isRush'), 'checked'),
        await read(named('seats')),
      ]).toEqual(['Ada', true, '2'])
    },
  )

  test('a file outlasts a reset, but not one that reverts', async () => {
    await start()
    await run(() => {
      const chosen = new DataTransfer()
      chosen.items.add(new File([''], 'a.txt'))
      find('[name=file]').files = chosen.files
      find('[name=file]').dispatchEvent(new Event('change', { bubbles: true }))
      find('form').reset()
    })
    const names = () =>
      run(() => [find('[name=file]').files[0]?.name ?? '', form.get('file')?.name ?? ''])
    expect(await names()).toEqual(['a.txt', 'a.txt'])
    await run(() => {
      find('form').onreset = () => form.revert()
      find('form').reset()
    })
    expect(await names()).toEqual(['', ''])
  })
})
