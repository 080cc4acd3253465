import { deepEqual } from 'fast-equals'

/**
 * The least that a scan can do: one whole pass over the data and an image of it. The image is
 * told of the write, because `deepEqual` would stop at the first difference.
 */
export function scan(rows) {
  const image = JSON.parse(JSON.stringify(rows))
  return (index) => {
    image[index].qty++
    return deepEqual(rows, image)
  }
}
