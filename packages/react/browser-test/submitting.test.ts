import { openPage } from 'smudge-browser/testing'
import { expect, test } from 'vitest'
import { bundle } from './bundle.js'

const script = await bundle('forms-page.jsx')

async function show(scene) {
  const { page } = await openPage('about:blank')
  await page.addScriptTag({ content: script })
  await page.evaluate((name) => window.show(name), scene)
  return {
    page,
    press: (name) => page.getByRole('button', { name }).click(),
    sent: () => page.evaluate(() => window.sent),
    reply: (result?) => page.evaluate((given) => window.reply(given), result),
    focused: () => page.evaluate(() => document.activeElement.name),
  }
}

test.each([
  'a form with a field named contains',
  'a portal',
  'a shadow root',
  'closed details',
  'a list with an error of its own',
  'a virtual list',
  'the second of two actions, whose fieldset is disabled',
])('the focus finds the first error in %s', async (scene) => {
  const { page, press, sent } = await show(scene)
  await press('Save')
  await page.locator('#wanted:focus').waitFor({ timeout: 10_000 })
  expect(await sent()).toEqual([])
})

test('focus says whether it has found an input', async () => {
  const { page, focused } = await show('valid')
  const found = await page.evaluate(async () => [
    await form.focus('note'),
    await form.focus('other'),
  ])
  expect([found, await focused()]).toEqual([[true, false], 'note'])
})

test('Publish during Save draft is sent afterwards, once', async () => {
  const { page, press, sent, reply } = await show('valid')
  for (const name of ['Save', 'Publish', 'Publish']) await press(name)
  await reply()
  await page.waitForFunction(() => window.sent.length > 1)
  await reply()
  await page.waitForFunction(() => form.submitStatus() === 'saved')
  expect((await sent()).map(([button]) => button)).toEqual(['draft', 'publish'])
})

test.each([
  ['takes the focus', '', 'name'],
  ['leaves it with somebody who is typing', 'Ring ', 'note'],
])('a late refusal %s', async (_, typed, name) => {
  const { page, reply, focused } = await show('valid')
  await page.locator('[name=note]').press('Enter')
  await page.keyboard.type(typed)
  await reply({ errors: { name: 'Taken' } })
  await page.waitForFunction(() => form.submitStatus() === 'failed')
  expect([await focused(), await page.evaluate(() => form.error('name'))]).toEqual([name, 'Taken'])
})

test('a dialog in a portal does not submit the form around it', async () => {
  const { press, sent } = await show('dialog')
  await press('OK')
  expect((await sent()).map(([, value]) => value)).toEqual([{ inner: '' }])
})
