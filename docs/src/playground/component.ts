import { defineComponent, h, onMounted, onUnmounted, ref, type VNode } from 'vue'
import type { Editor } from './editor.js'
import { createExecution } from './execution.js'
import { samples } from './samples.js'
import './playground.css'

/** What the reader has typed, kept while they look something up on another page. */
let draft = samples[0].code

export const Playground = defineComponent(() => {
  const host = ref<HTMLElement>()
  const verdict = ref('Loading the compiler…')
  const errors = ref<string[]>([])
  const execution = createExecution()
  let editor: Editor | undefined

  function run(): void {
    if (editor) void execution.start(editor.compile())
  }

  function choose({ target }: Event): void {
    draft = samples[(target as HTMLSelectElement).selectedIndex].code
    editor?.replace(draft)
  }

  onMounted(async () => {
    const { createEditor } = await import('./editor.js')
    if (!host.value) return
    editor = createEditor(host.value, draft, {
      checked(code, found) {
        draft = code
        errors.value = found
        verdict.value = found.length === 1 ? '1 error' : `${found.length || 'No'} errors`
      },
      runRequested: run,
      compilerFailed() {
        verdict.value = 'The compiler did not load.'
      },
    })
  })

  onUnmounted(() => {
    execution.stop()
    editor?.destroy()
  })

  const panel = (title: string, status: string, lines: VNode[]): VNode =>
    h('section', { class: 'playground-panel', 'aria-label': title }, [
      h('header', [h('strong', title), h('span', { role: 'status' }, status)]),
      h('div', { tabindex: 0 }, lines),
    ])

  return () =>
    h('div', { class: 'playground vp-raw' }, [
      h('div', { class: 'playground-controls' }, [
        h(
          'select',
          { 'aria-label': 'Sample', onChange: choose },
          samples.map(({ title }) => h('option', title)),
        ),
        h('button', { type: 'button', class: 'primary', onClick: run }, 'Run'),
        h('button', { type: 'button', disabled: !execution.canStop, onClick: execution.stop }, 'Stop'),
      ]),
      h('div', { class: 'playground-editor', ref: host }),
      panel(
        'Compiler',
        verdict.value,
        errors.value.map((text) => h('pre', { class: 'thrown' }, text)),
      ),
      panel(
        'Output',
        execution.status,
        execution.output.map(({ kind, text }) => h('pre', { class: kind }, text)),
      ),
    ])
})
