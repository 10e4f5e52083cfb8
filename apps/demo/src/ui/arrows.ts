import type { Vec } from '@shapewise/dim'

/** The direction of each arrow key on the screen, where y grows downward. */
export const arrows: Record<string, Vec<2> | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
