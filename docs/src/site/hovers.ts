import { hoverCard } from './hover-card.js'

const MARGIN = 8

/** Below the name if there is room, else above it, and always within the window. */
function place(popup: HTMLElement, name: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement
  const left = Math.max(MARGIN, Math.min(name.left, clientWidth - popup.offsetWidth - MARGIN))
  const fitsBelow = name.bottom + popup.offsetHeight <= clientHeight
  const top = fitsBelow ? name.bottom : Math.max(0, name.top - popup.offsetHeight)
  popup.style.translate = `${left}px ${top}px`
}

/** Shows the type of the name in an example that the reader points at or taps. */
export function showTypesOnHover(): void {
  const popup = document.createElement('div')
  popup.role = 'tooltip'
  popup.className = 'twoslash-popup'

  function follow({ target }: Event): void {
    const name = target instanceof Element ? target.closest<HTMLElement>('.twoslash [data-type]') : null
    popup.remove()
    if (!name) return
    popup.replaceChildren(hoverCard(name.dataset.type ?? '', name.dataset.summary ?? ''))
    document.body.append(popup)
    place(popup, name.getBoundingClientRect())
  }

  addEventListener('mouseover', follow)
  for (const event of ['scroll', 'keydown', 'popstate']) addEventListener(event, () => popup.remove(), true)
}
