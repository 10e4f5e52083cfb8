import type { Colormap } from '@shapewise/color'
import type { Vec } from '@shapewise/dim'
import { vec2 } from '@shapewise/linalg'
import { useCallback, useEffect, useRef, useState } from 'preact/hooks'
import { animate, STEP_MS, type Timing } from '../ui/animate.js'
import { arrows } from '../ui/arrows.js'
import { messageOf } from '../ui/format.js'
import { Alert } from '../ui/layout.js'
import type { Anemone } from './anemone.js'
import { orbit, turn } from './camera.js'
import { createRenderer, type Draw } from './renderer.js'

interface Props {
  readonly anemone: Anemone
  readonly map: Colormap
  readonly distance: number
  readonly running: boolean
  /** Tells how many beads were drawn, and how fast if the scene is moving. */
  onFrame(frame: { inView: number; timing?: Timing }): void
}

/** The most pixels on a side of the picture. */
const MAX_PIXELS = 1400

function connect(canvas: HTMLCanvasElement): { draw?: Draw; failure?: string } {
  // The picture is kept after it is shown, so that the browser can copy or save it.
  const gl = canvas.getContext('webgl2', { preserveDrawingBuffer: true })
  if (!gl) return { failure: 'This scene needs WebGL 2, which this browser lacks or has turned off.' }
  try {
    return { draw: createRenderer(gl) }
  } catch (error) {
    return { failure: `This browser could not draw the scene. ${messageOf(error)}` }
  }
}

/** The canvas, its animation, and turning by pointer and by arrow keys. */
export function Stage({ anemone, map, distance, running, onFrame }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [{ draw, failure }, setGraphics] = useState<ReturnType<typeof connect>>({})
  const moment = useRef({ seconds: 0, angles: vec2.of(0.5, -0.3) }).current
  const pointer = useRef(vec2.zeros())

  useEffect(() => {
    const element = canvas.current
    if (!element) return
    element.addEventListener('webglcontextlost', (event) => {
      // Otherwise the browser would never restore it.
      event.preventDefault()
      setGraphics({ failure: 'The browser has stopped WebGL. The scene returns when it starts again.' })
    })
    element.addEventListener('webglcontextrestored', () => setGraphics(connect(element)))
    setGraphics(connect(element))
  }, [])

  /** Gives the number of beads drawn. */
  const show = useCallback((): number => {
    const element = canvas.current
    if (!draw || !element) return 0
    // A hidden canvas has no width, and keeps the pixels that it had.
    const pixels = Math.min(Math.round(element.clientWidth * devicePixelRatio), MAX_PIXELS) || element.width
    if (element.width !== pixels || element.height !== pixels) element.width = element.height = pixels
    const camera = orbit(moment.angles, distance)
    const instances = anemone.pose(moment.seconds, camera.viewProjection)
    draw({ ...camera, beadRadius: anemone.beadRadius }, instances)
    return instances.count
  }, [draw, anemone, distance, moment])

  useEffect(() => anemone.paint(map), [anemone, map])
  // `map` is a dependency so that a paused scene is drawn again in its new colors.
  useEffect(() => {
    if (!draw) return
    let inView = show()
    onFrame({ inView })
    if (!running) return
    const step = (): void => {
      moment.seconds += STEP_MS / 1000
      moment.angles = turn(moment.angles, [0.0015, 0])
      inView = show()
    }
    return animate(step, (timing) => onFrame({ inView, timing }))
  }, [draw, show, map, running, moment, onFrame])

  function turnBy(radians: Vec<2>): void {
    moment.angles = turn(moment.angles, radians)
    if (!running) onFrame({ inView: show() })
  }

  return (
    <div>
      {failure && <Alert>{failure}</Alert>}
      <canvas
        ref={canvas}
        class="stage"
        hidden={failure !== undefined}
        tabIndex={0}
        aria-label="A ball of swaying arms, made of beads. Turn it by dragging, or with the arrow keys."
        onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
          currentTarget.setPointerCapture(pointerId)
          pointer.current = [clientX, clientY]
        }}
        onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return
          turnBy(
            vec2.scale(vec2.sub([clientX, clientY], pointer.current), Math.PI / currentTarget.clientWidth),
          )
          pointer.current = [clientX, clientY]
        }}
        onKeyDown={(event) => {
          const arrow = arrows[event.key]
          if (!arrow) return
          event.preventDefault()
          turnBy(vec2.scale(arrow, 0.1))
        }}
      />
    </div>
  )
}
