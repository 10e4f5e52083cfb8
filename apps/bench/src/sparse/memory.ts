// Prints this process's peak memory in megabytes, once it has factored a 1000 by 1000 grid and solved with it.
import * as sparse from '@shapewise/sparse'
import { randomVector } from '../dense/matrices.js'
import { assertAgree } from '../harness/index.js'
import { grid } from './problems.js'

const a = grid(1000, 1000)
const b = randomVector(a.rows)
assertAgree(sparse.apply(a, sparse.cholesky(a).solve(b)), b)
console.log(process.resourceUsage().maxRSS / 1024)
