// Makes the parts of the site that come from the other workspaces. VitePress runs after this.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'
import { docs } from './folder.js'
import { bundleWorkers } from './playground/bundle.js'
import { writeReference } from './site/reference/pages.js'

function copyDemo(): void {
  const target = join(docs, 'public/demo')
  rmSync(target, { recursive: true, force: true })
  cpSync(join(root, 'apps/demo/dist'), target, { recursive: true })
}

writeReference()
await bundleWorkers()
copyDemo()
