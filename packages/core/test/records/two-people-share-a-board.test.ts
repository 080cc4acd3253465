import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ACTIONS, World } from '../model/board-world.js'
import { seeded } from '../support.js'

const action = fc.tuple(
  fc.nat(1),
  fc.constantFrom(...ACTIONS, ...Array(14).fill('deliver')),
  fc.nat(99),
  fc.nat(99),
)

test.each(['draft', 'state'])(
  'no edit vanishes unreported, no card is doubled and no records mix, with persist in %s mode',
  async (mode) => {
    const ends = async (actions) => {
      const world = new World(mode)
      for (const one of actions) await world.act(one)
      await world.converge()
      for (const { store } of world.people) {
        expect(store.snapshot()).toEqual(world.server.board)
        expect([store.isDirty(), store.isSaving(), store.conflicts()]).toEqual([false, false, []])
      }
      world.close()
    }
    await fc.assert(
      fc.asyncProperty(fc.array(action, { maxLength: 70, size: 'max' }), ends),
      seeded(100),
    )
  },
  3_600_000,
)
