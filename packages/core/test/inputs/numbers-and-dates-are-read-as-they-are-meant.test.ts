import { createStore } from '@smudge/core'
import { createField } from '@smudge/core/field'
import { createForm } from '@smudge/core/form'
import { afterEach, describe, expect, test, vi } from 'vitest'

afterEach(() => vi.unstubAllEnvs())

/** What a form's field over `x` shows at first, and holds once `text` is in a control. */
function enter(x, text, options = {}, control = {}) {
  const form = createForm(createStore({ x }), { show: 'always' })
  const field = createField(form, 'x', options)
  const shown = field.get().props.value
  field.get().props.onChange({ target: { type: 'text', value: text, ...control } })
  const { value, error, isDirty, props } = field.get()
  props.onBlur()
  return { shown, value, error, isDirty, left: field.get().props.value }
}

describe('a number', () => {
  test.each([
    ['02,500', 'en', 2500],
    ['00,125', 'en', 0.125],
    ['1.125', 'fr', 1.125],
    ['1,125', 'de-CH', 1.125],
    ['1.125', 'de-AT', 1125],
    ['1,125', 'ar-EG', 1125],
    ['0.30000000000000004', 'en', 0.30000000000000004],
    ['9007199254740992', 'en', 2 ** 53],
    ['100000000000000000000000', 'en', 1e23],
    ['(1,250.40)', undefined, -1250.4],
    ['R$ 2.480,75', 'pt-BR', 2480.75],
  ])('"%s" in %s is %d', (text, locale, value) => {
    expect(enter(0, text, { locale })).toMatchObject({ value, error: undefined })
  })

  test.each([
    ['9007199254740993', /more digits/],
    ['-12,345,678,901,234,567,891', /more digits/],
    ['10³', /plain digits/],
    ['1½', /plain digits/],
    ['12K', /^Enter a number/],
    ['7 boxes', /^Enter a number/],
    ['(-5)', /^Enter a number/],
    ['5-', /^Enter a number/],
  ])('"%s" is refused', (text, why) => {
    const error = expect.stringMatching(why)
    expect(enter(7, text, { locale: 'en' })).toMatchObject({ value: 7, error })
  })

  const locales = 'en en-IN de de-AT de-CH fr fr-CH nl fy sv da pl ru pt-BR es-PE ja he ar-EG fa'
  test.each(locales.split(' '))('an amount as %s writes it reads back', (locale) => {
    const styles = [{}, { currencyDisplay: 'code' }, { currencySign: 'accounting' }]
    for (const currency of ['USD', 'JPY', 'BHD', 'BRL', 'DKK', 'PEN', 'XOF'])
      for (const style of styles)
        for (const amount of [1125, -1250, 2]) {
          const text = amount.toLocaleString(locale, { style: 'currency', currency, ...style })
          expect([text, enter(0, text, { locale }).value]).toEqual([text, amount])
        }
  })

  test.each([
    [0.0000005, '0.0000005'],
    [-1e21, '-1000000000000000000000'],
  ])('%d shows as %s', (x, shown) => {
    expect(enter(x, '').shown).toBe(shown)
  })

  test.each(['range', 'number', 'select-one', 'radio'])(
    'from a %s is in machine format',
    (type) => {
      expect(enter(0, '1.125', { locale: 'de' }, { type }).value).toBe(1.125)
    },
  )

  test('that a union has made an empty text takes text in a new input', () => {
    const store = createStore({ x: 30 })
    store.set('x', '')
    const field = createField(store, 'x')
    const values = ['30', '30 days'].map((text) => {
      field.get().props.onChange(text)
      return store.get('x')
    })
    expect(values).toEqual(['30', '30 days'])
  })
})

describe('a date', () => {
  const inNewYork = { as: 'datetime', timeZone: 'America/New_York' }

  test.each([
    '09:30:00+00:00',
    '09:30:00+00',
    '10:30:00.123456 +0100',
    '09:30:00+00:00[Europe/London]',
  ])('at %s is a moment, and is clean when it is typed back', (time) => {
    vi.stubEnv('TZ', 'America/New_York')
    const x = `2030-01-31 ${time}`
    expect(enter(x, '2030-01-31T04:30', { as: 'datetime' })).toMatchObject({
      shown: '2030-01-31T04:30',
      isDirty: false,
    })
    expect(enter(x, '2030-01-31T05:30', { as: 'datetime' }).value).toMatch(/^2030-01-31T10:30:00/)
  })

  test.each([
    ['09:30:20', '09:30:45', '1', '09:30:45'],
    ['09:30:20', '09:31', '1', '09:31:00'],
    ['09:30:20', '09:31', '60', '09:31:20'],
  ])('%s with %s entered at a step of %s is %s', (x, text, step, value) => {
    expect(enter(x, text, { as: 'time' }, { step })).toMatchObject({ value, left: text })
  })

  test.each([inNewYork, { as: 'datetime' }])(
    'that the clocks skip is refused, with %j',
    (options) => {
      vi.stubEnv('TZ', options.timeZone ? 'UTC' : 'America/New_York')
      const x = new Date('2030-03-10T06:30Z')
      const error = expect.stringMatching(/clocks skip/)
      expect(enter(x, '2030-03-10T02:30', options)).toMatchObject({ value: x, error })
      expect(enter(x, '2030-03-10T03:30', options).value).toEqual(new Date('2030-03-10T07:30Z'))
      expect(enter('2030-03-10T01:30', '2030-03-10T02:30', options).value).toBe('2030-03-10T02:30')
    },
  )

  test('that the clocks show twice is the first, and a day without a midnight can be chosen', () => {
    expect(enter(null, '2030-11-03T01:30', inNewYork).value).toEqual(new Date('2030-11-03T05:30Z'))
    const inChile = { as: 'date', timeZone: 'America/Santiago' }
    expect(enter(null, '2030-09-08', inChile)).toMatchObject({
      left: '2030-09-08',
      error: undefined,
    })
  })

  test('shows and reads in the zone that is asked for', () => {
    vi.stubEnv('TZ', 'America/Los_Angeles')
    const x = new Date('2030-05-10')
    expect(enter(x, '').shown).toBe('2030-05-09')
    for (const day of ['2030-12-01', '0002-01-01'])
      expect(enter(x, day, { timeZone: 'UTC' })).toMatchObject({
        shown: '2030-05-10',
        value: new Date(day),
        left: day,
      })
    expect(enter('2030-05-10T20:00:00Z', '', { as: 'date', timeZone: 'Asia/Tokyo' }).shown).toBe(
      '2030-05-11',
    )
  })

  test('in a zone that does not exist is refused', () => {
    const make = () => createField(createStore({ x: null }), 'x', { timeZone: 'Europe/Atlantis' })
    expect(make).toThrow(/time zone 'Europe\/Atlantis'/)
  })
})
