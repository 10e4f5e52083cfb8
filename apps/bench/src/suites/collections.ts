import { arrayRaces, useOtherArrays } from '../collections/arrays.js'
import { dequeRaces, useOtherValues } from '../collections/deque.js'
import { growthBudgets } from '../collections/growth.js'
import { keyedRaces, useOtherKeys } from '../collections/keyed.js'
import type { Suite } from '../suite.js'

const suite: Suite = () => {
  useOtherArrays()
  useOtherKeys()
  useOtherValues()
  return [...arrayRaces, ...keyedRaces, ...dequeRaces, ...growthBudgets]
}

export default suite
