import { inBrowser, onContentUpdated, type Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { Playground } from '../../src/playground/component.js'
import { LiveExample } from '../../src/playground/live-example.js'
import { showTypesOnHover } from '../../src/site/hovers.js'
import { addLandmarks } from '../../src/site/landmarks.js'
import { SpeedChart } from '../../src/site/speed-chart.js'
import './style.css'
import './twoslash.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('ShapewisePlayground', Playground)
    app.component('LiveExample', LiveExample)
    app.component('SpeedChart', SpeedChart)
    if (inBrowser) showTypesOnHover()
  },
  setup() {
    onContentUpdated(addLandmarks)
  },
} satisfies Theme
