import { BlasUnavailableError, useBlas } from '@shapewise/blas'

export const refusal = useBlas({ path: './no-such-library.so' }).catch((error: unknown) => {
  console.log(`${error instanceof BlasUnavailableError}`) // => true
})

// @ts-expect-error a library is named by its path
export const mistake = (): unknown => useBlas({ path: 1 })
