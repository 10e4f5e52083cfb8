import { defineComponent, h, onMounted, onUnmounted, ref, type VNode } from 'vue'
import { loadDraft, saveDraft } from './draft.js'
import type { CompilerError, Editor } from './editor.js'
import { createExecution } from './execution.js'
import { headlineOf } from './headline.js'
import { samples } from './samples.js'
import { CODE_PREFIX, codeIn, hashOf } from './sharing.js'
import './playground.css'

interface Props {
  /** A program to show within another page. Without it, this is the playground, which keeps the reader's draft. */
  readonly example?: string
}

function panel(title: string, status: string, lines: VNode[]): VNode {
  return h('section', { class: 'playground-panel', 'aria-label': title }, [
    h('header', [h('strong', title), h('span', { role: 'status' }, status)]),
    h('div', { tabindex: 0 }, lines),
  ])
}

function linkNotice(): string {
  if (!location.hash.startsWith(CODE_PREFIX)) return ''
  if (codeIn(location.hash) === undefined) return 'The program in this link is damaged, so it was not opened.'
  return 'This program came with the link. It runs only when you press Run.'
}

function setup({ example }: Props): () => VNode {
  const host = ref<HTMLElement>()
  const verdict = ref('Loading the compiler…')
  const errors = ref<CompilerError[]>([])
  const notice = ref('')
  const code = ref('')
  const execution = createExecution()
  const isPlayground = example === undefined
  let editor: Editor | undefined

  function run(): void {
    if (editor) execution.start(editor.compile())
  }

  function choose({ target }: Event): void {
    editor?.replace(samples[(target as HTMLSelectElement).selectedIndex - 1].code)
  }

  function followLink(): void {
    const draft = loadDraft() ?? code.value
    if (draft !== code.value) editor?.replace(draft)
    notice.value = linkNotice()
  }

  async function share(): Promise<void> {
    const link = new URL(`/playground.html${hashOf(code.value)}`, location.href).href
    try {
      await navigator.clipboard.writeText(link)
      notice.value = 'The link is copied.'
    } catch {
      notice.value = `Copy this link: ${link}`
    }
  }

  onMounted(async () => {
    const { createEditor } = await import('./editor.js')
    if (!host.value) return
    code.value = example ?? loadDraft() ?? samples[0].code
    editor = createEditor(host.value, code.value, {
      changed(text) {
        code.value = text
        notice.value = isPlayground && !saveDraft(text) ? 'This browser did not save your work.' : ''
      },
      checked(found) {
        errors.value = found
        verdict.value = found.length === 1 ? '1 error' : `${found.length || 'No'} errors`
      },
      runRequested: run,
      compilerFailed() {
        verdict.value = 'The compiler did not load.'
      },
    })
    if (!isPlayground) return editor.goTo(0)
    notice.value = linkNotice()
    addEventListener('hashchange', followLink)
  })

  onUnmounted(() => {
    removeEventListener('hashchange', followLink)
    execution.stop()
    editor?.destroy()
  })

  function sampleMenu(): VNode {
    const shown = samples.find((sample) => sample.code === code.value)
    return h('select', { 'aria-label': 'Sample', value: shown?.title ?? '', onChange: choose }, [
      h('option', { value: '', disabled: true }, 'Samples'),
      ...samples.map(({ title }) => h('option', title)),
    ])
  }

  function errorItem({ line, position, message }: CompilerError): VNode {
    const headline = headlineOf(message)
    return h('div', { class: 'playground-error' }, [
      h('pre', { class: 'thrown' }, [
        h('button', { type: 'button', onClick: () => editor?.goTo(position) }, `Line ${line}`),
        `: ${headline}`,
      ]),
      headline !== message && h('details', [h('summary', 'The whole message'), h('pre', message)]),
    ])
  }

  return () =>
    h('div', { class: 'playground vp-raw' }, [
      h('div', { class: 'playground-controls' }, [
        isPlayground && sampleMenu(),
        h('button', { type: 'button', class: 'primary', onClick: run }, 'Run'),
        h('button', { type: 'button', disabled: !execution.canStop, onClick: execution.stop }, 'Stop'),
        h('button', { type: 'button', onClick: share }, 'Share'),
        h('span', { class: 'playground-notice', role: 'status' }, notice.value),
      ]),
      h('div', { class: 'playground-editor', ref: host }),
      panel('Compiler', verdict.value, errors.value.map(errorItem)),
      panel(
        'Output',
        execution.status,
        execution.output.map(({ kind, text }) => h('pre', { class: kind }, text)),
      ),
    ])
}

export const Playground = defineComponent(setup, { props: ['example'] })
