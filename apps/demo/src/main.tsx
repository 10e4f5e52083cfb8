import './theme.css'
import './shell.css'
import './ui/ui.css'
import { render } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { FluidView } from './fluid/view.js'
import { findManual } from './manual.js'
import { MatrixView } from './matrix/view.js'
import { PacketsView } from './packets/view.js'
import { SceneView } from './scene/view.js'

const manual = findManual(location.pathname)

const routes = [
  { hash: '#/scene', title: 'Scene', View: SceneView },
  { hash: '#/fluid', title: 'Fluid', View: FluidView },
  { hash: '#/packets', title: 'Packets', View: PacketsView },
  { hash: '#/matrix', title: 'Matrix', View: MatrixView },
]

function App() {
  const [hash, setHash] = useState(location.hash)
  const current = routes.find((route) => route.hash === hash) ?? routes[0]
  // A view stays mounted once it has been seen, so that an opened file and its edits outlive a change of tab.
  const visited = useRef(new Set<typeof current>()).current.add(current)

  useEffect(() => {
    const follow = (): void => setHash(location.hash)
    addEventListener('hashchange', follow)
    follow()
    return () => removeEventListener('hashchange', follow)
  }, [])
  useEffect(() => {
    document.title = `${current.title} · Shapewise`
  }, [current])

  return (
    <>
      <header class="masthead">
        <p class="brand">
          <img src="./icon.svg" alt="" width="22" height="22" />
          <strong>Shapewise</strong>
          <span>sizes are types</span>
        </p>
        <nav aria-label="Views">
          {routes.map((route) => (
            <a key={route.hash} href={route.hash} aria-current={route === current ? 'page' : undefined}>
              {route.title}
            </a>
          ))}
        </nav>
        {manual && (
          <a class="manual" href={manual}>
            Manual
          </a>
        )}
      </header>
      <main>
        {[...visited].map((route) => (
          <div key={route.hash} class="view" hidden={route !== current}>
            <route.View active={route === current} />
          </div>
        ))}
      </main>
      <footer>Everything runs in this page. The files that you open are not sent anywhere.</footer>
    </>
  )
}

render(<App />, document.body)
