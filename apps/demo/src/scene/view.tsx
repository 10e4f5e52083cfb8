import './scene.css'
import { layout } from '@shapewise/codec'
import { plasma } from '@shapewise/color'
import { useMemo, useState } from 'preact/hooks'
import { describeTiming, type Timing } from '../ui/animate.js'
import { colormapNames, colormaps } from '../ui/colormaps.js'
import { Segments, Select, Slider } from '../ui/controls.js'
import { formatCount } from '../ui/format.js'
import { Card, Intro, Stats, type ViewProps } from '../ui/layout.js'
import { Why } from '../ui/why.js'
import why from '../why/scene.ts?raw'
import { Anemone, BEADS_PER_ARM } from './anemone.js'
import { Paint, Placement, Uniforms, Vertex } from './layouts.js'
import { uniformsSource } from './shaders.js'
import { Stage } from './stage.js'

const armCounts = [200, 600, 1600]
const sizes = armCounts.map((arms) => formatCount(arms * BEADS_PER_ARM))

const steps = {
  'quat.slerpEach': 'bends every joint',
  'transform.composeEach': 'makes a matrix for each bead',
  'transform.worldMatrices': 'hangs each on its parent',
  'transform.cullSpheres': 'finds those in view',
}

const records = Object.entries({ Vertex, Placement, Paint, Uniforms }).map(([name, codec]) => ({
  name,
  fields: layout(codec).fields,
}))

function Layouts() {
  return (
    <Card title="What the GPU reads" aside="Four schemas fill the buffers and place the attributes">
      <div class="columns layouts">
        <table>
          <thead>
            <tr class="note">
              <th scope="col">Field</th>
              <th scope="col">Type</th>
              <th scope="col">Bytes</th>
            </tr>
          </thead>
          <tbody>
            {records.flatMap(({ name, fields }) =>
              fields.map(({ path, type, offset, size }) => (
                <tr key={`${name}.${path}`}>
                  <th scope="row">{`${name}.${path}`}</th>
                  <td>{type}</td>
                  <td>{`${size} at ${offset}`}</td>
                </tr>
              )),
            )}
          </tbody>
        </table>
        <pre class="why">
          <span class="import">{'// Written by toGlsl({ Uniforms })'}</span>
          {uniformsSource}
        </pre>
      </div>
    </Card>
  )
}

export function SceneView({ active }: ViewProps) {
  const [size, setSize] = useState(sizes[0])
  const [mapIndex, setMapIndex] = useState(colormaps.indexOf(plasma))
  const [distance, setDistance] = useState(16)
  const [paused, setPaused] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches)
  const [frame, setFrame] = useState<{ inView: number; timing?: Timing }>()
  const anemone = useMemo(() => new Anemone(armCounts[sizes.indexOf(size)]), [size])

  return (
    <>
      <Intro
        title="Scene"
        lede={`${size} beads, each with its own matrix in every frame. Drag to turn them.`}
      />
      <div class="columns live">
        <Stage
          anemone={anemone}
          map={colormaps[mapIndex]}
          distance={distance}
          running={active && !paused}
          onFrame={setFrame}
        />
        <div class="panel">
          <Card title="Picture">
            <div class="choices">
              <Select label="Colormap" options={colormapNames} value={mapIndex} onChange={setMapIndex} />
              <Segments label="Beads" options={sizes} value={size} onChange={setSize} />
            </div>
            <Slider label="Distance" min={8} max={24} value={distance} onChange={setDistance} />
          </Card>
          <Card title="Each frame" aside="Four calls on whole buffers, then one to draw">
            <div class="run row">
              <Stats
                items={{
                  'In view': frame ? formatCount(frame.inView) : '–',
                  ...describeTiming(frame?.timing),
                }}
              />
              <button type="button" class="primary" onClick={() => setPaused(!paused)}>
                {paused ? 'Play' : 'Pause'}
              </button>
            </div>
            <ol class="steps note">
              {Object.entries(steps).map(([name, job]) => (
                <li key={name}>
                  <code>{name}</code> {job}
                </li>
              ))}
            </ol>
          </Card>
          <Why source={why} />
        </div>
      </div>
      <Layouts />
    </>
  )
}
