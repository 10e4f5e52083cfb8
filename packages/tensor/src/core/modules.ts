// The embedded WebAssembly modules. Their source is in assembly/modules.
import { ARITHMETIC_MODULE } from '../modules/arithmetic.generated.js'
import { EXPONENTIAL_MODULE } from '../modules/exponential.generated.js'
import { FOLDS_MODULE } from '../modules/folds.generated.js'
import { LINES_MODULE } from '../modules/lines.generated.js'
import { LOGARITHM_MODULE } from '../modules/logarithm.generated.js'
import { MASKS_MODULE } from '../modules/masks.generated.js'
import { embedded, type Module } from './kernel.js'

export const arithmetic: Module = /* @__PURE__ */ embedded(ARITHMETIC_MODULE)
export const exponential: Module = /* @__PURE__ */ embedded(EXPONENTIAL_MODULE)
export const folds: Module = /* @__PURE__ */ embedded(FOLDS_MODULE)
export const lines: Module = /* @__PURE__ */ embedded(LINES_MODULE)
export const logarithm: Module = /* @__PURE__ */ embedded(LOGARITHM_MODULE)
export const masks: Module = /* @__PURE__ */ embedded(MASKS_MODULE)
