import { grid } from '@shapewise/collections'
import { colorize, image, inferno } from '@shapewise/color'

const { data } = grid.zeros(Float32Array, [128, 128])
colorize(data, inferno, { out: image.create(128, 128) })
// @ts-expect-error 16,384 cells, but 12,288 pixels
colorize(data, inferno, { out: image.create(128, 96) })
