import { Card } from './layout.js'

const directive = '// @ts-expect-error'

function Line({ text }: { text: string }) {
  if (text.startsWith('import')) return <span class="import">{text}</span>
  if (text.startsWith(directive))
    return <span class="reason">{text.replace(directive, '// Does not compile:')}</span>
  // Splitting on a group leaves the numbers at the odd places.
  return <span>{text.split(/\b(\d+)\b/).map((part, i) => (i % 2 === 1 ? <b key={i}>{part}</b> : part))}</span>
}

/** Shows a file of `src/why`. Its mistakes are real: the type check fails if one of them compiles. */
export function Why({ source }: { source: string }) {
  return (
    <Card title="What the compiler catches here">
      <pre class="why">
        {source
          .trim()
          .split(/\r?\n/)
          .map((line) => (
            <Line key={line} text={line} />
          ))}
      </pre>
    </Card>
  )
}
