/** 64 bits, from two polynomial hashes with different factors. */
export function hashText(text: string): string {
  let [a, b] = [1, 1]
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193)
    b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(at), 0x5bd1e995)
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
}
