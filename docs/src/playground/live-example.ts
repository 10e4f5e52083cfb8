import { defineComponent, h, ref } from 'vue'
import { Playground } from './component.js'
import { codeIn } from './sharing.js'

/** Wraps an example, which becomes an editor when the reader asks. Until then the page loads no compiler. */
export const LiveExample = defineComponent((_, { slots }) => {
  const host = ref<HTMLElement>()
  const code = ref<string>()

  function edit(): void {
    code.value = codeIn(host.value?.querySelector<HTMLAnchorElement>('.open-in-playground a')?.hash ?? '')
  }

  return () =>
    h(
      'div',
      { class: 'live-example', ref: host },
      code.value === undefined
        ? [
            slots.default?.(),
            h('div', { class: 'playground-controls' }, [
              h('button', { type: 'button', class: 'primary', onClick: edit }, 'Edit and run it here'),
            ]),
          ]
        : [h(Playground, { example: code.value })],
    )
})
