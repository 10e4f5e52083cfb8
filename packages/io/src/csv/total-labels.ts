// What the label of a row says about whether it sums up other rows.

/** A label that can hardly mean anything else. */
const TOTAL = /^\s*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt)\s*:?\s*$/i

/** A label that may be a total's, such as `Total sales`, but may as well be `Total Recall`. */
const MAYBE_TOTAL =
  /(?<!\p{L})(?:(?:sub|grand)?tota(?:ls?|le|al|lt|ux)|sum(?:s|m[ae]|a)?|som(?:me|a)|\p{L}*summe|(?:ins)?gesamt\p{L}*|zusammen|overall|ensemble|razem|celkem|toplam|итого|всего)(?!\p{L})|^\s*all\b|[合总總小][计計]/iu

const MEAN = /^\s*(?:mean|average|avg|mittelwert|durchschnitt|moyenne|media|promedio)\b/i

export const isTotal = (label: string): boolean => TOTAL.test(label)
export const mayBeTotal = (label: string): boolean => MAYBE_TOTAL.test(label)
export const isMean = (label: string): boolean => MEAN.test(label)

/** What pandas calls its margins. */
export const isMargin = (label: string): boolean => label === 'All'
