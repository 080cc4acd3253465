// What the forms of all libraries have in common: the fields, the rule and the markup.
import { z } from 'zod'

export const MESSAGE = 'At most 4 letters'
export const MAX_LENGTH = 4
export const SAVED_TEXT = 'text'

export const checkLength = (text) => (text.length > MAX_LENGTH ? MESSAGE : undefined)

export const forEachName = (names, make) => Object.fromEntries(names.map((name) => [name, make()]))

export const schemaFor = (names) =>
  z.object(forEachName(names, () => z.string().max(MAX_LENGTH, MESSAGE)))

export const FieldView = ({ input, error, isDirty }) => (
  <p>
    <input {...input} />
    <span>{error}</span>
    <span>{isDirty && '*'}</span>
  </p>
)

export const FormFlag = ({ isDirty }) => <output>{isDirty && 'Unsaved'}</output>
