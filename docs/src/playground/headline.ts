/** The most that can be taken in at a glance. */
const LONGEST = 160

/**
 * The useful line of a compiler's message. That is the sentence that one of our types supplies, if there is one.
 * Otherwise it is the first line that is short and names the mismatch, or else the innermost cause.
 */
export function headlineOf(message: string): string {
  const ours = /\berror: "((?:[^"\\]|\\.)+)"/.exec(message)?.[1]
  if (ours) return ours
  const [, problem, a, b] = /Mismatch<"([^"]+)", (-?\d+), (-?\d+)>/.exec(message) ?? []
  if (problem) return `${problem}: ${a} and ${b}`
  const lines = message.split('\n').map((line) => line.trim())
  return lines.find((line) => line.length <= LONGEST && !/overload/i.test(line)) ?? lines[lines.length - 1]
}
