import './fluid.css'
import { banded, inferno } from '@shapewise/color'
import { useMemo, useState } from 'preact/hooks'
import { describeTiming, type Timing } from '../ui/animate.js'
import { colormapNames, colormaps } from '../ui/colormaps.js'
import { Segments, Select } from '../ui/controls.js'
import { Legend } from '../ui/heat-map.js'
import { Card, Intro, Stats, type ViewProps } from '../ui/layout.js'
import { Why } from '../ui/why.js'
import why from '../why/fluid.ts?raw'
import { SIZE } from './field.js'
import { type Quantity, quantities } from './fluid.js'
import { Scene, scales } from './scene.js'
import { Tank } from './tank.js'

export function FluidView({ active }: ViewProps) {
  const [scene, setScene] = useState(() => new Scene(70))
  const [quantity, setQuantity] = useState<Quantity>('density')
  const [mapIndex, setMapIndex] = useState(colormaps.indexOf(inferno))
  const [shading, setShading] = useState<'smooth' | 'banded'>('smooth')
  const [paused, setPaused] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches)
  const [jets, setJets] = useState(true)
  const [timing, setTiming] = useState<Timing>()
  const map = useMemo(
    () => (shading === 'banded' ? banded(colormaps[mapIndex], 10) : colormaps[mapIndex]),
    [mapIndex, shading],
  )

  return (
    <>
      <Intro
        title="Fluid"
        lede="A live flow on typed grids. Stir it with the pointer, or focus it and use the arrow keys."
      />
      <div class="columns live">
        <Tank
          scene={scene}
          quantity={quantity}
          map={map}
          running={active && !paused}
          jets={jets}
          onTiming={setTiming}
        />
        <div class="panel">
          <Card title="Picture">
            <Legend map={map} {...scales[quantity]} />
            <Segments label="Show" options={quantities} value={quantity} onChange={setQuantity} />
            <div class="choices">
              <Select label="Colormap" options={colormapNames} value={mapIndex} onChange={setMapIndex} />
              <Segments
                label="Shading"
                options={['smooth', 'banded']}
                value={shading}
                onChange={setShading}
              />
            </div>
          </Card>
          <Card title="Simulation" aside={`${SIZE} × ${SIZE} cells`}>
            <div class="run row">
              <Stats items={describeTiming(paused ? undefined : timing)} />
              <div class="row">
                <button type="button" class="primary" onClick={() => setPaused(!paused)}>
                  {paused ? 'Play' : 'Pause'}
                </button>
                <button type="button" onClick={() => setScene(new Scene(0))}>
                  Clear
                </button>
                <label class="row note">
                  <input type="checkbox" checked={jets} onChange={() => setJets(!jets)} />
                  Jets
                </label>
              </div>
            </div>
          </Card>
          <Why source={why} />
        </div>
      </div>
    </>
  )
}
