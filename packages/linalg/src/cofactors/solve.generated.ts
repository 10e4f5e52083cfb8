// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.

export function solve2(a: number[], b: number[], x: number[]): boolean {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]

  const c0 = a3
  const c1 = 0 - a1
  const det = a0 * c0 + a2 * c1
  const last0 = Math.abs(a1)
  const last1 = Math.abs(a3)
  const sum0 = Math.abs(a0)
  const sum1 = Math.abs(a2)
  const bound = last0 * sum1 + last1 * sum0
  const size = sum0 + last0 + sum1 + last1
  const magnitude = Math.abs(det)
  const trusted = bound < 1024 * magnitude && size < 1e36 * magnitude
  if (!trusted) return false

  const c2 = 0 - a2
  const c3 = a0
  for (let at = 0; at < b.length; at += 2) {
    const b0 = b[at]
    const b1 = b[at + 1]
    const x0 = (c0 * b0 + c2 * b1) / det
    const x1 = (c1 * b0 + c3 * b1) / det
    const numerators = magnitude * (Math.abs(x0) + Math.abs(x1))
    const r0 = b0 - (a0 * x0 + a2 * x1)
    const r1 = b1 - (a1 * x0 + a3 * x1)
    x[at] = x0 + (c0 * r0 + c2 * r1) / det + 0
    x[at + 1] = x1 + (c1 * r0 + c3 * r1) / det + 0
    if (!(numerators > 1e-250 && Number.isFinite(x[at] + x[at + 1]))) return false
  }
  return true
}

export function solve3(a: number[], b: number[], x: number[]): boolean {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]

  const c0 = a4 * a8 - a7 * a5
  const c1 = a7 * a2 - a1 * a8
  const c2 = a1 * a5 - a4 * a2
  const det = a0 * c0 + a3 * c1 + a6 * c2
  const last0 = Math.abs(a2)
  const last1 = Math.abs(a5)
  const last2 = Math.abs(a8)
  const sum0 = Math.abs(a0) + Math.abs(a1)
  const sum1 = Math.abs(a3) + Math.abs(a4)
  const sum2 = Math.abs(a6) + Math.abs(a7)
  const bound = last0 * sum1 * sum2 + last1 * sum0 * sum2 + last2 * sum0 * sum1
  const size = sum0 + last0 + sum1 + last1 + sum2 + last2
  const magnitude = Math.abs(det)
  const trusted = bound < 256 * magnitude && size * size < 1e36 * magnitude
  if (!trusted) return false

  const c3 = a6 * a5 - a3 * a8
  const c4 = a0 * a8 - a6 * a2
  const c5 = a3 * a2 - a0 * a5
  const c6 = a3 * a7 - a6 * a4
  const c7 = a6 * a1 - a0 * a7
  const c8 = a0 * a4 - a3 * a1
  for (let at = 0; at < b.length; at += 3) {
    const b0 = b[at]
    const b1 = b[at + 1]
    const b2 = b[at + 2]
    const x0 = (c0 * b0 + c3 * b1 + c6 * b2) / det
    const x1 = (c1 * b0 + c4 * b1 + c7 * b2) / det
    const x2 = (c2 * b0 + c5 * b1 + c8 * b2) / det
    const numerators = magnitude * (Math.abs(x0) + Math.abs(x1) + Math.abs(x2))
    const r0 = b0 - (a0 * x0 + a3 * x1 + a6 * x2)
    const r1 = b1 - (a1 * x0 + a4 * x1 + a7 * x2)
    const r2 = b2 - (a2 * x0 + a5 * x1 + a8 * x2)
    x[at] = x0 + (c0 * r0 + c3 * r1 + c6 * r2) / det + 0
    x[at + 1] = x1 + (c1 * r0 + c4 * r1 + c7 * r2) / det + 0
    x[at + 2] = x2 + (c2 * r0 + c5 * r1 + c8 * r2) / det + 0
    if (!(numerators > 1e-250 && Number.isFinite(x[at] + x[at + 1] + x[at + 2]))) return false
  }
  return true
}

export function solve4(a: number[], b: number[], x: number[]): boolean {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  const a9 = a[9]
  const a10 = a[10]
  const a11 = a[11]
  const a12 = a[12]
  const a13 = a[13]
  const a14 = a[14]
  const a15 = a[15]
  const bottom01 = a2 * a7 - a6 * a3
  const bottom02 = a2 * a11 - a10 * a3
  const bottom03 = a2 * a15 - a14 * a3
  const bottom12 = a6 * a11 - a10 * a7
  const bottom13 = a6 * a15 - a14 * a7
  const bottom23 = a10 * a15 - a14 * a11
  const c0 = a5 * bottom23 + a13 * bottom12 - a9 * bottom13
  const c1 = a9 * bottom03 - a1 * bottom23 - a13 * bottom02
  const c2 = a1 * bottom13 + a13 * bottom01 - a5 * bottom03
  const c3 = a5 * bottom02 - a1 * bottom12 - a9 * bottom01
  const det = a0 * c0 + a4 * c1 + a8 * c2 + a12 * c3
  const last0 = Math.abs(a3)
  const last1 = Math.abs(a7)
  const last2 = Math.abs(a11)
  const last3 = Math.abs(a15)
  const sum0 = Math.abs(a0) + Math.abs(a1) + Math.abs(a2)
  const sum1 = Math.abs(a4) + Math.abs(a5) + Math.abs(a6)
  const sum2 = Math.abs(a8) + Math.abs(a9) + Math.abs(a10)
  const sum3 = Math.abs(a12) + Math.abs(a13) + Math.abs(a14)
  const bound = (last0 * sum1 + last1 * sum0) * (sum2 * sum3) + (last2 * sum3 + last3 * sum2) * (sum0 * sum1)
  const size = sum0 + last0 + sum1 + last1 + sum2 + last2 + sum3 + last3
  const magnitude = Math.abs(det)
  const trusted = bound < 1024 * magnitude && size * size * size < 1e36 * magnitude
  if (!trusted) return false
  const top01 = a0 * a5 - a4 * a1
  const top02 = a0 * a9 - a8 * a1
  const top03 = a0 * a13 - a12 * a1
  const top12 = a4 * a9 - a8 * a5
  const top13 = a4 * a13 - a12 * a5
  const top23 = a8 * a13 - a12 * a9
  const c4 = a8 * bottom13 - a4 * bottom23 - a12 * bottom12
  const c5 = a0 * bottom23 + a12 * bottom02 - a8 * bottom03
  const c6 = a4 * bottom03 - a0 * bottom13 - a12 * bottom01
  const c7 = a0 * bottom12 + a8 * bottom01 - a4 * bottom02
  const c8 = a7 * top23 + a15 * top12 - a11 * top13
  const c9 = a11 * top03 - a3 * top23 - a15 * top02
  const c10 = a3 * top13 + a15 * top01 - a7 * top03
  const c11 = a7 * top02 - a3 * top12 - a11 * top01
  const c12 = a10 * top13 - a6 * top23 - a14 * top12
  const c13 = a2 * top23 + a14 * top02 - a10 * top03
  const c14 = a6 * top03 - a2 * top13 - a14 * top01
  const c15 = a2 * top12 + a10 * top01 - a6 * top02
  for (let at = 0; at < b.length; at += 4) {
    const b0 = b[at]
    const b1 = b[at + 1]
    const b2 = b[at + 2]
    const b3 = b[at + 3]
    const x0 = (c0 * b0 + c4 * b1 + c8 * b2 + c12 * b3) / det
    const x1 = (c1 * b0 + c5 * b1 + c9 * b2 + c13 * b3) / det
    const x2 = (c2 * b0 + c6 * b1 + c10 * b2 + c14 * b3) / det
    const x3 = (c3 * b0 + c7 * b1 + c11 * b2 + c15 * b3) / det
    const numerators = magnitude * (Math.abs(x0) + Math.abs(x1) + Math.abs(x2) + Math.abs(x3))
    const r0 = b0 - (a0 * x0 + a4 * x1 + a8 * x2 + a12 * x3)
    const r1 = b1 - (a1 * x0 + a5 * x1 + a9 * x2 + a13 * x3)
    const r2 = b2 - (a2 * x0 + a6 * x1 + a10 * x2 + a14 * x3)
    const r3 = b3 - (a3 * x0 + a7 * x1 + a11 * x2 + a15 * x3)
    x[at] = x0 + (c0 * r0 + c4 * r1 + c8 * r2 + c12 * r3) / det + 0
    x[at + 1] = x1 + (c1 * r0 + c5 * r1 + c9 * r2 + c13 * r3) / det + 0
    x[at + 2] = x2 + (c2 * r0 + c6 * r1 + c10 * r2 + c14 * r3) / det + 0
    x[at + 3] = x3 + (c3 * r0 + c7 * r1 + c11 * r2 + c15 * r3) / det + 0
    if (!(numerators > 1e-250 && Number.isFinite(x[at] + x[at + 1] + x[at + 2] + x[at + 3]))) return false
  }
  return true
}
