import type { Colormap } from '@shapewise/color'
import type { Vec } from '@shapewise/dim'
import { vec } from '@shapewise/linalg'
import { useEffect, useRef } from 'preact/hooks'
import { animate, type Timing } from '../ui/animate.js'
import { arrows } from '../ui/arrows.js'
import { PIXELS, SIZE } from './field.js'
import type { Quantity } from './fluid.js'
import type { Scene } from './scene.js'

interface Props {
  readonly scene: Scene
  readonly quantity: Quantity
  readonly map: Colormap
  readonly running: boolean
  readonly jets: boolean
  onTiming(timing: Timing): void
}

/** The canvas, its animation, and stirring by pointer and by arrow keys. */
export function Tank({ scene, quantity, map, running, jets, onTiming }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null)
  const spoon = useRef<Vec<2>>([SIZE / 2, SIZE / 2])

  useEffect(() => {
    const context = canvas.current?.getContext('2d')
    if (!context) return
    scene.draw(context, quantity, map)
    if (!running) return
    return animate(() => {
      scene.step(jets)
      scene.draw(context, quantity, map)
    }, onTiming)
  }, [scene, quantity, map, running, jets, onTiming])

  /** Stirs all along the way, so that a quick stroke leaves no gaps. */
  function moveSpoon(to: Vec<2>): void {
    const stops = running ? Math.ceil(vec.distance(spoon.current, to) / 2) : 0
    for (let stop = 1; stop <= stops; stop++) {
      const push = vec.scale(vec.sub(to, spoon.current), 0.5 / stops)
      scene.fluid.stir(vec.lerp(spoon.current, to, stop / stops), push, 0.35)
    }
    spoon.current = to
  }

  function locate({ offsetX, offsetY }: PointerEvent): Vec<2> {
    return vec.scale([offsetX, offsetY], SIZE / (canvas.current?.clientWidth ?? SIZE))
  }

  return (
    <canvas
      ref={canvas}
      class="tank"
      width={PIXELS}
      height={PIXELS}
      tabIndex={0}
      aria-label="The fluid. Stir it with the pointer or the arrow keys."
      onPointerEnter={(event) => {
        spoon.current = locate(event)
      }}
      onPointerMove={(event) => moveSpoon(locate(event))}
      onKeyDown={(event) => {
        const arrow = arrows[event.key]
        if (!arrow) return
        event.preventDefault()
        moveSpoon(vec.addScaled(spoon.current, arrow, 4))
      }}
    />
  )
}
