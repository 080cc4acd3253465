/** Whether what a save gave tells of a refusal. A field that `record`, the value sent, also has does not count. */
export function looksLikeFailure(result: unknown, record: unknown): boolean {
  const fields: Record<string, unknown> = Object(result)
  const isNotEmpty = (value: unknown): boolean =>
    typeof value === 'object' && value && !(value instanceof Error)
      ? Object.keys(value).length > 0
      : !!value
  const tells = (name: string): boolean => !(name in Object(record)) && isNotEmpty(fields[name])
  return fields.ok === false || fields.success === false || tells('error') || tells('errors')
}
