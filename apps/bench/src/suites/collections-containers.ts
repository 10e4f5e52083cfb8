import { dequeRaces, useOtherValues } from '../collections/deque.js'
import { keyedRaces, useOtherKeys } from '../collections/keyed.js'
import { sequenceRaces } from '../collections/sequences.js'
import { setRaces } from '../collections/sets.js'
import { type Group, group } from '../harness/index.js'

export function warmUp(): void {
  useOtherKeys()
  useOtherValues()
}

export default (): Group[] => [
  group('collections', 'Maps, sets, queues and sequences', [
    ...keyedRaces,
    ...setRaces,
    ...dequeRaces,
    ...sequenceRaces,
  ]),
]
