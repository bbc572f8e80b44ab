// Usage: writer DIRECTORY TIMES. It prints the count so far after each confirmed write.
import { createAmplify } from "@amplify/core"
import { node } from "@amplify/platform-adapters/node"
import { file } from "@amplify/storage-adapters/file"
import { writeSync } from "node:fs"

const [directory, times] = process.argv.slice(2)
const amplify = createAmplify({
  platform: node({ app: { name: "Writer", id: "com.example.writer", versionName: "1" } }),
  storage: file({ directory }),
  onError: console.error,
})

for (let count = 1; count <= Number(times); count++) {
  amplify.track("write")
  if (!(await amplify.flush())) process.exit(2)
  writeSync(1, `${count}\n`)
}
