import * as Formatter from "effect/Formatter"
import * as Redacted from "effect/Redacted"
import * as RegExps from "effect/RegExp"

type Secret = string | Redacted.Redacted<string>

export const reveal = (secret: Secret): string => (Redacted.isRedacted(secret) ? Redacted.value(secret) : secret)

const unprintable = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
const shortEscapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }

/** Spells out control characters and direction overrides, so that text stays on one line and cannot drive a terminal. */
export const printable = (text: string): string =>
  text.replace(unprintable, (char) => shortEscapes[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)

export const show = (value: unknown): string => (typeof value === "string" ? value : Formatter.format(value))

export const shorten = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`

// A server may echo a secret as it is, inside JSON or a URL, or without its "Bearer".
const spellings = (secret: string): ReadonlyArray<string> =>
  [secret, secret.replace(/^\w+ +/, "")].flatMap((value) => [
    value,
    JSON.stringify(value).slice(1, -1),
    JSON.stringify(value).slice(1, -1).replaceAll("/", "\\/"),
    new URLSearchParams({ v: value }).toString().slice(2),
    new URLSearchParams({ v: value }).toString().slice(2).replaceAll("+", "%20")
  ])

const likelySecrets = [
  /\bsk-[\w*-]{8,}/,
  /(?<=\bBearer )\S{8,}/,
  /(?<=:\/\/)[^\s/@]+(?=@)/,
  /(?<=[?&][\w-]{1,40}=)[^\s&"']+/
]

/** Makes a judge's own words fit for a message: no secrets, no control characters, and short. */
export type Quote = (text: string) => string

export const quoter = (secrets: ReadonlyArray<Secret> = []): Quote => {
  const known = [...new Set(secrets.flatMap((secret) => spellings(reveal(secret).trim())))]
    .filter((spelling) => spelling !== "")
    .sort((a, b) => b.length - a.length)
    // A value as short as "1" is hidden only where it stands alone.
    .map((spelling) => (spelling.length < 4 ? `(?<!\\w)${RegExps.escape(spelling)}(?!\\w)` : RegExps.escape(spelling)))
  const pattern = new RegExp([...known, ...likelySecrets.map(({ source }) => source)].join("|"), "g")
  // Hide before shortening, or half a key would get through.
  return (text) => printable(shorten(text.replace(pattern, "<redacted>").trim(), 300))
}

export const quote: Quote = quoter()
