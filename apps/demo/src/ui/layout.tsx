import type { ComponentChildren } from 'preact'

export interface ViewProps {
  /** Whether this is the view on screen. */
  readonly active: boolean
}

interface Titled {
  readonly title: string
  readonly children?: ComponentChildren
}

export function Intro({ title, lede, children }: Titled & { lede: string }) {
  return (
    <div class="intro">
      <div>
        <h1>{title}</h1>
        <p>{lede}</p>
      </div>
      {children && <div class="row">{children}</div>}
    </div>
  )
}

export function Card({ title, aside, children }: Titled & { aside?: ComponentChildren }) {
  return (
    <section class="card" aria-label={title}>
      <header class="row">
        <h2>{title}</h2>
        <div class="note">{aside}</div>
      </header>
      {children}
    </section>
  )
}

export function Stats({ items }: { items: Record<string, string> }) {
  return (
    <dl class="stats">
      {Object.entries(items).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

export function Alert({ children }: { children: ComponentChildren }) {
  return (
    <p class="alert" role="alert">
      {children}
    </p>
  )
}

/** Holds the place of a view's first result, so that the page does not jump when it comes. */
export function Placeholder() {
  return <div class="card placeholder" />
}
