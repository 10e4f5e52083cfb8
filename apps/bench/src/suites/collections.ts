import { arrayRaces, useOtherArrays } from '../collections/arrays.js'
import { dequeRaces, useOtherValues } from '../collections/deque.js'
import { growthFigures } from '../collections/growth.js'
import { keyedRaces, useOtherKeys } from '../collections/keyed.js'
import { type Group, group } from '../harness/index.js'

export function warmUp(): void {
  useOtherArrays()
  useOtherKeys()
  useOtherValues()
}

export default (): Group[] => [
  group('collections', 'Collections', [...arrayRaces, ...keyedRaces, ...dequeRaces]),
  group('collections', 'Start-up, memory and growth', growthFigures),
]
