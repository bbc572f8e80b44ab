// Usage: npm run bench:inbox -- [receiving] [scale]
const PARTS = { receiving: () => import("./inbox-receiving.js"), scale: () => import("./inbox-scale.js") }

const wanted = process.argv.slice(2)
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name))
if (unknown) throw Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(" and ")}.`)

for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure()

export {}
