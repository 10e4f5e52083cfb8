import { inBrowser, type Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { Playground } from '../../src/playground/component.js'
import { showTypesOnHover } from '../../src/site/hovers.js'
import './style.css'
import './twoslash.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('ShapewisePlayground', Playground)
    if (inBrowser) showTypesOnHover()
  },
} satisfies Theme
