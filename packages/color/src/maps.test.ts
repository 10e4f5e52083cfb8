import { expect, test } from 'vitest'
import {
  ArgumentError,
  cividis,
  coolwarm,
  gray,
  inferno,
  magma,
  plasma,
  rainbow,
  turbo,
  viridis,
} from './index.js'

// matplotlib 3.6.3 at 0, 0.3 and 1.
test.each([
  [
    'viridis',
    viridis,
    [
      [0.267, 0.00487, 0.32942],
      [0.20676, 0.37176, 0.55312],
      [0.99325, 0.90616, 0.14394],
    ],
  ],
  [
    'magma',
    magma,
    [
      [0.00146, 0.00047, 0.01387],
      [0.39038, 0.10038, 0.50186],
      [0.98705, 0.99144, 0.7495],
    ],
  ],
  [
    'inferno',
    inferno,
    [
      [0.00146, 0.00047, 0.01387],
      [0.41633, 0.0902, 0.43294],
      [0.98836, 0.99836, 0.64492],
    ],
  ],
  [
    'plasma',
    plasma,
    [
      [0.05038, 0.0298, 0.52797],
      [0.56274, 0.05155, 0.64151],
      [0.94002, 0.97516, 0.13133],
    ],
  ],
  [
    'cividis',
    cividis,
    [
      [0.0, 0.13511, 0.30475],
      [0.3096, 0.3404, 0.42479],
      [0.99574, 0.90934, 0.21777],
    ],
  ],
  [
    'turbo',
    turbo,
    [
      [0.18995, 0.07176, 0.23217],
      [0.0975, 0.83714, 0.80342],
      [0.4796, 0.01583, 0.01055],
    ],
  ],
  [
    'coolwarm',
    coolwarm,
    [
      [0.22981, 0.29872, 0.75368],
      [0.61932, 0.74412, 0.99893],
      [0.70567, 0.01556, 0.15023],
    ],
  ],
])('%s is within half a byte of matplotlib', (_, map, expected) => {
  const errors = [0, 0.3, 1].flatMap((t, i) => map(t).map((value, k) => Math.abs(value - expected[i][k])))
  expect(Math.max(...errors)).toBeLessThan(0.502 / 255)
})

test('gray and rainbow pass through their named colors', () => {
  expect(gray(0.25)).toEqual([0.25, 0.25, 0.25])
  expect([0, 0.25, 0.5, 0.75, 1].map((t) => rainbow(t).join(''))).toEqual(['001', '011', '010', '110', '100'])
})

test('a map clamps its position and refuses NaN', () => {
  expect([viridis(-3), viridis(Infinity)]).toEqual([viridis(0), viridis(1)])
  expect(() => viridis(Number.NaN)).toThrow(
    new ArgumentError('viridis', 'a position from 0 to 1', Number.NaN),
  )
})
