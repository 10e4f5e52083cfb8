/** How a worker tells the page what it is doing, and what share of that step is done if it knows. */
export type Report = (step: string, fraction?: number) => void
