/** The jobs that the manual's page and its chart show, each described so that it stands alone. */
export const headlines = {
  'form-keystroke': 'a keystroke in a form of 1,000 validated inputs, in Chromium',
  'form-keystroke-zod': 'the same, with one Zod schema',
  'form-mount': 'mounting that form',
  keystroke: 'setting one of 1,000 fields and its dirty flags, without React',
  total: 'an edit under a total of 10,000 rows',
  'query-sorted': 'an edit that moves a row in a filtered, sorted list of 10,000',
  edit: 'an edit, with a watcher on each of 10,000 rows',
  refetch: 'a refetch of those rows that differs in one cell',
  load: 'loading 10,000 rows',
}
