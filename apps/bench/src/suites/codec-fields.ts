import { DEPENDENT_KINDS } from '../codec/dependent-kinds.js'
import { rowsOf } from '../codec/field-rows.js'
import { PLAIN_KINDS } from '../codec/plain-kinds.js'
import { type Group, group } from '../harness/index.js'

export { useOtherSchemas as warmUp } from '../codec/other-schemas.js'

export default (): Group[] => [
  group(
    'codec',
    'Each kind of field, in a table of 1,000',
    [...PLAIN_KINDS, ...DEPENDENT_KINDS].flatMap(rowsOf),
  ),
]
