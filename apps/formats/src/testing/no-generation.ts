import { setCodeGeneration } from '@shapewise/codec'

setCodeGeneration(false)
