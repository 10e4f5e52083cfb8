// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first. It may split a line
// on another delimiter than ours, so what follows any of them counts as a start.

const FORMULA = /(?<=^|[,;|\t\r\n])(?=['"\s]*[-=+@－＝＋＠])/g
const GUARDED = /(?<=^|[,;|\t\r\n])'(?=['"\s]*[-=+@－＝＋＠])/g

export function guard(name: string): string {
  return name.replace(FORMULA, "'")
}

export function unguard(name: string): string {
  return name.includes("'") ? name.replace(GUARDED, '') : name
}
