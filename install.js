// Installs packages from this checkout into the app in the current folder. It needs only Node 20.
import { installInto } from "./tools/build/install/app.js"

try {
  installInto(process.cwd(), process.argv.slice(2))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
