// Makes the parts of the site that come from the packages. VitePress runs after this.
import { bundleWorkers } from './playground/bundle.js'
import { writeApiReference } from './site/api-reference.js'

await Promise.all([bundleWorkers(), writeApiReference()])
