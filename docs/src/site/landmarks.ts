/** What the default theme leaves out for screen readers and keyboards, by selector. */
const ATTRIBUTES: Record<string, Record<string, string>> = {
  '.VPHome, .NotFound': { role: 'main' },
  '.VPLocalNav': { role: 'navigation', 'aria-label': 'Menu and outline' },
}

export function addLandmarks(): void {
  for (const [selector, attributes] of Object.entries(ATTRIBUTES)) {
    for (const element of document.querySelectorAll(selector)) {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
    }
  }
  // A group's title in the sidebar claims to be a button, though no group folds.
  for (const title of document.querySelectorAll('.VPSidebarItem:not(.collapsible) > .item')) {
    title.removeAttribute('role')
    title.removeAttribute('tabindex')
  }
}
