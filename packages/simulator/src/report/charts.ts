// Line and bar charts as inline SVG. A series takes its colour from its class.
// Widths are percentages and heights are pixels, so a chart fits a phone while its text keeps its size.
import { type Markup, markup } from "./markup.js"

const [HEIGHT, TOP, BOTTOM] = [216, 12, 192]
/** In pixels: the plot's least width on a phone and in a roomy card, and the width of a label's character. */
const [NARROW, ROOMY, CHARACTER] = [190, 340, 7]
const MOST_DOTS = 25

export interface Chart {
  /** For a screen reader. */
  readonly title: string
  /** One value of each series belongs to each label. */
  readonly labels: ReadonlyArray<string>
  readonly series: ReadonlyArray<ReadonlyArray<number>>
  readonly caption: string
  /** A value to mark with a dashed line. */
  readonly target?: number
  /** For each series of a line chart, the index of a value to point out. */
  readonly marked?: ReadonlyArray<number | undefined>
  formatValue(value: number): string
}

/** A step of 1, 2 or 5 times a power of ten that covers the range in at most `steps`. */
const roundStep = (range: number, steps: number) => {
  const power = 10 ** Math.floor(Math.log10(range / steps))
  return [1, 2, 5, 10].find((factor) => factor * power * steps >= range)! * power
}

const widthOf = (labels: ReadonlyArray<string>) =>
  labels.reduce((most, label) => Math.max(most, label.length), 1) * CHARACTER

const frame = (
  chart: Chart,
  x: (index: number) => number,
  draw: (y: (value: number) => number) => Array<Markup>,
): Markup => {
  const { title, labels, series, caption, target, formatValue } = chart
  const highest = series.flat().reduce((most, value) => Math.max(most, value), target ?? 0) || 1
  const areCounts = target === undefined && series.flat().every(Number.isInteger)
  const step = Math.max(roundStep(highest, 5), areCounts ? 1 : 0)
  const steps = Math.ceil(highest / step)
  const y = (value: number) => +(BOTTOM - (value / (steps * step)) * (BOTTOM - TOP)).toFixed(1)
  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step)
  const rule = (kind: string, value: number) =>
    markup`<line class="${kind}" x2="100%" y1="${y(value)}" y2="${y(value)}"/>`

  const grid = levels.map(
    (value) =>
      markup`${rule("grid", value)}<text x="-8" y="${y(value) + 4}" text-anchor="end">${formatValue(value)}</text>`,
  )
  const ticks = (kind: string, width: number) => {
    const every = Math.max(1, roundStep(labels.length, width / (widthOf(labels) + 5)))
    return markup`<g class="${kind}">${labels.map(
      (label, index) =>
        index % every === 0 &&
        markup`<text x="${x(index)}%" y="${BOTTOM + 18}" text-anchor="middle">${label}</text>`,
    )}</g>`
  }
  return markup`<div class="chart"><div style="padding: 0 12px 0 ${widthOf(levels.map((value) => formatValue(value))) + 12}px">
    <svg height="${HEIGHT}" role="img" aria-label="${title}">${grid}${ticks("narrow", NARROW)}${ticks("roomy", ROOMY)}
    ${target !== undefined && rule("target", target)}${draw(y)}</svg><div class="caption">${caption}</div></div></div>`
}

/** A ring around a point, with a line down to the axis. The label turns inwards, to stay inside the plot. */
const mark = (x: number, y: number, label: string) =>
  markup`<line class="drop" x1="${x}%" x2="${x}%" y1="${y}" y2="${BOTTOM}"/><circle class="ring" cx="${x}%" cy="${y}" r="7"/>
    <text class="mark" x="${x}%" y="${y - 13}" text-anchor="${x > 80 ? "end" : "start"}">${label}</text>`

export const lineChart = (chart: Chart): Markup => {
  const { labels, series, marked, formatValue } = chart
  const x = (index: number) => +((index / Math.max(1, labels.length - 1)) * 100).toFixed(2)
  return frame(chart, x, (y) =>
    series.map((values, index) => {
      const dots = (labels.length > MOST_DOTS ? [] : values).map(
        (value, at) =>
          markup`<circle class="dot" cx="${x(at)}%" cy="${y(value)}" r="3"><title>${labels[at]}: ${formatValue(value)}</title></circle>`,
      )
      const chosen = marked?.[index]
      const choice =
        chosen !== undefined &&
        mark(x(chosen), y(values[chosen]!), `${labels[chosen]} → ${formatValue(values[chosen]!)}`)
      // A path takes no percentages, so it is stretched in a box of its own.
      return markup`<g class="s${index % 6}"><svg viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
        <path class="line" d="M${values.map((value, at) => `${x(at)} ${y(value)}`).join("L")}h0"/></svg>${choice}${dots}</g>`
    }),
  )
}

export const barChart = (chart: Chart): Markup => {
  const { labels, series, formatValue } = chart
  const slot = 100 / labels.length
  const width = Math.min(9, (slot * 0.76) / series.length)
  const x = (index: number) => +((index + 0.5) * slot).toFixed(2)
  return frame(chart, x, (y) =>
    series.flatMap((values, index) =>
      values.map(
        (value, at) =>
          markup`<rect class="bar s${index % 6}" x="${(x(at) + (index - series.length / 2) * width).toFixed(2)}%" y="${y(value)}" width="${(width * 0.9).toFixed(2)}%" height="${(BOTTOM - y(value)).toFixed(1)}" rx="2"><title>${labels[at]}: ${formatValue(value)}</title></rect>`,
      ),
    ),
  )
}
