// Writes the unrolled code for sizes 2 to 4.
import { writeFileSync } from 'node:fs'
import { PACKAGE, render } from './unrolled/frame.js'
import { templates } from './unrolled/templates.js'

for (const template of templates) writeFileSync(new URL(template.path, PACKAGE), render(template))
