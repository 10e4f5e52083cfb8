// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'

export function combine(a: MatData, b: MatData, out: MatData, alpha: number, beta: number): void {
  const n = out.length
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) {
    for (let i = 0; i < n; i++) out[i] = a[i] * alpha + b[i] * beta
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * alpha + b[i] * beta
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * alpha + b[i] * beta
  } else {
    for (let i = 0; i < n; i++) out[i] = a[i] * alpha + b[i] * beta
  }
}

export function scale(a: MatData, out: MatData, factor: number): void {
  const n = out.length
  if (Array.isArray(a) && Array.isArray(out)) {
    for (let i = 0; i < n; i++) out[i] = a[i] * factor
  } else if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * factor
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * factor
  } else {
    for (let i = 0; i < n; i++) out[i] = a[i] * factor
  }
}

export function negate(a: MatData, out: MatData): void {
  const n = out.length
  if (Array.isArray(a) && Array.isArray(out)) {
    for (let i = 0; i < n; i++) out[i] = 0 - a[i]
  } else if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0; i < n; i++) out[i] = 0 - a[i]
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0; i < n; i++) out[i] = 0 - a[i]
  } else {
    for (let i = 0; i < n; i++) out[i] = 0 - a[i]
  }
}

export function multiply(a: MatData, b: MatData, out: MatData): void {
  const n = out.length
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) {
    for (let i = 0; i < n; i++) out[i] = a[i] * b[i]
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * b[i]
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] * b[i]
  } else {
    for (let i = 0; i < n; i++) out[i] = a[i] * b[i]
  }
}

export function divide(a: MatData, b: MatData, out: MatData): void {
  const n = out.length
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) {
    for (let i = 0; i < n; i++) out[i] = a[i] / b[i]
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] / b[i]
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0; i < n; i++) out[i] = a[i] / b[i]
  } else {
    for (let i = 0; i < n; i++) out[i] = a[i] / b[i]
  }
}
