// The embedded WebAssembly modules. Their source is in assembly/modules.
import { ARITHMETIC_MODULE } from '../modules/arithmetic.generated.js'
import { CIRCULAR_MODULE } from '../modules/circular.generated.js'
import { EXPONENTIAL_MODULE } from '../modules/exponential.generated.js'
import { EXTREMES_MODULE } from '../modules/extremes.generated.js'
import { HYPERBOLIC_MODULE } from '../modules/hyperbolic.generated.js'
import { LOGARITHM_MODULE } from '../modules/logarithm.generated.js'
import { MASKS_MODULE } from '../modules/masks.generated.js'
import { PLANES_MODULE } from '../modules/planes.generated.js'
import { SEARCH_MODULE } from '../modules/search.generated.js'
import { SOFTMAX_MODULE } from '../modules/softmax.generated.js'
import { SUMS_MODULE } from '../modules/sums.generated.js'
import { THIN_MODULE } from '../modules/thin.generated.js'
import { embedded, type Module } from './kernel.js'

export const arithmetic: Module = /* @__PURE__ */ embedded(ARITHMETIC_MODULE)
export const circular: Module = /* @__PURE__ */ embedded(CIRCULAR_MODULE)
export const exponential: Module = /* @__PURE__ */ embedded(EXPONENTIAL_MODULE)
export const extremes: Module = /* @__PURE__ */ embedded(EXTREMES_MODULE)
export const hyperbolic: Module = /* @__PURE__ */ embedded(HYPERBOLIC_MODULE)
export const logarithm: Module = /* @__PURE__ */ embedded(LOGARITHM_MODULE)
export const masks: Module = /* @__PURE__ */ embedded(MASKS_MODULE)
export const planes: Module = /* @__PURE__ */ embedded(PLANES_MODULE)
export const search: Module = /* @__PURE__ */ embedded(SEARCH_MODULE)
export const softmax: Module = /* @__PURE__ */ embedded(SOFTMAX_MODULE)
export const sums: Module = /* @__PURE__ */ embedded(SUMS_MODULE)
export const thin: Module = /* @__PURE__ */ embedded(THIN_MODULE)
