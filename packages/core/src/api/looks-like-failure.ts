/** Whether what a save gave tells of a refusal. A field that `record`, the value sent, also has does not count. */
export function looksLikeFailure(result: unknown, record: unknown): boolean {
  const [fields, sent] = [Object(result), Object(record)]
  const isNotEmpty = (value: unknown): boolean => {
    const { size, message } = Object(value)
    if (typeof value !== 'object' || !value) return !!value
    return size > 0 || message !== undefined || Object.keys(value).length > 0
  }
  // A `Response` inherits its `ok`, and so is never the record.
  const denies = (name: string): boolean =>
    fields[name] === false && !(sent[name] === false && Object.hasOwn(fields, name))
  const tells = (name: string): boolean => !(name in sent) && isNotEmpty(fields[name])
  return denies('ok') || denies('success') || tells('error') || tells('errors')
}
